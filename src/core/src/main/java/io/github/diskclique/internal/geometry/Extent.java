package io.github.diskclique.internal.geometry;

/**
 * The room that some sites take.
 *
 * @param box the bounds of their centres
 * @param radius the greatest of their own radii
 */
public record Extent(Box box, double minZ, double maxZ, double radius) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public static final Extent EMPTY = new Extent(Box.EMPTY, INFINITY, -INFINITY, 0);

  /** Returns the extent of equal disks. */
  public static Extent of(Box box) {
    return new Extent(box, 0, 0, 0);
  }

  public static Extent of(Site site) {
    return new Extent(Box.at(site.x(), site.y()), site.z(), site.z(), site.radius());
  }

  public static Extent of(Sites sites) {
    double minZ = INFINITY;
    double maxZ = -INFINITY;
    double radius = 0;
    for (int i = 0; i < sites.size(); i++) {
      minZ = Math.min(minZ, sites.z(i));
      maxZ = Math.max(maxZ, sites.z(i));
      radius = Math.max(radius, sites.radius(i));
    }
    return new Extent(sites.bounds(), minZ, maxZ, radius);
  }

  public Extent union(Extent other) {
    return new Extent(
        box.union(other.box),
        Math.min(minZ, other.minZ),
        Math.max(maxZ, other.maxZ),
        Math.max(radius, other.radius));
  }
}
