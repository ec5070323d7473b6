package io.github.diskclique.internal.points;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;

/** What tells sites apart, in columns that can be reordered together. */
final class SiteColumns {
  final double[] xs;
  final double[] ys;

  // These are empty for equal disks.
  final double[] zs;
  final double[] radii;
  private final int[] walls;

  /** This is empty unless times decide which sites meet. */
  final double[] times;

  SiteColumns(int capacity, boolean detailed, boolean timed) {
    xs = new double[capacity];
    ys = new double[capacity];
    zs = new double[detailed ? capacity : 0];
    radii = new double[zs.length];
    walls = new int[zs.length];
    times = new double[timed ? capacity : 0];
  }

  boolean isDetailed() {
    return zs.length > 0;
  }

  boolean isTimed() {
    return times.length > 0;
  }

  Site get(int site, long weight) {
    double time = isTimed() ? times[site] : 0;
    return isDetailed()
        ? new Site(site, xs[site], ys[site], zs[site], radii[site], walls[site], time, weight)
        : new Site(site, xs[site], ys[site], 0, 0, 0, time, weight);
  }

  void set(int site, Site like) {
    xs[site] = like.x();
    ys[site] = like.y();
    if (isDetailed()) {
      zs[site] = like.z();
      radii[site] = like.radius();
      walls[site] = like.wall();
    }
    if (isTimed()) {
      times[site] = like.time();
    }
  }

  boolean matches(int site, Site other) {
    return xs[site] == other.x()
        && ys[site] == other.y()
        && (!isTimed() || times[site] == other.time())
        && (!isDetailed()
            || (zs[site] == other.z()
                && radii[site] == other.radius()
                && walls[site] == other.wall()));
  }

  /** This is kept short, so that it is inlined into the sort's inner loop. */
  void swap(int i, int j) {
    swap(xs, i, j);
    swap(ys, i, j);
    if (isDetailed() || isTimed()) {
      swapOthers(i, j);
    }
  }

  private void swapOthers(int i, int j) {
    if (isDetailed()) {
      swap(zs, i, j);
      swap(radii, i, j);
      int wall = walls[i];
      walls[i] = walls[j];
      walls[j] = wall;
    }
    if (isTimed()) {
      swap(times, i, j);
    }
  }

  Extent extent(int from, int to) {
    Box details = isDetailed() ? Box.around(zs, radii, from, to) : Box.at(0, 0);
    Box when = isTimed() ? Box.around(times, times, from, to) : Box.at(0, 0);
    return new Extent(
        Box.around(xs, ys, from, to),
        details.minX(),
        details.maxX(),
        details.maxY(),
        new Period(when.minX(), when.maxX()));
  }

  private static void swap(double[] column, int i, int j) {
    double value = column[i];
    column[i] = column[j];
    column[j] = value;
  }
}
