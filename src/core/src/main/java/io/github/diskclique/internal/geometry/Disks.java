package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.Vector3D;

/**
 * The kind of disks that a source holds, and so when two of its sites meet. Immutable.
 *
 * <p>It also fixes the order in which a clique has a <em>first</em> site: by {@link #rightEdge},
 * then y. The later neighbours of a site all reach across the upright line through its own right
 * edge, so they lie close to it and to one side of it, whatever the radii.
 */
public final class Disks {
  /** A rough degree of the equator, for orders and estimates. */
  public static final double METRES_PER_DEGREE = 111_320;

  private final Space space;
  private final @Nullable BigDecimal distance;
  private final @Nullable Metric common;
  private final double commonRadius;
  private final HubReach reach;
  private final Axes axes;
  private final List<Vector3D> walls;

  /**
   * Describes any kind.
   *
   * @param distance that of all pairs, or null if each site has its own radius
   * @param walls the level unit vector along which each wall runs; empty if there are none
   */
  public Disks(Space space, @Nullable BigDecimal distance, Axes axes, List<Vector3D> walls) {
    this.space = space;
    this.distance = distance;
    this.common = distance == null ? null : Metric.of(space, distance);
    this.commonRadius = distance == null ? 0 : AsTyped.toDouble(distance) / 2;
    this.reach = distance == null ? new RoundReach(space) : new BoxReach(space, commonRadius);
    this.axes = axes;
    this.walls = walls;
  }

  /** Describes equal disks. */
  public static Disks plain(Space space, BigDecimal distance) {
    return new Disks(space, distance, Axes.NONE, List.of());
  }

  /** Returns the same kind, but with each site's own radius. */
  public Disks withOwnRadii() {
    return new Disks(space, null, axes, walls);
  }

  public Axes axes() {
    return axes;
  }

  public Space space() {
    return space;
  }

  /** Returns whether these are equal disks, and not balls or of their own radii. */
  public boolean arePlain() {
    return common != null && !areBalls();
  }

  public boolean areBalls() {
    return axes.heights();
  }

  public boolean haveOwnRadii() {
    return common == null;
  }

  /** Returns the distance, as typed, of sites that do not have their own radii. */
  public BigDecimal distance() {
    return Objects.requireNonNull(distance);
  }

  /** Returns the metric of sites that do not have their own radii. */
  public Metric metric() {
    return Objects.requireNonNull(common);
  }

  /** Returns how far these disks are from their cliques' hubs, as seen from above. */
  public HubReach reach() {
    return reach;
  }

  /** Returns the radius of a site, given its {@linkplain Site#radius own}. */
  public double radius(double own) {
    return commonRadius + own;
  }

  /**
   * Returns whether two sites intersect in space. Exact, and slow enough to want a filter first.
   */
  public boolean meet(Site a, Site b) {
    Metric metric =
        common != null
            ? common
            : Metric.of(space, AsTyped.decimal(a.radius()).add(AsTyped.decimal(b.radius())));
    return areBalls() ? metric.meetsInSpace(a, b) : metric.meets(a.x(), a.y(), b.x(), b.y());
  }

  /** Returns about where a disk ends on the right. It never falls as x, |y| or the radius grows. */
  double rightEdge(double x, double y, double ownRadius) {
    if (ownRadius == 0 || !space.isGeographic()) {
      return x + ownRadius;
    }
    // Any order would be right, so a polynomial stands in for the cosine.
    double squared = y * y / (90 * 90);
    return x + ownRadius / METRES_PER_DEGREE / Math.max(0.01, (1 - squared) * (1 - 0.22 * squared));
  }

  /** Returns the class of a site: what the slab method needs to be the same along one slab. */
  public DiskClass classOf(Sites sites, int index) {
    return new DiskClass(sites.radius(index), haveWalls() ? sites.wall(index) : sites.z(index));
  }

  /**
   * One radius on one plane.
   *
   * @param plane a wall's number, or else a height
   */
  public record DiskClass(double radius, double plane) {}

  boolean haveWalls() {
    return !walls.isEmpty();
  }

  Vector3D wallDirection(int wall) {
    return walls.get(wall);
  }
}
