package io.github.diskclique.internal.points;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Site;

/** What tells sites apart, in columns that can be reordered together. */
final class SiteColumns {
  final double[] xs;
  final double[] ys;

  // These are empty for equal disks.
  final double[] zs;
  final double[] radii;
  private final int[] walls;

  SiteColumns(int capacity, boolean detailed) {
    xs = new double[capacity];
    ys = new double[capacity];
    zs = new double[detailed ? capacity : 0];
    radii = new double[zs.length];
    walls = new int[zs.length];
  }

  boolean isDetailed() {
    return zs.length > 0;
  }

  Site get(int site, long weight) {
    return isDetailed()
        ? new Site(site, xs[site], ys[site], zs[site], radii[site], walls[site], weight)
        : Site.plain(site, xs[site], ys[site], weight);
  }

  void set(int site, Site like) {
    xs[site] = like.x();
    ys[site] = like.y();
    if (isDetailed()) {
      zs[site] = like.z();
      radii[site] = like.radius();
      walls[site] = like.wall();
    }
  }

  boolean matches(int site, Site other) {
    return xs[site] == other.x()
        && ys[site] == other.y()
        && (!isDetailed()
            || (zs[site] == other.z()
                && radii[site] == other.radius()
                && walls[site] == other.wall()));
  }

  void swap(int i, int j) {
    swap(xs, i, j);
    swap(ys, i, j);
    if (isDetailed()) {
      swap(zs, i, j);
      swap(radii, i, j);
      int wall = walls[i];
      walls[i] = walls[j];
      walls[j] = wall;
    }
  }

  Extent extent(int from, int to) {
    Box box = Box.around(xs, ys, from, to);
    if (!isDetailed()) {
      return Extent.of(box);
    }
    Box details = Box.around(zs, radii, from, to);
    return new Extent(box, details.minX(), details.maxX(), details.maxY());
  }

  private static void swap(double[] column, int i, int j) {
    double value = column[i];
    column[i] = column[j];
    column[j] = value;
  }
}
