package io.github.diskclique;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One point of the input: the centre of a disk or a ball. Immutable. */
public final class Member {
  private final String id;
  private final double x;
  private final double y;
  private final double z;
  private final double radius;
  private final long weight;

  Member(String id, double x, double y, double z, double radius, long weight) {
    this.id = id;
    this.x = x;
    this.y = y;
    this.z = z;
    this.radius = radius;
    this.weight = weight;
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

  /** Returns the radius; for equal disks, half the distance. */
  public double radius() {
    return radius;
  }

  /** Returns the point's own weight. */
  public long weight() {
    return weight;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member that
        && id.equals(that.id)
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0
        && Double.compare(radius, that.radius) == 0
        && weight == that.weight;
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
