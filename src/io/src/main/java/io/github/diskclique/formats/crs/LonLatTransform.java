package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import java.util.Optional;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Converts between a space's coordinates and WGS84. Safe for any number of threads. */
public final class LonLatTransform {
  private static final double STEP_METRES = 100;

  private final @Nullable MapProjection projection;
  private final GeodeticDatum datum;

  private LonLatTransform(@Nullable MapProjection projection, GeodeticDatum datum) {
    this.projection = projection;
    this.datum = datum;
  }

  /** Returns the transform, or nothing if the space's place on the earth is unknown. */
  public static Optional<LonLatTransform> of(Space space) {
    if (space.isGeographic()) {
      return datumOf(space).map(datum -> new LonLatTransform(null, datum));
    }
    return CoordinateSystem.definitionOf(space)
        .flatMap(
            definition ->
                MapProjection.of(definition)
                    .map(projection -> new LonLatTransform(projection, definition.datum())));
  }

  static Optional<GeodeticDatum> datumOf(Space space) {
    return space.equals(Space.WGS84)
        ? Optional.of(GeodeticDatum.WGS84)
        : CoordinateSystem.definitionOf(space).map(ProjDefinition::datum);
  }

  /** Returns why positions that should be longitudes and latitudes are not, or may be off. */
  public static Optional<String> doubtAbout(Space space) {
    Optional<LonLatTransform> transform = of(space);
    if (transform.isPresent()) {
      return transform.get().datum.isTied()
          ? Optional.empty()
          : Optional.of(CoordinateSystem.looseDatum("the datum"));
    }
    return Optional.of(
        "the positions are the plane's own x and y, not longitude and latitude, since "
            + (space.crs().isEmpty()
                ? "its coordinate system is unknown; PointFile.crs names the input's"
                : "its projection is not supported"));
  }

  /** Returns a warning if a position lies beyond the places where the datum is tied to WGS84. */
  public Optional<String> doubtAt(CoordinateSystem system, double x, double y) {
    return datum.errorAt(onOwnDatum(x, y)) > 0
        ? Optional.of(CoordinateSystem.looseDatum("where the points lie, the datum of " + system))
        : Optional.empty();
  }

  /**
   * Returns the longitude as x and the latitude as y.
   *
   * @throws InvalidInputException if the position is outside the projection's domain
   */
  public Coordinate toLonLat(double x, double y) {
    return datum.toWgs84(onOwnDatum(x, y));
  }

  /** Returns the map's length over the ground's at a position, in its least true direction. */
  public double scaleAt(double x, double y, double metresPerUnit) {
    if (projection == null) {
      return 1;
    }
    // Unshifted, since two shifts may meet between the ends of a step.
    Coordinate from = onOwnDatum(x, y);
    double step = STEP_METRES / metresPerUnit;
    double worst = 1;
    for (int eighth = 0; eighth < 8; eighth++) {
      double angle = Math.PI * eighth / 8;
      Coordinate to = onOwnDatum(x + step * Math.cos(angle), y + step * Math.sin(angle));
      double scale = STEP_METRES / Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x).s12;
      worst = Math.abs(scale - 1) > Math.abs(worst - 1) ? scale : worst;
    }
    return worst;
  }

  private Coordinate onOwnDatum(double x, double y) {
    Coordinate position = new Coordinate(x, y);
    return projection == null ? position : projection.toGlobe(position);
  }
}
