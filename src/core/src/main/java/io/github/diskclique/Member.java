package io.github.diskclique;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One point of the input: the centre of a disk or a ball. Immutable. */
public final class Member {
  private final String id;
  private final double x;
  private final double y;
  private final double z;
  private final @Nullable Instant time;
  private final double radius;
  private final long weight;
  private final Map<String, String> attributes;

  /**
   * Creates a member, as a finder does, or a test of code that takes one. Nothing is checked.
   *
   * @param z a ball's height, or NaN for a disk
   * @param attributes is kept and not copied, so it must be unmodifiable
   */
  public Member(
      String id,
      double x,
      double y,
      double z,
      @Nullable Instant time,
      double radius,
      long weight,
      Map<String, String> attributes) {
    this.id = id;
    this.x = x;
    this.y = y;
    this.z = z;
    this.time = time;
    this.radius = radius;
    this.weight = weight;
    this.attributes = attributes;
  }

  /** Returns the id that the point was added with. */
  public String id() {
    return id;
  }

  /** Returns x; on WGS84, the longitude from -180 to 180. */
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

  /** Returns the point's time, to the millisecond, if the points have times. */
  public Optional<Instant> time() {
    return Optional.ofNullable(time);
  }

  /** Returns the radius; for equal disks, half the distance. */
  public double radius() {
    return radius;
  }

  /** Returns the point's own weight. */
  public long weight() {
    return weight;
  }

  /**
   * Returns the texts that the point was added with, by name. The map is unmodifiable. From an
   * index it reads the file only when it is asked for a value, and may then throw {@link
   * InvalidIndexException}.
   */
  public Map<String, String> attributes() {
    return attributes;
  }

  /**
   * Returns this point as a disk, to change it or to add it elsewhere. The disk has the radius as
   * its own, so no builder's distance resizes it. It is on no wall.
   */
  public Disk toDisk() {
    Disk disk = Disk.at(id, x, y).withRadius(radius).withWeight(weight).withAttributes(attributes);
    Disk placed = Double.isNaN(z) ? disk : disk.withZ(z);
    return time == null ? placed : placed.withTime(time);
  }

  Member withNoRadius() {
    return new Member(id, x, y, z, time, Double.NaN, weight, attributes);
  }

  /**
   * Returns a new map of strings, numbers and maps, which any JSON library writes as it is: {@code
   * id}, {@code x}, {@code y}, a ball's {@code z}, any {@code time} in ISO form, {@code radius},
   * {@code weight} and {@code attributes}.
   */
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("id", id);
    map.put("x", x);
    map.put("y", y);
    if (!Double.isNaN(z)) {
      map.put("z", z);
    }
    if (time != null) {
      map.put("time", time.toString());
    }
    map.put("radius", radius);
    map.put("weight", weight);
    map.put("attributes", new LinkedHashMap<>(attributes));
    return map;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member that
        && id.equals(that.id)
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0
        && Double.compare(radius, that.radius) == 0
        && Objects.equals(time, that.time)
        && weight == that.weight
        && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, x, y, z, radius, weight);
  }

  @Override
  public String toString() {
    return id + " (" + x + ", " + y + (Double.isNaN(z) ? "" : ", " + z) + ")";
  }
}
