package io.github.diskclique.spark;

import io.github.diskclique.Layout;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.internal.build.BuildOptions;
import io.github.diskclique.internal.parts.PartWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.PartEntry;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import scala.Tuple2;

/**
 * Builds one part on an executor's own disk, and copies it to the folder. Any number of attempts
 * may run, even at once: all write the same bytes under the same name.
 *
 * @param sizeBudget that of all parts together
 * @param allPoints the points that all parts own
 */
record PartTask(
    SpatialReference reference,
    List<String> keptColumns,
    Map<String, String> properties,
    BigDecimal distance,
    long sizeBudget,
    long allPoints,
    OutputFolder output)
    implements Serializable {
  static final long DEFAULT_BUDGET = 0;

  /** A part's entry in the manifest, and the sum of the hashes of the points that it owns. */
  record Done(byte[] entry, long checksum) implements Serializable {}

  Done run(int part, Iterator<Tuple2<Integer, byte[]>> batches) throws IOException {
    PartWriter writer = new PartWriter(reference.space(), keptColumns);
    long[] checksum = {0};
    while (batches.hasNext()) {
      PointBuffer.unpack(
          batches.next()._2(),
          keptColumns.size(),
          (point, owned) -> {
            writer.add(point, owned);
            checksum[0] += owned ? InputSummary.hash(point) : 0;
          });
    }
    Path built = TaskFolder.create().resolve("part");
    try {
      PartEntry entry = writer.write(options(writer.ownPoints()), built);
      output.put(entry.fileName(part), out -> Files.copy(built, out));
      return new Done(entry.encode(), checksum[0]);
    } catch (LimitExceededException e) {
      throw new LimitExceededException("part " + part + ": " + e.getMessage());
    } finally {
      // The file is mapped, so it would keep its space until a collection if it were only deleted.
      Files.write(built, new byte[0]);
    }
  }

  /** Spark runs a task on each core, so each builds on one thread. */
  private BuildOptions options(int ownPoints) {
    double share = allPoints == 0 ? 1 : (double) ownPoints / (double) allPoints;
    OptionalLong budget =
        sizeBudget == DEFAULT_BUDGET
            ? OptionalLong.empty()
            : OptionalLong.of((long) (share * (double) sizeBudget));
    return new BuildOptions(
        distance,
        Layout.STEPS,
        budget,
        1,
        Contents.MAX_TILE_SIZE,
        done -> {},
        OptionalInt.empty(),
        OptionalInt.empty(),
        properties,
        BuildOptions.LOG);
  }
}
