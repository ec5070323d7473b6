package io.github.diskclique;

import io.github.diskclique.internal.geometry.Limits;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A point that has more than a position and a weight: attributes, its own radius, a time, a height
 * that makes it a ball, or a wall. Immutable.
 *
 * <pre>{@code
 * Disk.at("T-1", 4.35, 50.84).withRadius(800).withAttribute("radio", "LTE")
 * Disk.at("sensor-4", 12.5, 3).withZ(2.8).withRadius(6).onWall("north")
 * }</pre>
 */
public final class Disk {
  private final String id;
  private final double x;
  private final double y;
  private final double z;
  private final @Nullable Instant time;
  private final double radius;
  private final long weight;
  private final @Nullable String wall;
  private final Map<String, String> attributes;

  private Disk(
      String id,
      double x,
      double y,
      double z,
      @Nullable Instant time,
      double radius,
      long weight,
      @Nullable String wall,
      Map<String, String> attributes) {
    this.id = id;
    this.x = x;
    this.y = y;
    this.z = z;
    this.time = time;
    this.radius = radius;
    this.weight = weight;
    this.wall = wall;
    this.attributes = attributes;
  }

  /**
   * Returns a disk of weight 1 and of its builder's common radius. Its position is {@linkplain
   * #checkPosition checked} when it is added, since only then is its space known.
   *
   * @throws InvalidInputException if the id is too long, or is not valid Unicode
   */
  public static Disk at(String id, double x, double y) {
    return new Disk(Limits.checkId(id), x, y, Double.NaN, null, Double.NaN, 1, null, Map.of());
  }

  /**
   * Refuses a position that no point of a space may have, as adding a disk there would.
   *
   * @throws InvalidInputException if a coordinate is not finite, or is out of range
   */
  public static void checkPosition(Space space, double x, double y) {
    Limits.checkX(Objects.requireNonNull(space, "space"), x);
    Limits.checkY(space, y);
  }

  /**
   * Returns this disk with its own radius; on WGS84, in metres. A radius of 0 is a point.
   *
   * @throws InvalidInputException if the radius is negative or NaN
   */
  public Disk withRadius(double radius) {
    try {
      return new Disk(id, x, y, z, time, Limits.checkRadius(radius), weight, wall, attributes);
    } catch (InvalidInputException e) {
      throw Limits.naming(id, e);
    }
  }

  /**
   * Returns a ball at this height. On WGS84 the height is in metres above the ellipsoid, and the
   * distance between balls is the straight line.
   *
   * @throws InvalidInputException if the height is not finite
   */
  public Disk withZ(double z) {
    try {
      return new Disk(
          id, x, y, Limits.checkCoordinate("z", z), time, radius, weight, wall, attributes);
    } catch (InvalidInputException e) {
      throw Limits.naming(id, e);
    }
  }

  /**
   * Returns this disk at a time, which is kept to the millisecond.
   *
   * @throws LimitExceededException if it is outside the years 0 to 9999
   */
  public Disk withTime(Instant time) {
    try {
      Instant checked = Limits.checkTime(Objects.requireNonNull(time, "time"));
      return new Disk(id, x, y, z, checked, radius, weight, wall, attributes);
    } catch (InvalidInputException e) {
      throw Limits.naming(id, e);
    }
  }

  /**
   * Returns this disk with a weight.
   *
   * @throws InvalidInputException if it is below 1, or above the limit on all weights together
   */
  public Disk withWeight(long weight) {
    try {
      Limits.checkRoom(0, 0, weight);
    } catch (InvalidInputException e) {
      throw Limits.naming(id, e);
    }
    return new Disk(id, x, y, z, time, radius, weight, wall, attributes);
  }

  /**
   * Returns this ball on the upright wall of that name. A wall runs through the two of its balls
   * that are farthest apart when seen from above, and no ball may be off it by more than a
   * thousandth of that span.
   */
  public Disk onWall(String wall) {
    return new Disk(
        id, x, y, z, time, radius, weight, Objects.requireNonNull(wall, "wall"), attributes);
  }

  /** Returns this disk with a named text, which its {@link Member} gives back. */
  public Disk withAttribute(String name, String value) {
    return withAttributes(Collections.singletonMap(Objects.requireNonNull(name, "name"), value));
  }

  /** Returns this disk with several more attributes. Each replaces any of the same name. */
  public Disk withAttributes(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(attributes);
    Objects.requireNonNull(more, "attributes")
        .forEach(
            (name, value) ->
                all.put(
                    Objects.requireNonNull(name, "an attribute's name"),
                    Objects.requireNonNull(value, () -> "the value of the attribute " + name)));
    return new Disk(id, x, y, z, time, radius, weight, wall, Collections.unmodifiableMap(all));
  }

  /** Returns the id. */
  public String id() {
    return id;
  }

  /** Returns x; on WGS84, the longitude. */
  public double x() {
    return x;
  }

  /** Returns y; on WGS84, the latitude. */
  public double y() {
    return y;
  }

  /** Returns a ball's height, or NaN for a disk. */
  public double z() {
    return z;
  }

  /** Returns the time, if it has one. */
  public Optional<Instant> time() {
    return Optional.ofNullable(time);
  }

  /** Returns the disk's own radius, or NaN if it takes its builder's. */
  public double radius() {
    return radius;
  }

  /** Returns the weight. */
  public long weight() {
    return weight;
  }

  /** Returns the name of a ball's wall, if it is on one. */
  public Optional<String> wall() {
    return Optional.ofNullable(wall);
  }

  /** Returns the attributes, in the order in which they were given. The map is unmodifiable. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns the same values, unchecked, with NaN for a radius that it lacks. */
  Member toMember() {
    return new Member(id, x, y, z, time, radius, weight, attributes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Disk that
        && toMember().equals(that.toMember())
        && Objects.equals(wall, that.wall);
  }

  @Override
  public int hashCode() {
    return toMember().hashCode();
  }

  @Override
  public String toString() {
    return (Double.isNaN(z) ? "Disk " : "Ball ")
        + id
        + (" (" + x + ", " + y + (Double.isNaN(z) ? "" : ", " + z) + ")")
        + (time == null ? "" : ", at " + time)
        + (Double.isNaN(radius) ? "" : ", radius " + radius)
        + (weight == 1 ? "" : ", weight " + weight)
        + (wall == null ? "" : ", on wall " + wall)
        + (attributes.isEmpty() ? "" : ", " + attributes);
  }
}
