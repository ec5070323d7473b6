package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.LonLatTransform;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Watches the points of a layer go by, for signs that their numbers were misunderstood. */
final class CoordinateCheck {
  private static final double MAX_SCALE_ERROR = 0.05;

  /** Small round numbers are what people make up, and radians are neither. */
  private static final double MIN_RADIANS = 0.05;

  private final CoordinateSystem system;
  private final boolean isScaled;
  private final Set<Doubt> allowed;
  private final Envelope bounds = new Envelope();

  /** The westmost, eastmost, southmost and northmost points, where a map is least true. */
  private final Coordinate[] extremes = new Coordinate[4];

  private long count;
  private long likelierSwapped;

  /** At n, the coordinates that have n decimals or more. A point has two. */
  private final long[] withDecimals = new long[6];

  CoordinateCheck(CoordinateSystem system, boolean isScaled, Set<Doubt> allowed) {
    this.system = system;
    this.isScaled = isScaled;
    this.allowed = allowed;
  }

  void add(Coordinate point) {
    if (point.x == 0 && point.y == 0) {
      return;
    }
    count++;
    likelierSwapped += isLikelierSwapped(point.x, point.y) ? 1 : 0;
    countDecimals(point.x);
    countDecimals(point.y);
    if (!bounds.contains(point)) {
      bounds.expandToInclude(point);
      extremes[0] = point.x == bounds.getMinX() ? point : extremes[0];
      extremes[1] = point.x == bounds.getMaxX() ? point : extremes[1];
      extremes[2] = point.y == bounds.getMinY() ? point : extremes[2];
      extremes[3] = point.y == bounds.getMaxY() ? point : extremes[3];
    }
  }

  /** After the last point, refuses what is in doubt, and notes what is only loosely placed. */
  void check(Consumer<String> notes) {
    Space space = system.space();
    if (count == 0 || space.crs().isEmpty()) {
      return;
    }
    if (system.isInDegrees()) {
      checkAngles();
    } else if (space.isGeographic() ? isWithin(0.0033, 0.00081) : looksLikeDegrees()) {
      // The former is where Web Mercator puts 360 by 90 metres.
      throw Doubt.DEGREES_AS_PLANE.refusal("they are read as " + system);
    }
    LonLatTransform.of(space)
        .ifPresentOrElse(
            transform -> checkMap(transform).ifPresent(notes),
            () ->
                notes.accept(
                    "the projection of "
                        + system
                        + " is not supported, so its scale is unchecked and the points have no longitude and latitude; distances on its plane are right"));
  }

  /** Refuses a plane of unknown place if its numbers are degrees, and the distance is not. */
  void checkDistance(double distance) {
    boolean isLong = distance >= 10 || (distance >= 1 && mostHaveDecimals(4));
    // Such a distance joins every point, so that weaker signs of degrees will do.
    boolean isAbsurd = bounds.maxExtent() > 0 && distance >= 10 * bounds.maxExtent();
    boolean mayBeDegrees = isWithin(360, 90) && mostHaveDecimals(isAwayFromOrigin() ? 2 : 4);
    if (count > 0 && (((isLong || isAbsurd) && looksLikeDegrees()) || (isAbsurd && mayBeDegrees))) {
      throw Doubt.DEGREES_AS_PLANE.refusal("the distance would be in degrees too");
    }
  }

  private void countDecimals(double value) {
    double power = 1;
    for (int decimals = 1; decimals < withDecimals.length; decimals++, power *= 10) {
      withDecimals[decimals] += Math.rint(value * power) / power != value ? 1 : 0;
    }
  }

  private boolean mostHaveDecimals(int decimals) {
    return withDecimals[decimals] > count;
  }

  private void checkAngles() {
    if (likelierSwapped > 0.9 * count && isWithin(90, 90)) {
      Doubt.SWAPPED.raise(allowed, "the points lie in polar regions or the open sea");
    }
    if (!isScaled
        && isWithin(2 * Math.PI, Math.PI / 2)
        && !isWithin(MIN_RADIANS, MIN_RADIANS)
        && mostHaveDecimals(5)) {
      Doubt.RADIANS.raise(allowed, "as degrees, the points lie in the sea off West Africa");
    }
  }

  /** Swapping sends the Americas and South Asia to the poles, and western Europe off Somalia. */
  private static boolean isLikelierSwapped(double x, double y) {
    boolean polar = y < -60 || y > 72;
    boolean indianOcean = y > -3.5 && y < 12 && x > 46 + 0.6 * Math.max(y, 0);
    return (polar || indianOcean) && x > -56 && x < 72;
  }

  /** A floor plan also has small numbers, but they start near 0 or have few decimals. */
  private boolean looksLikeDegrees() {
    boolean worldwide = bounds.getMinX() < -100 && bounds.getMaxX() > 100 && isWithin(180, 90);
    boolean oneTown = bounds.maxExtent() > 0 && bounds.maxExtent() < 1 && !isWithin(30, 30);
    return isWithin(360, 90)
        && (oneTown || (withDecimals[3] >= count && (isAwayFromOrigin() || worldwide)));
  }

  private boolean isAwayFromOrigin() {
    return bounds.distance(new Envelope(0, 0, 0, 0)) > bounds.maxExtent() / 2;
  }

  private boolean isWithin(double maxX, double maxY) {
    return new Envelope(-maxX, maxX, -maxY, maxY).contains(bounds);
  }

  /** Checks the scale, and returns a note if the datum is loose where the points lie. */
  private Optional<String> checkMap(LonLatTransform transform) {
    double worst = 1;
    try {
      for (Coordinate point : extremes) {
        double scale =
            transform.scaleAt(point.x, point.y, system.space().metresPerUnit().orElseThrow());
        worst = Math.abs(scale - 1) > Math.abs(worst - 1) ? scale : worst;
      }
    } catch (InvalidInputException offTheMap) {
      Doubt.SCALE.raise(allowed, system + " may be the wrong system: " + offTheMap.getMessage());
      return Optional.empty();
    }
    if (Math.abs(worst - 1) > MAX_SCALE_ERROR) {
      Doubt.SCALE.raise(
          allowed, String.format(Locale.ROOT, "that of %s reaches %.3f", system, worst));
    }
    return Stream.of(extremes)
        .flatMap(point -> transform.doubtAt(system, point.x, point.y).stream())
        .findFirst();
  }
}
