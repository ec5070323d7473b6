package io.github.diskclique.spark;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.parts.Cores;
import io.github.diskclique.internal.parts.PartPoint;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.internal.store.PartEntry;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/**
 * One build, as the driver runs it. It holds a sample and the manifest, and never the points.
 *
 * <pre>
 * InputSummary  →  Duplicates  →  Cores  →  routing  →  Spark's shuffle  →  PartTask  →  the manifest
 * </pre>
 */
record PartsJob(
    BigDecimal distance,
    int partPoints,
    long sizeBudget,
    boolean skipInvalid,
    boolean strict,
    boolean replace,
    Set<Doubt> allowed) {
  /** With so many, a part's size has a standard deviation of 7%. */
  private static final int SAMPLES_PER_PART = 200;

  private static final int LEAST_SAMPLES = 1 << 16;

  /** What a routing task holds at a time, over all parts. */
  private static final int BATCH_BYTES = 8 << 20;

  SparkIndexBuilder.Result write(Points read, String folder, Consumer<InputSummary> check)
      throws IOException {
    try {
      return run(read, folder, check);
    } catch (Exception e) {
      // Scala throws a SparkException undeclared. A task's refusal reads best as itself.
      for (Throwable cause = e;
          e instanceof SparkException && cause != null;
          cause = cause.getCause()) {
        if (cause instanceof LimitExceededException limit) {
          throw limit;
        }
      }
      throw e;
    }
  }

  private SparkIndexBuilder.Result run(Points read, String folder, Consumer<InputSummary> check)
      throws IOException {
    OutputFolder output =
        new OutputFolder(folder, read.entries().context().hadoopConfiguration(), replace);
    Space space = read.reference().space();
    InputSummary summary = summarise(read);
    long atOrigin =
        space.crs().isEmpty() || allowed.contains(Doubt.ZERO) ? 0 : summary.loneAtOrigin();
    Points points = read;
    if (atOrigin > 0) {
      refuseToSkip(atOrigin, summary);
      points = read.withoutOrigin(atOrigin);
      summary = summarise(points);
    }
    check.accept(summary);
    if (!allowed.contains(Doubt.REPEATS)) {
      Duplicates.refuse(points);
    }
    Cores cores =
        summary.cores(partsFor(summary.points(), partPoints), Disks.plain(space, distance));
    output.create();

    PartTask task =
        new PartTask(
            points.reference(),
            points.keptColumns(),
            points.properties(),
            distance,
            sizeBudget,
            summary.points(),
            output);
    List<PartTask.Done> parts = buildParts(points.entries(), cores, task);
    if (parts.stream().mapToLong(PartTask.Done::checksum).sum() != summary.checksum()) {
      throw new InvalidInputException(
          "the rows changed between two readings; write them to a file first, or checkpoint them");
    }
    Manifest manifest =
        new Manifest(parts.stream().map(done -> PartEntry.decode(done.entry())).toList(), folder);
    output.commit(manifest);
    return new SparkIndexBuilder.Result(
        (int) summary.points(),
        parts.size(),
        IntStream.range(0, parts.size())
            .mapToLong(i -> manifest.header(i).contents().pointCount())
            .sum(),
        manifest.summary().fileBytes(),
        summary.badRows(),
        summary.badExample(),
        atOrigin);
  }

  private void refuseToSkip(long atOrigin, InputSummary summary) {
    if (atOrigin == summary.points()) {
      throw Doubt.ZERO.refusal(Text.count(atOrigin, "row") + " read");
    }
    if (strict) {
      throw new InvalidInputException(
          "--strict refuses " + Text.count(atOrigin, "row") + " with no position but 0, 0");
    }
  }

  private InputSummary summarise(Points points) {
    long count = points.count();
    // Rows that will be skipped do not count against the limits, and only this pass finds them.
    long parts =
        skipInvalid
            ? Math.min(count / partPoints, Manifest.MAX_PARTS)
            : partsFor(count, partPoints);
    double samples = (double) Math.max(LEAST_SAMPLES, SAMPLES_PER_PART * parts);
    InputSummary summary =
        InputSummary.of(points, Math.min(1, samples / (double) count), skipInvalid);
    if (summary.badRows() > 0 && !skipInvalid) {
      throw new InvalidInputException(
          summary.badExample() + "; --skip-invalid leaves such rows out");
    }
    Limits.checkRoom(0, summary.weight() - 1, 1);
    return summary;
  }

  static int partsFor(long points, int partPoints) {
    if (points > Manifest.MAX_POINTS) {
      throw new LimitExceededException(
          points + " points are past the limit of " + Manifest.MAX_POINTS);
    }
    long parts = Math.max(1, (points + partPoints - 1) / partPoints);
    if (parts > Manifest.MAX_PARTS) {
      throw new LimitExceededException(
          "%s parts are past the limit of %s; make them larger with --part-points"
              .formatted(parts, Manifest.MAX_PARTS));
    }
    return (int) parts;
  }

  /** An Integer's hash is itself, so each part is one partition, and they come back in order. */
  private static List<PartTask.Done> buildParts(
      JavaRDD<Points.Entry> rows, Cores cores, PartTask task) {
    Broadcast<Cores> shared = JavaSparkContext.fromSparkContext(rows.context()).broadcast(cores);
    try {
      return rows.mapPartitionsToPair(
              split ->
                  route(
                      split, shared.value(), Metric.of(task.reference().space(), task.distance())))
          .partitionBy(new HashPartitioner(cores.count()))
          .mapPartitionsWithIndex(
              (part, batches) -> List.of(task.run(part, batches)).iterator(), true)
          .collect();
    } finally {
      shared.destroy();
    }
  }

  /**
   * Turns one split of the rows into {@linkplain PointBuffer buffers}, each under its part's
   * number.
   */
  private static Iterator<Tuple2<Integer, byte[]>> route(
      Iterator<Points.Entry> split, Cores cores, Metric metric) {
    return Stream.iterate(0, batch -> split.hasNext(), batch -> batch + 1)
        .flatMap(batch -> routeBatch(split, cores, metric))
        .iterator();
  }

  private static Stream<Tuple2<Integer, byte[]>> routeBatch(
      Iterator<Points.Entry> split, Cores cores, Metric metric) {
    Map<Integer, PointBuffer> buffers = new HashMap<>();
    for (int[] bytes = {0}; bytes[0] < BATCH_BYTES && split.hasNext(); ) {
      // The first pass has dealt with the bad rows.
      PartPoint point = split.next().point();
      if (point != null) {
        cores.route(
            metric,
            point.x(),
            point.y(),
            (part, owns) ->
                bytes[0] +=
                    buffers.computeIfAbsent(part, first -> new PointBuffer()).add(point, owns));
      }
    }
    return buffers.entrySet().stream()
        .map(part -> new Tuple2<>(part.getKey(), part.getValue().toBytes()));
  }
}
