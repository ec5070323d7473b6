package io.github.diskclique.internal.geometry;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A closed range of times, which is empty if it ends before it begins. A time is a whole number of
 * milliseconds from 1970. Doubles hold all that are allowed, and their differences, exactly.
 */
public record Period(double first, double last) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  public static final Period ALWAYS = new Period(-INFINITY, INFINITY);
  public static final Period NEVER = new Period(INFINITY, -INFINITY);

  /** Returns the times from one instant to just before another. Null leaves an end open. */
  public static Period of(@Nullable Instant from, @Nullable Instant before) {
    return new Period(
        from == null ? -INFINITY : Math.ceil(from.getNano() / 1e6) + 1e3 * from.getEpochSecond(),
        before == null ? INFINITY : of(before, null).first - 1);
  }

  public static Period at(double time) {
    return new Period(time, time);
  }

  public boolean contains(double time) {
    return time >= first && time <= last;
  }

  public boolean contains(Period other) {
    return other.first >= first && other.last <= last;
  }

  public boolean intersects(Period other) {
    return other.last >= first && other.first <= last;
  }

  public Period union(Period other) {
    return contains(other)
        ? this
        : new Period(Math.min(first, other.first), Math.max(last, other.last));
  }

  public Period intersection(Period other) {
    return contains(other)
        ? other
        : new Period(Math.max(first, other.first), Math.min(last, other.last));
  }
}
