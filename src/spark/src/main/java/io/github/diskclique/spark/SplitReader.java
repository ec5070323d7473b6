package io.github.diskclique.spark;

import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.input.table.DataFolder;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.parts.PartPoint;
import io.github.diskclique.internal.store.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;

/**
 * Reads one split in a task, with the plain build's readers. They hand points over and Spark asks
 * for them, so the points wait on disk in between.
 */
final class SplitReader {
  private static final int BATCH_BYTES = 1 << 20;

  /** What a split gives: its report, and then its points. */
  sealed interface Output extends Serializable permits Report, Failure, Batch {}

  /**
   * How a split was read.
   *
   * @param notes warnings, in which rows have the numbers of the copy
   */
  record Report(
      Split split,
      Split.Copy copy,
      SpatialReference reference,
      List<String> keptColumns,
      PointInput.Share share,
      List<String> notes)
      implements Output {}

  /** A refusal. Thrown, it would be tried again, and would depend on which task came first. */
  record Failure(Split split, boolean isLimit, String message) implements Output {
    RuntimeException exception() {
      return isLimit ? new LimitExceededException(message) : new InputException(message);
    }
  }

  /**
   * A {@link PointBuffer} whose texts are those of the kept columns, and then the entry's two
   * names.
   */
  record Batch(List<String> keptColumns, byte[] buffer) implements Output {
    /** Returns its entries, with each text moved to the column given for it, of so many. */
    List<Points.Entry> entries(int[] columns, int width) {
      List<Points.Entry> entries = new ArrayList<>();
      PointBuffer.unpack(
          buffer,
          columns.length + 2,
          (read, isAlone) -> {
            String[] texts = new String[width];
            Arrays.fill(texts, "");
            for (int i = 0; i < columns.length; i++) {
              texts[columns[i]] = read.texts()[i];
            }
            PartPoint point = new PartPoint(read.id(), read.x(), read.y(), read.weight(), texts);
            String id = read.texts()[columns.length];
            entries.add(new Points.Entry(point, "", isAlone, id, read.texts()[columns.length + 1]));
          });
      return entries;
    }
  }

  private final Path scratch;
  private final Space space;
  private final List<String> keptColumns;
  private final Set<String> knownColumns;
  private PointBuffer buffer = new PointBuffer();
  private int packedBytes;
  private int batches;

  private SplitReader(Path scratch, PointInput input) {
    this.scratch = scratch;
    this.space = input.space();
    this.keptColumns = input.textColumns();
    this.knownColumns = Set.copyOf(keptColumns);
  }

  static Iterator<Output> read(Split split, FileInput.Flags flags, Configuration hadoop)
      throws IOException {
    Path scratch = TaskFolder.create();
    InputFile file = split.file();
    Path local = scratch.resolve("input-" + file.path().getName());
    DataFolder.Entry entry = new DataFolder.Entry(local.toString(), file.partition());
    UnaryOperator<String> renamed = text -> text.replace(entry.path(), file.name());
    List<String> notes = new ArrayList<>();
    try {
      Split.Copy copy = split.copyTo(local, hadoop);
      try (PointInput points =
          PointInput.open(
              flags.request(),
              List.of(entry),
              InputStream.nullInputStream(),
              note -> notes.add(renamed.apply(note)))) {
        SplitReader reader = new SplitReader(scratch, points);
        PointInput.Share share = points.readShare(copy.before(), reader::add);
        flags.distanceIn(points.space()).ifPresent(points::checkDistance);
        reader.flush();
        SpatialReference reference = SpatialReference.of(points.space());
        return reader.after(new Report(split, copy, reference, reader.keptColumns, share, notes));
      }
    } catch (InputException | InvalidInputException e) {
      String message = renamed.apply(String.valueOf(e.getMessage()));
      return List.<Output>of(new Failure(split, e instanceof LimitExceededException, message))
          .iterator();
    } finally {
      Files.deleteIfExists(local);
    }
  }

  private void add(Disk read, boolean isAlone, String id, String mac) {
    double x = Limits.checkX(space, read.x());
    double y = Limits.checkY(space, read.y());
    Limits.checkAttributes(read.attributes(), knownColumns);
    String[] texts = read.attributes().values().toArray(new String[keptColumns.size() + 2]);
    texts[keptColumns.size()] = id;
    texts[keptColumns.size() + 1] = Limits.checkId(mac);
    packedBytes += buffer.add(new PartPoint(read.id(), x, y, read.weight(), texts), isAlone);
    if (packedBytes >= BATCH_BYTES) {
      flush();
    }
  }

  private void flush() {
    Path file = batch(batches++);
    try {
      Files.write(file, buffer.toBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.naming(file, e));
    }
    buffer = new PointBuffer();
    packedBytes = 0;
  }

  private Iterator<Output> after(Report report) {
    return IntStream.rangeClosed(0, batches)
        .<Output>mapToObj(number -> number == 0 ? report : take(batch(number - 1)))
        .iterator();
  }

  private Batch take(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      return new Batch(keptColumns, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path batch(int number) {
    return scratch.resolve("batch-" + number);
  }
}
