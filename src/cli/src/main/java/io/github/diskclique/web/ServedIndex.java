package io.github.diskclique.web;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.Region;
import io.github.diskclique.formats.DateOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One version of the index. A request takes all of its answer from one of these.
 *
 * @param version differs between any two files, and between two states of one
 */
record ServedIndex(String version, CliqueIndex index, Filters filters) {
  // Copying more would take too long, and too much of the temporary folder.
  private static final long MOST_BYTES_TO_COPY = 512 << 20;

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
    return map(path, version, dates);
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
      return map(copy, version, dates).verified();
    } finally {
      // The mapping outlives the name, except on Windows.
      if (!copy.toFile().delete()) {
        copy.toFile().deleteOnExit();
      }
    }
  }

  private static ServedIndex map(Path path, String version, @Nullable DateOrder dates)
      throws IOException {
    CliqueIndex index = CliqueIndex.open(path);
    // Loads the query's classes, so that the first time shown is that of a query.
    index.maximumClique(Region.window(0, 0, 0, 0));
    // A rebuild deletes the files of a folder's parts.
    index.mapAllParts();
    return new ServedIndex(version, index, new Filters(index, dates));
  }
}
