package io.github.diskclique.formats.input;

import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.LonLatTransform;
import io.github.diskclique.internal.work.BadInputException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Watches the points go by, and warns where they suggest that the input was misunderstood. */
final class Plausibility {
  private static final double MAX_SCALE_ERROR = 0.01;

  /** Small round numbers are what people make up, and radians are neither. */
  private static final double MIN_RADIANS = 0.05;

  private final CoordinateSystem system;
  private final Envelope bounds = new Envelope();

  /** The westmost, eastmost, southmost and northmost points, where a map is least true. */
  private final Coordinate[] extremes = new Coordinate[4];

  private long count;
  private long veryFinelyGiven;
  private long likelierSwapped;
  private long finelyGiven;

  Plausibility(CoordinateSystem system) {
    this.system = system;
  }

  void add(Coordinate point) {
    if (point.x == 0 && point.y == 0) {
      return;
    }
    count++;
    likelierSwapped += isLikelierSwapped(point.x, point.y) ? 1 : 0;
    finelyGiven += Math.rint(point.x * 100) / 100 != point.x ? 1 : 0;
    veryFinelyGiven += Math.rint(point.x * 1e4) / 1e4 != point.x ? 1 : 0;
    if (!bounds.contains(point)) {
      bounds.expandToInclude(point);
      extremes[0] = point.x == bounds.getMinX() ? point : extremes[0];
      extremes[1] = point.x == bounds.getMaxX() ? point : extremes[1];
      extremes[2] = point.y == bounds.getMinY() ? point : extremes[2];
      extremes[3] = point.y == bounds.getMaxY() ? point : extremes[3];
    }
  }

  void report(Consumer<String> warnings) {
    Space space = system.space();
    if (count == 0) {
      return;
    }
    if (system.isInDegrees()) {
      if (likelierSwapped > 0.9 * count && isWithin(90, 90)) {
        warnings.accept(
            "longitude and latitude look swapped: the points lie in polar regions or the open sea; x is the longitude");
      } else if (looksLikeRadians()) {
        warnings.accept(
            "longitude and latitude look like radians: as degrees, the points lie in the sea off West Africa; multiply them by 180/pi");
      }
    } else if (looksLikeDegrees()) {
      warnings.accept(
          "x and y look like degrees, but are read as "
              + system
              + "; for longitude and latitude, add --crs wgs84");
    } else if (!space.isGeographic() && space.crs().isPresent()) {
      LonLatTransform.of(space)
          .ifPresentOrElse(
              transform -> checkScale(transform, warnings),
              () ->
                  warnings.accept(
                      "the projection of "
                          + system
                          + " is not supported, so its scale is unchecked and the points have no longitude and latitude; distances on its plane are right"));
    }
  }

  /** Swapping sends the Americas and South Asia to the poles, and western Europe off Somalia. */
  private static boolean isLikelierSwapped(double x, double y) {
    boolean polar = y < -60 || y > 72;
    boolean indianOcean = y > -3.5 && y < 12 && x > 46 + 0.6 * Math.max(y, 0);
    return (polar || indianOcean) && x > -56 && x < 72;
  }

  private boolean looksLikeRadians() {
    return isWithin(2 * Math.PI, Math.PI / 2)
        && !isWithin(MIN_RADIANS, MIN_RADIANS)
        && 2 * veryFinelyGiven > count;
  }

  private boolean looksLikeDegrees() {
    if (system.space().isGeographic()) {
      // These are Web Mercator metres after conversion: 360 m is 0.0033 degrees.
      return isWithin(0.0033, 0.00081);
    }
    if (!isWithin(360, 90)) {
      return false;
    }
    // A floor plan also has small numbers, but they start near 0 or have few decimals.
    boolean awayFromOrigin = bounds.distance(new Envelope(0, 0, 0, 0)) > bounds.maxExtent() / 2;
    boolean worldwide = bounds.getMinX() < -100 && bounds.getMaxX() > 100 && isWithin(180, 90);
    boolean oneTown = bounds.maxExtent() > 0 && bounds.maxExtent() < 1 && !isWithin(30, 30);
    return system.space().crs().isPresent()
        || oneTown
        || (2 * finelyGiven >= count && (awayFromOrigin || worldwide));
  }

  private boolean isWithin(double maxX, double maxY) {
    return new Envelope(-maxX, maxX, -maxY, maxY).contains(bounds);
  }

  private void checkScale(LonLatTransform transform, Consumer<String> warnings) {
    double worst = 1;
    try {
      for (Coordinate point : extremes) {
        double scale =
            transform.scaleAt(point.x, point.y, system.space().metresPerUnit().orElseThrow());
        worst = Math.abs(scale - 1) > Math.abs(worst - 1) ? scale : worst;
      }
      Stream.of(extremes)
          .flatMap(point -> transform.doubtAt(system, point.x, point.y).stream())
          .findFirst()
          .ifPresent(warnings);
    } catch (BadInputException e) {
      warnings.accept(system + " may be the wrong system: " + e.getMessage());
      return;
    }
    if (Math.abs(worst - 1) > MAX_SCALE_ERROR) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "the scale of %s reaches %.3f over the data, so distances on its plane are not those on the ground",
              system,
              worst));
    }
  }
}
