package io.github.diskclique.web;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.Region;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.KeptColumns;
import io.github.diskclique.formats.view.Parameters;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One version of the index. A request takes all of its answer from one of these. Thread-safe. */
final class ServedIndex {
  // Copying more would take too long, and too much of the temporary folder.
  private static final long MOST_BYTES_TO_COPY = 512 << 20;

  private static final int MOST_FILTERS = 8;

  /** The points that meet some conditions, and what {@code query} would warn of. */
  record Filtered(CliqueIndex index, List<String> warnings) {}

  private final String version;
  private final CliqueIndex index;
  private final @Nullable DateOrder dates;

  /** By their conditions, from the one that was used longest ago. Guarded by itself. */
  private final Map<List<String>, AtomicReference<@Nullable Filtered>> filters =
      new LinkedHashMap<>(MOST_FILTERS, 1, /* accessOrder= */ true);

  private ServedIndex(Path path, String version, @Nullable DateOrder dates) throws IOException {
    this.version = version;
    this.index = CliqueIndex.open(path);
    this.dates = dates;
    // Loads the query's classes, so that the first time shown is that of a query.
    index.maximumClique(Region.window(0, 0, 0, 0));
    // A rebuild deletes the files of a folder's parts.
    index.mapAllParts();
  }

  /**
   * Opens a private copy where it can. A mapping of the file itself is lost as soon as a program
   * such as cp writes over it, and with it the version to fall back on.
   */
  static ServedIndex open(Path path, String version, @Nullable DateOrder dates) throws IOException {
    if (Files.isRegularFile(path) && Files.size(path) <= MOST_BYTES_TO_COPY) {
      try {
        return openCopy(path, version, dates);
      } catch (IOException | InvalidIndexException ignored) {
        // If the file itself is at fault, it will say so under its own name.
      }
    }
    return new ServedIndex(path, version, dates);
  }

  /** Returns a text that differs between any two files, and between two states of one. */
  String version() {
    return version;
  }

  CliqueIndex index() {
    return index;
  }

  /** A filter reads every point, and a page asks with the same at each move, so some are kept. */
  Filtered filtered(List<String> conditions) {
    if (conditions.isEmpty()) {
      return new Filtered(index, List.of());
    }
    AtomicReference<@Nullable Filtered> slot;
    synchronized (filters) {
      slot = filters.computeIfAbsent(conditions, first -> new AtomicReference<>());
      if (filters.size() > MOST_FILTERS) {
        filters.remove(filters.keySet().iterator().next());
      }
    }
    // A page sends several requests at once, and they wait for one reading.
    synchronized (slot) {
      Filtered known = slot.get();
      if (known == null) {
        List<String> warnings = new ArrayList<>();
        known = new Filtered(columns().where(index, conditions, warnings::add), warnings);
        slot.set(known);
      }
      return known;
    }
  }

  /** Returns the points as a request's parameters narrow them. */
  Dataset dataset(Parameters parameters) {
    Dataset all = Dataset.of(index, dates, parameters, warning -> {});
    UnaryOperator<CliqueFinder> filter = whole -> filtered(parameters.texts("where")).index();
    return new Dataset(index, all.columns(), all.kept(), all.by(), filter, all.unread());
  }

  KeptColumns columns() {
    return KeptColumns.of(index, dates);
  }

  /** Lets a request spell a time as the points' own column did. */
  Parameters dated(Parameters parameters) {
    return parameters.datedAs(columns());
  }

  /** Checks every byte, and returns this. */
  ServedIndex verified() {
    index.verify();
    return this;
  }

  private static ServedIndex openCopy(Path path, String version, @Nullable DateOrder dates)
      throws IOException {
    Path copy = Files.createTempFile("diskclique-", ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        Files.copy(path, out);
      } catch (IOException e) {
        throw new IOException("cannot copy " + path + " to " + copy + ": " + e.getMessage(), e);
      }
      return new ServedIndex(copy, version, dates).verified();
    } finally {
      // The mapping outlives the name, except on Windows.
      if (!copy.toFile().delete()) {
        copy.toFile().deleteOnExit();
      }
    }
  }
}
