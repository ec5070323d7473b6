package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;

/**
 * The reach of disks with their own radii: each disk, inflated by 2/√3. The hub that an index
 * stores a clique under is in the hull of its centres.
 *
 * <p>On the globe, a disk's normals lie within t of its centre's. With c the cosine of its
 * latitude, Mercator's map puts it inside a plane disk of radius ρ = t/(c − t). Those plane disks
 * meet pairwise, so the hub is theirs. Mercator's map keeps rectangles, so no geodesic's bulge
 * takes a hub out of one. An offset (dx, dy) from a site has the length of (c dx, dy).
 */
final class RoundReach extends HubReach {
  /** 2/√3, and 2 parts in 10,000 for the series and all rounding. */
  private static final double INFLATION = 1.155;

  /**
   * The greatest t/c of a disk that has a say in the hub. Then ρ is at most 1/3, so the members lie
   * within 39 degrees of longitude, and the map can be cut clear of them. A disk that is larger, or
   * nearer to a pole, reaches every hub.
   */
  private static final double MAX_BEND = 0.25;

  /** A disk that reaches this many sides of a rectangle counts as reaching its middle. */
  private static final double VAST = 16;

  RoundReach(Space space) {
    super(space);
  }

  @Override
  public Sieve sieve(Sites sites, Box hubs) {
    return new Reaches(sites);
  }

  @Override
  public Window window(Box hubs, double ownRadius) {
    if (!globe) {
      double reach = outer(hubs.greatestAbsX(), hubs.greatestAbsY(), 1, ownRadius) * (1 + 1e-9);
      return padded(hubs, reach, reach);
    }
    // A disk that has a say reaches under 2.6 t. One that has none meets a member that has, or else
    // the hub is any member's centre. Either way it is within 4.6 t, and the rest is for its bend.
    double dy = Math.toDegrees(4.6 * angleOf(ownRadius));
    double scale = xScale(Math.min(90, hubs.greatestAbsY() + dy));
    double reach = outer(0, 0, scale, ownRadius);
    return padded(hubs, Math.min(360, reach / scale), Math.min(dy, reach));
  }

  @Override
  public boolean mayReach(Extent extent, Box hubs) {
    Box centres = extent.box();
    double reach = length(extent);
    double dx = gap(centres.minX() - hubs.maxX(), hubs.minX() - centres.maxX());
    double dy = gap(centres.minY() - hubs.maxY(), hubs.minY() - centres.maxY());
    if (globe && dx > 0) {
      double roundTheBack = 360 - centres.width() - hubs.width() - dx;
      dx = xScale(centres.greatestAbsY()) * (roundTheBack < dx ? roundTheBack : dx);
    }
    return dx * dx + dy * dy <= reach * reach;
  }

  @Override
  public double length(Extent extent) {
    double highest = extent.box().greatestAbsY();
    return outer(extent.box().greatestAbsX(), highest, xScale(highest), extent.radius());
  }

  @Override
  public Box around(Site site) {
    double reach = length(Extent.of(site));
    return padded(Box.at(site.x(), site.y()), reach / xScale(site.y()), reach).bounds();
  }

  @Override
  double inset() {
    return 0;
  }

  /**
   * On the globe, a step of at most λρ on the map changes the latitude by at most c/(1 − λρ) of its
   * length. So the hub is within λρc/(1 − λρ) = λtc/(c − (1 + λ)t).
   */
  private double outer(double x, double y, double xScale, double radius) {
    if (!globe) {
      return INFLATION * (radius + typingError(x, y, 0));
    }
    double t = angleOf(radius);
    return t > MAX_BEND * xScale
        ? Double.POSITIVE_INFINITY
        : Math.toDegrees(INFLATION * t * xScale / (xScale - (1 + INFLATION) * t));
  }

  /** Each site's own scale of x, and its reach squared. */
  private final class Reaches implements Sieve {
    private final double[] xs;
    private final double[] ys;
    private final double[] scales;
    private final double[] squares;
    private final double halfTurn = globe ? 180 : Double.POSITIVE_INFINITY;

    Reaches(Sites sites) {
      this.xs = sites.xs;
      this.ys = sites.ys;
      this.scales = new double[sites.size()];
      this.squares = new double[sites.size()];
      for (int i = 0; i < scales.length; i++) {
        scales[i] = xScale(ys[i]);
        squares[i] = square(outer(xs[i], ys[i], scales[i], sites.radius(i)));
      }
    }

    @Override
    public int sift(Box hubs, int[] among, int count, int[] kept) {
      double x = hubs.middleX();
      double y = hubs.middleY();
      double halfWidth = farthest(hubs.minX(), x, hubs.maxX());
      double halfHeight = farthest(hubs.minY(), y, hubs.maxY());
      int size = 0;
      for (int i = 0; i < count; i++) {
        int site = among[i];
        double dx = scales[site] * positive(across(xs[site], x) - halfWidth);
        double dy = positive(Math.abs(ys[site] - y) - halfHeight);
        kept[size] = site;
        size += (int) Bits.isNegative(squares[site] - (dx * dx + dy * dy)) ^ 1;
      }
      return size;
    }

    @Override
    public double looseness(Box hubs, int[] reaching, int count) {
      double x = hubs.middleX();
      double y = hubs.middleY();
      double vast = square(VAST * size(hubs));
      long central = count;
      for (int i = 0; i < count; i++) {
        int site = reaching[i];
        double toMiddle = square(scales[site] * across(xs[site], x)) + square(ys[site] - y);
        central -=
            Bits.isNegative(squares[site] - toMiddle) & Bits.isNegative(squares[site] - vast);
      }
      return count / (central + Double.MIN_NORMAL);
    }

    private double across(double x, double otherX) {
      double dx = Math.abs(x - otherX);
      return dx > halfTurn ? 2 * halfTurn - dx : dx;
    }
  }

  /** It is padded for its own rounding, and for that of a distance to the middle. */
  private static double farthest(double min, double middle, double max) {
    return Math.max(middle - min, max - middle) * (1 + 8 * AsTyped.EPSILON);
  }

  /** Stands in for a branch that would be mispredicted. */
  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }

  private static double square(double value) {
    return value * value;
  }

  private static double gap(double oneWay, double otherWay) {
    return oneWay > 0 ? oneWay : otherWay > 0 ? otherWay : 0;
  }
}
