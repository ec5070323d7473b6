package io.github.diskclique.internal.points;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Site;
import it.unimi.dsi.fastutil.HashCommon;

/** Points merged into sites, one for each distinct disk, numbered as they first appear. */
final class MergedPoints {
  final SiteColumns columns;
  final int[] siteOfPoint;

  /** Each point's weight, or no entries if all weigh 1. */
  final long[] pointWeights;

  /** Each point's time, or no entries if they have none. */
  final double[] pointTimes;

  private int siteCount;

  /** Merges points of some kind, of which those that have no radius take the given one. */
  MergedPoints(PointList points, Disks disks, double commonRadius) {
    int count = points.count();
    this.columns = new SiteColumns(count, !disks.arePlain(), disks.axes().haveSpan());
    this.siteOfPoint = new int[count];
    this.pointWeights = new long[points.totalWeight() == count ? 0 : count];
    this.pointTimes = new double[disks.axes().times() ? count : 0];
    // Open addressing over site numbers plus 1: a map of positions would hold them all twice.
    int[] slots = new int[HashCommon.arraySize(count + 1, 0.6f)];
    points.forEach(
        point -> {
          double radius = Double.isNaN(point.radius()) ? commonRadius : point.radius();
          add(slots, point.withRadius(disks.haveOwnRadii() ? radius : 0));
        });
  }

  int siteCount() {
    return siteCount;
  }

  private void add(int[] slots, Site point) {
    long hash = mix(mix(mix(mix(point.wall(), point.x()), point.y()), point.z()), point.radius());
    int slot = (int) (columns.isTimed() ? mix(hash, point.time()) : hash) & (slots.length - 1);
    while (slots[slot] != 0 && !columns.matches(slots[slot] - 1, point)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] == 0) {
      columns.set(siteCount, point);
      slots[slot] = ++siteCount;
    }
    if (pointWeights.length > 0) {
      pointWeights[point.number()] = point.weight();
    }
    if (pointTimes.length > 0) {
      pointTimes[point.number()] = point.time();
    }
    siteOfPoint[point.number()] = slots[slot] - 1;
  }

  private static long mix(long hash, double value) {
    return HashCommon.murmurHash3(hash + Double.doubleToRawLongBits(value));
  }
}
