package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;

/**
 * The reach of equal disks: each one's bounding box. Boxes that meet pairwise share a point, by
 * Helly's theorem on each axis. So the disks that reach a rectangle are those of a window, whose
 * cliques an index can bound.
 *
 * <p>On the globe, a disk's normals lie in a cap of angle t, whose longitudes are within asin(sin t
 * / cos φ) of its centre's. One that is too wide for Helly's theorem on a circle reaches every
 * longitude.
 */
final class BoxReach extends HubReach {
  /** Up to here, asin s is at most s + s³/3, and that is under a sixth of a turn. */
  private static final double MAX_SINE = 0.8;

  /** Over twice the error of {@link #xScale}. */
  private static final double SERIES_MARGIN = 1 + 1e-5;

  private final double radius;
  private final double angle;

  BoxReach(Space space, double radius) {
    super(space);
    this.radius = radius;
    this.angle = angleOf(radius) * SERIES_MARGIN;
  }

  @Override
  public Sieve sieve(Sites sites, Box hubs) {
    return new Sides(sites, hubs);
  }

  @Override
  public Window window(Box hubs, double ownRadius) {
    double dy = halfHeight(hubs);
    return padded(hubs, globe ? halfWidth(Math.min(90, hubs.greatestAbsY() + dy)) : dy, dy);
  }

  @Override
  public boolean mayReach(Extent extent, Box hubs) {
    return true;
  }

  @Override
  public double length(Extent extent) {
    return halfHeight(extent.box());
  }

  @Override
  public Box around(Site site) {
    return window(Box.at(site.x(), site.y()), 0).bounds();
  }

  @Override
  double inset() {
    return globe ? Math.toDegrees(radius / Ellipsoid.LEAST_CURVATURE_RADIUS) : radius;
  }

  /** Holds for every disk in a box, or that reaches it. */
  private double halfHeight(Box near) {
    return globe
        ? Math.toDegrees(angle)
        : radius + typingError(near.greatestAbsX(), near.greatestAbsY(), 3 * radius);
  }

  private double halfWidth(double latitude) {
    double sine = angle / xScale(latitude);
    return sine > MAX_SINE ? 360 : Math.toDegrees(sine + sine * sine * sine * (1.0 / 3));
  }

  /**
   * Each site's left and right side, on the side of the globe where the hubs are. In the plane, a
   * rectangle is padded instead, so that one far site does not widen the reach of all.
   */
  private final class Sides implements Sieve {
    private final double[] lefts;
    private final double[] rights;
    private final double[] ys;

    Sides(Sites sites, Box hubs) {
      this.lefts = new double[sites.size()];
      this.rights = new double[sites.size()];
      this.ys = sites.ys;
      double middle = hubs.middleX();
      for (int i = 0; i < lefts.length; i++) {
        double x = globe ? Longitudes.near(middle, sites.xs[i]) : sites.xs[i];
        double half = globe ? halfWidth(ys[i]) : 0;
        lefts[i] = x - half;
        rights[i] = x + half;
      }
    }

    @Override
    public int sift(Box hubs, int[] among, int count, int[] kept) {
      double halfHeight = halfHeight(hubs);
      double minX = hubs.minX() - (globe ? 0 : halfHeight);
      double maxX = hubs.maxX() + (globe ? 0 : halfHeight);
      double minY = hubs.minY() - halfHeight;
      double maxY = hubs.maxY() + halfHeight;
      int size = 0;
      for (int i = 0; i < count; i++) {
        int site = among[i];
        long outside =
            Bits.isNegative(rights[site] - minX)
                | Bits.isNegative(maxX - lefts[site])
                | Bits.isNegative(ys[site] - minY)
                | Bits.isNegative(maxY - ys[site]);
        kept[size] = site;
        size += (int) outside ^ 1;
      }
      return size;
    }

    @Override
    public double looseness(Box hubs, int[] reaching, int count) {
      double sides = 1 + size(hubs) / (2 * halfHeight(hubs));
      return sides * sides;
    }
  }
}
