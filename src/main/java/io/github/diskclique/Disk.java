package io.github.diskclique;

import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.work.BadInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point for {@link CliqueSolver} that has more than a position and a weight: its own radius, a
 * height that makes it a ball, or a wall. Immutable.
 *
 * <pre>{@code
 * Disk.at("sensor-4", 12.5, 3).withZ(2.8).withRadius(6).onWall("north")
 * }</pre>
 */
public final class Disk {
  final String id;
  final double x;
  final double y;
  final double z;
  final double radius;
  final long weight;
  final @Nullable String wall;

  private Disk(
      String id, double x, double y, double z, double radius, long weight, @Nullable String wall) {
    this.id = id;
    this.x = x;
    this.y = y;
    this.z = z;
    this.radius = radius;
    this.weight = weight;
    this.wall = wall;
  }

  /** Returns a disk of weight 1 and of the solver's common radius. */
  public static Disk at(String id, double x, double y) {
    return new Disk(Objects.requireNonNull(id, "id"), x, y, Double.NaN, Double.NaN, 1, null);
  }

  /**
   * Returns this disk with its own radius; on WGS84, in metres. A radius of 0 is a point.
   *
   * @throws IllegalArgumentException if the radius is negative or NaN
   */
  public Disk withRadius(double radius) {
    if (!(radius >= 0)) {
      throw new BadInputException("radius must be at least 0, not " + radius);
    }
    double checked = radius == 0 ? 0 : Limits.checkLength("radius", radius);
    return new Disk(id, x, y, z, checked, weight, wall);
  }

  /**
   * Returns a ball at this height. On WGS84 the height is in metres above the ellipsoid, and the
   * distance between balls is the straight line.
   *
   * @throws IllegalArgumentException if the height is not finite
   */
  public Disk withZ(double z) {
    return new Disk(id, x, y, Limits.checkCoordinate("z", z), radius, weight, wall);
  }

  /** Returns this disk with a weight, which must be at least 1. */
  public Disk withWeight(long weight) {
    return new Disk(id, x, y, z, radius, weight, wall);
  }

  /**
   * Returns this ball on the upright wall of that name. A wall runs through the two of its balls
   * that are farthest apart when seen from above, and no ball may be off it by more than a
   * thousandth of that span.
   */
  public Disk onWall(String wall) {
    return new Disk(id, x, y, z, radius, weight, Objects.requireNonNull(wall, "wall"));
  }
}
