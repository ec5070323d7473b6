package io.github.diskclique.spark;

import io.github.diskclique.Space;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.parts.Cores;
import io.github.diskclique.internal.parts.PartPoint;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the first pass learns: totals, the bad rows, and a sample of positions. A point is sampled
 * by its own hash, so the sample is the same however the rows are split.
 */
final class InputSummary implements Serializable {
  private static final long serialVersionUID = 1L;

  private final DoubleArrayList xs = new DoubleArrayList();
  private final DoubleArrayList ys = new DoubleArrayList();
  private long points;
  private long weight;
  private long checksum;
  private long atOrigin;
  private boolean liesRoundOrigin;
  private long badRows;
  private String badExample = "";

  /** Reads all entries, or where bad ones are not skipped, each split up to its first. */
  static InputSummary of(Points points, double sampled, boolean skipInvalid) {
    long greatestHash = (long) (sampled * Long.MAX_VALUE);
    SpatialReference reference = points.reference();
    return points
        .entries()
        .mapPartitions(
            split -> List.of(read(split, reference.space(), greatestHash, skipInvalid)).iterator())
        .fold(new InputSummary(), InputSummary::merge);
  }

  /** Summed over points, this shows whether two passes have read the same ones. */
  static long hash(PartPoint point) {
    long hash = HashCommon.murmurHash3(point.id().hashCode() + (point.weight() << Integer.SIZE));
    hash = HashCommon.murmurHash3(hash ^ Double.doubleToLongBits(point.x()));
    return HashCommon.murmurHash3(hash ^ Double.doubleToLongBits(point.y()));
  }

  private static InputSummary read(
      Iterator<Points.Entry> split, Space space, long greatestHash, boolean skipInvalid) {
    InputSummary summary = new InputSummary();
    while (split.hasNext() && (skipInvalid || summary.badRows == 0)) {
      Points.Entry entry = split.next();
      PartPoint point = entry.point();
      if (point == null) {
        summary.addBad(1, entry.fault());
      } else {
        summary.atOrigin += entry.isAtOrigin() ? 1 : 0;
        summary.liesRoundOrigin |=
            PointInput.isBesideOrigin(space, new Coordinate(point.x(), point.y()));
        long hash = hash(point);
        summary.add(1, point.weight(), hash);
        if (hash >>> 1 <= greatestHash) {
          summary.xs.add(point.x());
          summary.ys.add(point.y());
        }
      }
    }
    return summary;
  }

  Cores cores(int wanted, Disks disks) {
    return Cores.of(xs.toDoubleArray(), ys.toDoubleArray(), wanted, disks);
  }

  Stream<Coordinate> sample() {
    return IntStream.range(0, xs.size())
        .mapToObj(i -> new Coordinate(xs.getDouble(i), ys.getDouble(i)));
  }

  /** Returns how many points are at 0, 0, unless others lie near enough to show that it is real. */
  long loneAtOrigin() {
    return liesRoundOrigin ? 0 : atOrigin;
  }

  long points() {
    return points;
  }

  /** Returns the total weight, or just over its limit. */
  long weight() {
    return weight;
  }

  long checksum() {
    return checksum;
  }

  long badRows() {
    return badRows;
  }

  String badExample() {
    return badExample;
  }

  private InputSummary merge(InputSummary other) {
    xs.addAll(other.xs);
    ys.addAll(other.ys);
    add(other.points, other.weight, other.checksum);
    atOrigin += other.atOrigin;
    liesRoundOrigin |= other.liesRoundOrigin;
    if (other.badRows > 0) {
      addBad(other.badRows, other.badExample);
    }
    return this;
  }

  private void add(long count, long totalWeight, long hashes) {
    points += count;
    weight = Math.min(weight + totalWeight, Limits.MAX_TOTAL_WEIGHT + 1);
    checksum += hashes;
  }

  /** Keeps the least example, which does not depend on the split that ends first. */
  private void addBad(long count, String example) {
    if (badRows == 0 || example.compareTo(badExample) < 0) {
      badExample = example;
    }
    badRows += count;
  }
}
