package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.output.Backdrop;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * The one region of a question, which is everywhere unless a parameter says otherwise. Its spelling
 * is checked at once, and its meaning when the space is known.
 */
public final class RegionParameter {
  /** A centre, and a radius that is written like a distance. A new point may have none. */
  record Circle(double x, double y, @Nullable Length radius) {
    static Circle parse(String text, boolean needsRadius) {
      String[] parts = text.split(",", -1);
      if (parts.length != 3 && (needsRadius || parts.length != 2)) {
        throw new InvalidInputException(
            "expected " + (needsRadius ? "" : "X,Y or ") + "X,Y,R, not '" + text + "'");
      }
      double[] centre = Bbox.numbers(parts[0] + "," + parts[1], "X,Y");
      return new Circle(
          centre[0], centre[1], parts.length == 3 ? Length.parse(parts[2].strip()) : null);
    }

    double radiusIn(Space space) {
      return Objects.requireNonNull(radius).in(space);
    }
  }

  private final Parameters parameters;
  private final @Nullable Bbox bbox;
  private final @Nullable Circle circle;
  private final @Nullable Geometry polygon;

  public RegionParameter(Parameters parameters) {
    parameters.allowOneOf("bbox", "circle", "polygon", "windows", "regions");
    this.parameters = parameters;
    this.bbox = parameters.read("bbox", Bbox::parse);
    this.circle = parameters.read("circle", text -> Circle.parse(text, true));
    this.polygon = parameters.read("polygon", RegionParameter::parseWkt);
  }

  /** Returns the region with its period, or refuses it as a mistake in its parameter. */
  public Region in(Space space) {
    Region place =
        parameters.check(
            circle != null ? "circle" : polygon != null ? "polygon" : "bbox",
            () -> {
              Region region = unchecked(space);
              region.bounds(space);
              return region;
            });
    return during(place);
  }

  /** Returns any region, narrowed to the period. */
  public Region during(Region place) {
    Instant from = parameters.time("from");
    Instant before = parameters.time("before");
    return parameters.check("before", () -> place.during(from, before));
  }

  /** Refuses a period that these points cannot have, and returns it as a region. */
  public Region period(CliqueFinder points) {
    parameters.needTimes(points, "from", "before");
    return during(Region.everywhere());
  }

  public @Nullable DateOrder dateOrder() {
    return parameters.dateOrder();
  }

  /** Returns some points with the region's edge, for a picture. */
  public Backdrop backdrop(CliqueFinder points) {
    Region region = in(points.space());
    if (circle != null) {
      return Backdrop.ofCircle(points, circle.x(), circle.y(), circle.radiusIn(points.space()));
    }
    if (polygon != null) {
      return new Backdrop(points, polygon.getBoundary());
    }
    return bbox == null ? Backdrop.of(points) : Backdrop.ofWindow(points, region);
  }

  private Region unchecked(Space space) {
    if (circle != null) {
      return Region.circle(circle.x(), circle.y(), circle.radiusIn(space));
    }
    if (polygon != null) {
      Bbox.of(polygon.getEnvelopeInternal()).in(space);
      return Region.polygon(polygon);
    }
    return bbox == null ? Region.everywhere() : bbox.in(space);
  }

  private static Geometry parseWkt(String wkt) {
    // A stray semicolon or quotation mark loses nothing, but a ring would.
    if (Geometries.afterWkt(wkt).chars().anyMatch(Character::isDigit)) {
      throw new InvalidInputException(
          "coordinates follow the last bracket; holes go inside it, and several polygons need MULTIPOLYGON");
    }
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException | IllegalArgumentException e) {
      // JTS refuses an open ring with the latter.
      throw new InvalidInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
