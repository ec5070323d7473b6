package io.github.diskclique.spark;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.parts.Cores;
import io.github.diskclique.internal.parts.PartPoint;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;

/**
 * What the first pass learns: totals, the bad rows, and a sample of positions. A point is sampled
 * by its own hash, so the sample is the same however the rows are split.
 */
final class Survey implements Serializable {
  private static final long serialVersionUID = 1L;

  private final DoubleArrayList xs = new DoubleArrayList();
  private final DoubleArrayList ys = new DoubleArrayList();
  private long points;
  private long weight;
  private long checksum;
  private long badRows;
  private String badExample = "";

  /** Reads all rows, or where bad ones are not skipped, each split up to its first. */
  static Survey of(JavaRDD<Row> rows, RowLayout layout, double sampled, boolean skipInvalid) {
    long greatestHash = (long) (sampled * Long.MAX_VALUE);
    return rows.mapPartitions(
            split ->
                List.of(read(split, new RowDecoder(layout), greatestHash, skipInvalid)).iterator())
        .fold(new Survey(), Survey::merge);
  }

  /** Summed over points, this shows whether two passes have read the same ones. */
  static long hash(PartPoint point) {
    long hash = HashCommon.murmurHash3(point.id().hashCode() + (point.weight() << Integer.SIZE));
    hash = HashCommon.murmurHash3(hash ^ Double.doubleToLongBits(point.x()));
    return HashCommon.murmurHash3(hash ^ Double.doubleToLongBits(point.y()));
  }

  private static Survey read(
      Iterator<Row> split, RowDecoder decoder, long greatestHash, boolean skipInvalid) {
    Survey survey = new Survey();
    Consumer<String> bad = cause -> survey.addBad(1, cause);
    while (split.hasNext() && (skipInvalid || survey.badRows == 0)) {
      PartPoint point = decoder.decode(split.next(), bad);
      if (point != null) {
        long hash = hash(point);
        survey.add(1, point.weight(), hash);
        if (hash >>> 1 <= greatestHash) {
          survey.xs.add(point.x());
          survey.ys.add(point.y());
        }
      }
    }
    return survey;
  }

  Cores cores(int wanted, Disks disks) {
    return Cores.of(xs.toDoubleArray(), ys.toDoubleArray(), wanted, disks);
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

  private Survey merge(Survey other) {
    xs.addAll(other.xs);
    ys.addAll(other.ys);
    add(other.points, other.weight, other.checksum);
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
