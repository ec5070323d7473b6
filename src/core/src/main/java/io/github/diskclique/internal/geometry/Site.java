package io.github.diskclique.internal.geometry;

/**
 * One distinct disk or ball, weighted by the points stacked on it.
 *
 * @param z its height, or 0 for a disk
 * @param radius its own radius, or 0 where all are equal
 * @param wall the number of its wall, or 0 where there are none
 * @param time its time, or 0 unless times {@linkplain Axes#haveSpan decide which sites meet}
 */
public record Site(
    int number, double x, double y, double z, double radius, int wall, double time, long weight) {
  /** Returns one of a set of equal disks. */
  public static Site plain(int number, double x, double y, long weight) {
    return new Site(number, x, y, 0, 0, 0, 0, weight);
  }

  public Site withRadius(double own) {
    return new Site(number, x, y, z, own, wall, time, weight);
  }

  public Site withWeight(long changed) {
    return new Site(number, x, y, z, radius, wall, time, changed);
  }
}
