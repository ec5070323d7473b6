package io.github.diskclique.internal.geometry;

/**
 * The room that some sites take.
 *
 * @param box the bounds of their centres
 * @param radius the greatest of their own radii
 * @param times the range of their {@linkplain Site#time times}
 */
public record Extent(Box box, double minZ, double maxZ, double radius, Period times) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Period UNTIMED = Period.at(0);
  public static final Extent EMPTY = new Extent(Box.EMPTY, INFINITY, -INFINITY, 0, Period.NEVER);

  /** Returns the extent of equal disks. */
  public static Extent of(Box box) {
    return new Extent(box, 0, 0, 0, UNTIMED);
  }

  public static Extent of(Site site) {
    return new Extent(
        Box.at(site.x(), site.y()), site.z(), site.z(), site.radius(), Period.at(site.time()));
  }

  public static Extent of(Sites sites) {
    Extent extent = EMPTY;
    for (int i = 0; i < sites.size() && sites.areDetailed(); i++) {
      extent = extent.union(of(sites.get(i)));
    }
    return sites.areDetailed() ? extent : of(sites.bounds());
  }

  public Extent withRadius(double greatest) {
    return new Extent(box, minZ, maxZ, greatest, times);
  }

  public Extent union(Extent other) {
    return new Extent(
        box.union(other.box),
        Math.min(minZ, other.minZ),
        Math.max(maxZ, other.maxZ),
        Math.max(radius, other.radius),
        times.union(other.times));
  }
}
