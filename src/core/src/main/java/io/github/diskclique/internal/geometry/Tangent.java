package io.github.diskclique.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.Vector3D;

/**
 * Some neighbouring sites as {@link Balls}, in a frame that lies flat among them: x runs east, y
 * north and z up. Equal disks that a gauge suits take two multiplications each, and have no z.
 * Immutable.
 */
public final class Tangent {
  /** Below this, the exact tests that a gauge leaves cost more than a third axis does. */
  private static final double MIN_FLATNESS = 0.997;

  /** Seen from so many degrees aside, a length is short by less than a grid can show. */
  private static final double MAX_TILT = 0.5;

  /** Up to so many radians, the series below are right to under an epsilon. */
  private static final double SMALL_ANGLE = 0.1;

  final Sites sites;
  final Balls balls;
  private final Balls.Arbiter arbiter = this::meetExactly;

  private final Disks disks;

  private final @Nullable Gauge gauge;
  private final double originX;
  private final double originY;
  private final double sine;
  private final double cosine;

  /** Lays the frame flat at the middle of a box. */
  public Tangent(Disks disks, Sites sites, Box near) {
    this.originX = near.middleX();
    this.originY = near.middleY();
    this.disks = disks;
    this.sites = sites;

    Gauge flat = disks.arePlain() && isGlobe() ? disks.metric().gauge(sites.bounds()) : null;
    this.gauge = flat != null && flat.flatness() >= MIN_FLATNESS ? flat : null;
    this.sine = isCurved() ? Math.sin(Math.toRadians(originY)) : 0;
    this.cosine = isCurved() ? Math.cos(Math.toRadians(originY)) : 1;
    double[] xs = new double[sites.size()];
    double[] ys = new double[xs.length];
    double[] zs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      place(sites.xs[i], sites.ys[i], sites.z(i), xs, ys, zs, i);
    }
    if (gauge == null) {
      double[] radii = new double[xs.length];
      Arrays.setAll(radii, sites::radius);
      this.balls = new Balls(disks, xs, ys, zs, radii);
    } else {
      this.balls = new Balls(gauge, xs, ys, zs);
    }
  }

  /** Returns whether two sites meet. It is exact. */
  public boolean meet(int one, int other) {
    return balls.meet(one, other, arbiter);
  }

  /** Returns each site's neighbours, itself among them, where there are at most 64 sites. */
  public long[] rows() {
    long[] rows = new long[sites.size()];
    for (int site = 0; site < rows.length; site++) {
      rows[site] = balls.neighboursAmong(site, 0, site, arbiter) | 1L << site;
      for (long bits = rows[site]; bits != 0; bits &= bits - 1) {
        rows[Long.numberOfTrailingZeros(bits)] |= 1L << site;
      }
    }
    return rows;
  }

  boolean isEqual() {
    return disks.arePlain();
  }

  /** Returns where any position lies in the frame. */
  Vector3D place(double x, double y) {
    double[][] axes = new double[3][1];
    place(x, y, 0, axes[0], axes[1], axes[2], 0);
    return new Vector3D(axes[0][0], axes[1][0], axes[2][0]);
  }

  /** Returns axes that lie flat at a position, or the frame's own if that is near enough. */
  Frame axesAt(double x, double y) {
    if (!isCurved() || Math.abs(x - originX) + Math.abs(y - originY) < MAX_TILT) {
      return Frame.PLAIN;
    }
    Frame there = Frame.at(disks.space(), x - originX, y);
    return new Frame(turned(there.right()), turned(there.up()), turned(there.out()));
  }

  /** Turns a vector from axes on the origin's meridian, as {@link #place} does. */
  private Vector3D turned(Vector3D vector) {
    return new Vector3D(
        vector.getY(),
        vector.getZ() * cosine - vector.getX() * sine,
        vector.getX() * cosine + vector.getZ() * sine);
  }

  private boolean meetExactly(int one, int other) {
    return disks.meet(sites.get(one), sites.get(other));
  }

  private boolean isGlobe() {
    return disks.space().isGeographic();
  }

  private boolean isCurved() {
    return isGlobe() && gauge == null;
  }

  private void place(double x, double y, double z, double[] xs, double[] ys, double[] zs, int at) {
    if (!isCurved()) {
      xs[at] = gauge == null ? x : (x - originX) * gauge.xScale();
      ys[at] = gauge == null ? y : y - originY;
      zs[at] = z;
      return;
    }
    double turn = Math.toRadians(x - originX);
    double rise = Math.toRadians(y - originY);
    double sinRise = sin(rise);
    double cosRise = cos(rise);
    double sinLatitude = sine * cosRise + cosine * sinRise;
    double normal = Ellipsoid.normalLength(sinLatitude);
    double fromAxis = (normal + z) * (cosine * cosRise - sine * sinRise);
    double outward = fromAxis * cos(turn);
    double axial = (normal * (1 - Ellipsoid.SQUARED_ECCENTRICITY) + z) * sinLatitude;
    xs[at] = fromAxis * sin(turn);
    ys[at] = axial * cosine - outward * sine;
    zs[at] = outward * cosine + axial * sine;
  }

  private static double sin(double u) {
    double v = u * u;
    return v > SMALL_ANGLE * SMALL_ANGLE
        ? Math.sin(u)
        : u + u * v * (-1.0 / 6 + v * (1.0 / 120 + v * (-1.0 / 5040 + v * (1.0 / 362_880))));
  }

  private static double cos(double u) {
    double v = u * u;
    return v > SMALL_ANGLE * SMALL_ANGLE
        ? Math.cos(u)
        : 1 + v * (-0.5 + v * (1.0 / 24 + v * (-1.0 / 720 + v * (1.0 / 40_320))));
  }
}
