package io.github.diskclique.internal.build;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;

/** Points merged into sites, one for each distinct position, numbered as they first appear. */
final class MergedPoints {
  final double[] xs;
  final double[] ys;
  final int[] siteOfPoint;

  /** Each point's weight, or no entries if all weigh 1. */
  final long[] pointWeights;

  private int siteCount;
  private int pointCount;

  MergedPoints(Points points) throws IOException {
    int count = points.count();
    this.xs = new double[count];
    this.ys = new double[count];
    this.siteOfPoint = new int[count];
    this.pointWeights = new long[points.totalWeight() == count ? 0 : count];
    // Open addressing over site numbers plus 1: a map of positions would hold them all twice.
    int[] slots = new int[HashCommon.arraySize(count + 1, 0.6f)];
    points.forEachPosition((x, y, weight) -> add(slots, x, y, weight));
  }

  int siteCount() {
    return siteCount;
  }

  private void add(int[] slots, double x, double y, long weight) {
    long hash = HashCommon.murmurHash3(Double.doubleToRawLongBits(x));
    int slot =
        (int) HashCommon.murmurHash3(hash + Double.doubleToRawLongBits(y)) & (slots.length - 1);
    while (slots[slot] != 0 && (xs[slots[slot] - 1] != x || ys[slots[slot] - 1] != y)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] == 0) {
      xs[siteCount] = x;
      ys[siteCount] = y;
      slots[slot] = ++siteCount;
    }
    if (pointWeights.length > 0) {
      pointWeights[pointCount] = weight;
    }
    siteOfPoint[pointCount++] = slots[slot] - 1;
  }
}
