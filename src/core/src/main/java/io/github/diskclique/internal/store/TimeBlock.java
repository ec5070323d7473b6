package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The times of a tile's points, where they only serve to select them. The points are also listed in
 * order of time, so those of a period are a run that two binary searches find.
 */
public final class TimeBlock {
  private static final int ENTRY = 1 + Integer.BYTES;

  private final SiteBlock sites;
  private final ByteBuffer in;
  private final int timesAt;
  private final int count;

  TimeBlock(Blocks blocks, int block, SiteBlock sites) {
    long offset = blocks.locate(block);
    this.sites = sites;
    this.in = blocks.buffer(offset);
    this.timesAt = blocks.position(offset);
    this.count = blocks.length(block) / (Double.BYTES + ENTRY);
  }

  /** Returns the length of the blocks that hold so many points. */
  public static long length(long points) {
    return points * (Double.BYTES + ENTRY);
  }

  /** Encodes one tile of a source. */
  public static ByteBuffer encode(SiteSource source, int tile) {
    int[] sites = source.sitesIn(tile, SiteFilter.EVERYTHING).numbers();
    DoubleArrayList times = new DoubleArrayList();
    IntList places = new IntArrayList();
    for (int site : sites) {
      source.forEachPoint(
          site,
          (point, weight) -> {
            times.add(source.time(site, point));
            places.add(site - sites[0]);
          });
    }
    int[] slots = IntStream.range(0, times.size()).toArray();
    IntArrays.stableSort(slots, (a, b) -> Double.compare(times.getDouble(a), times.getDouble(b)));
    ByteBuffer out = Bytes.allocate(length(slots.length));
    times.forEach((double time) -> out.putDouble(time));
    Arrays.stream(slots).forEach(slot -> out.put((byte) places.getInt(slot)).putInt(slot));
    return out.flip();
  }

  double time(int site, int point) {
    return timeOf(sites.slotOf(site, point));
  }

  int countDuring(Period period) {
    return Math.max(0, countBefore(period.last() + 1) - countBefore(period.first()));
  }

  void forEachDuring(Period period, SiteSource.PointVisitor visitor) {
    int end = countBefore(period.last() + 1);
    for (int rank = countBefore(period.first()); rank < end; rank++) {
      sites.visit(in.get(entryAt(rank)), slotAt(rank), visitor);
    }
  }

  private int countBefore(double time) {
    int from = 0;
    for (int to = count; from < to; ) {
      int middle = (from + to) >>> 1;
      if (timeOf(slotAt(middle)) < time) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private double timeOf(int slot) {
    return in.getDouble(timesAt + Double.BYTES * slot);
  }

  private int slotAt(int rank) {
    return in.getInt(entryAt(rank) + 1);
  }

  private int entryAt(int rank) {
    return timesAt + Double.BYTES * count + ENTRY * rank;
  }
}
