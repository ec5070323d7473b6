package io.github.diskclique.internal.geometry;

/** A cheap test for sites of any radii and heights: could they meet one of a given extent? */
final class Reach {
  private final Disks disks;
  private final Extent from;
  private final boolean geographic;
  private final double slack;

  // On the globe: the extent's latitude that is nearest to a pole, and its cosine.
  private final double highest;
  private final double cosine;

  Reach(Disks disks, Extent from) {
    this.disks = disks;
    this.from = from;
    this.geographic = disks.space().isGeographic();
    this.highest = from.box().greatestAbsY();
    this.cosine = Math.cos(Math.toRadians(highest));
    // A gap is off by epsilon of the coordinates at its two ends. One end is in the extent, and the
    // other is larger by no more than the radii, whose own allowance covers that.
    double size = from.box().greatestAbsX() + highest + Math.max(-from.minZ(), from.maxZ());
    this.slack =
        4 * AsTyped.EPSILON * size + (geographic ? GeodesicMetric.SLACK_METRES : PlanarMetric.TINY);
  }

  /** Returns false only if no site of the one extent meets any of the other. */
  boolean mayMeet(Extent other) {
    Box a = from.box();
    Box b = other.box();
    double dx = gap(a.minX(), a.maxX(), b.minX(), b.maxX());
    double dy = gap(a.minY(), a.maxY(), b.minY(), b.maxY());
    double dz = gap(from.minZ(), from.maxZ(), other.minZ(), other.maxZ());
    double radii = disks.radius(from.radius()) + disks.radius(other.radius());
    double limit = radii * (1 + GeodesicMetric.RELATIVE_SLACK) + slack;
    if (!geographic) {
      return dx * dx + dy * dy + dz * dz <= limit * limit;
    }
    // The ellipsoid is a ball of its least radius of curvature, added to a convex body. So two
    // positions are at least that radius, plus the lower height, times their normals' gap apart.
    double radius = Ellipsoid.LEAST_CURVATURE_RADIUS + Math.min(from.minZ(), other.minZ());
    double east = chord(Math.min(dx, 360 - Math.max(b.maxX() - a.minX(), a.maxX() - b.minX())));
    double north = chord(dy);
    double otherCosine = cosine - Math.toRadians(Math.max(0, b.greatestAbsY() - highest));
    double normals = north * north + cosine * Math.max(0, otherCosine) * east * east;
    return radius <= 0 || (dz <= limit && radius * radius * normals <= limit * limit);
  }

  /** Returns whether all of another extent is, roughly, within this one's own greatest radius. */
  boolean covers(Extent other) {
    Extent both = from.union(other);
    double unit = geographic ? Disks.METRES_PER_DEGREE : 1;
    double span = (both.box().width() + both.box().height()) * unit + both.maxZ() - both.minZ();
    return span <= disks.radius(from.radius());
  }

  private static double gap(double minA, double maxA, double minB, double maxB) {
    return minB > maxA ? minB - maxA : minA > maxB ? minA - maxB : 0;
  }

  /** Returns no more than the unit circle's chord over any arc from so many degrees to 180. */
  private static double chord(double degrees) {
    double arc = Math.toRadians(degrees);
    return arc - arc * arc * arc / 24;
  }
}
