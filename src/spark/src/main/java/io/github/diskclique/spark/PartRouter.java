package io.github.diskclique.spark;

import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.parts.Cores;
import io.github.diskclique.internal.parts.PartPoint;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import scala.Tuple2;

/**
 * Turns one split of the rows into {@linkplain PointBuffer buffers}, each under its part's number.
 */
final class PartRouter implements Iterator<Tuple2<Integer, byte[]>> {
  /** What a task holds at a time, over all parts. */
  private static final int BATCH_BYTES = 8 << 20;

  private final Iterator<Points.Entry> entries;
  private final Cores cores;
  private final Metric metric;
  private final Queue<Tuple2<Integer, byte[]>> ready = new ArrayDeque<>();
  private int batchBytes;

  PartRouter(
      Iterator<Points.Entry> entries,
      SpatialReference reference,
      Cores cores,
      BigDecimal distance) {
    this.entries = entries;
    this.cores = cores;
    this.metric = Metric.of(reference.space(), distance);
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty()) {
      packBatch();
    }
    return !ready.isEmpty();
  }

  @Override
  public Tuple2<Integer, byte[]> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  private void packBatch() {
    PointBuffer[] batches = new PointBuffer[cores.count()];
    Arrays.setAll(batches, part -> new PointBuffer());
    for (batchBytes = 0; batchBytes < BATCH_BYTES && entries.hasNext(); ) {
      // The first pass has dealt with the bad rows.
      PartPoint point = entries.next().point();
      if (point != null) {
        cores.route(
            metric,
            point.x(),
            point.y(),
            (part, owns) -> batchBytes += batches[part].add(point, owns));
      }
    }
    for (int part = 0; part < batches.length; part++) {
      byte[] bytes = batches[part].toBytes();
      if (bytes.length > 0) {
        ready.add(new Tuple2<>(part, bytes));
      }
    }
  }
}
