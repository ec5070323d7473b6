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

/** Turns one split of the rows into {@linkplain Parcel parcels}, each under its part's number. */
final class Dispatch implements Iterator<Tuple2<Integer, byte[]>> {
  /** What a task holds at a time, over all parts. */
  private static final int BATCH_BYTES = 8 << 20;

  private final Iterator<Points.Entry> entries;
  private final Cores cores;
  private final Metric metric;
  private final Queue<Tuple2<Integer, byte[]>> ready = new ArrayDeque<>();
  private int batchBytes;

  Dispatch(Iterator<Points.Entry> entries, Geography geography, Cores cores, BigDecimal distance) {
    this.entries = entries;
    this.cores = cores;
    this.metric = Metric.of(geography.space(), distance);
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
    Parcel[] parcels = new Parcel[cores.count()];
    Arrays.setAll(parcels, part -> new Parcel());
    for (batchBytes = 0; batchBytes < BATCH_BYTES && entries.hasNext(); ) {
      // The survey has dealt with the bad rows.
      PartPoint point = entries.next().point();
      if (point != null) {
        cores.route(
            metric,
            point.x(),
            point.y(),
            (part, owns) -> batchBytes += parcels[part].add(point, owns));
      }
    }
    for (int part = 0; part < parcels.length; part++) {
      byte[] bytes = parcels[part].toBytes();
      if (bytes.length > 0) {
        ready.add(new Tuple2<>(part, bytes));
      }
    }
  }
}
