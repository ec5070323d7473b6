package io.github.diskclique.formats.crs;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.work.BadInputException;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Converts between a space's coordinates and WGS84. Safe for any number of threads. */
public final class LonLatTransform {
  private static final LonLatTransform IDENTITY =
      new LonLatTransform(UnaryOperator.identity(), UnaryOperator.identity());
  private static final double STEP_METRES = 100;

  /** Systems that proj4j and its table put kilometres from where PROJ does. */
  private static final Set<String> MISPLACED =
      Set.of(
          "EPSG:2065",
          "EPSG:3167",
          "EPSG:5513",
          "EPSG:6871",
          "EPSG:8044",
          "EPSG:26591",
          "EPSG:26592");

  private final UnaryOperator<Coordinate> toLonLat;
  private final UnaryOperator<Coordinate> fromLonLat;

  private LonLatTransform(
      UnaryOperator<Coordinate> toLonLat, UnaryOperator<Coordinate> fromLonLat) {
    this.toLonLat = toLonLat;
    this.fromLonLat = fromLonLat;
  }

  /** Returns the transform, or nothing if the space's place on the earth is unknown. */
  public static Optional<LonLatTransform> of(Space space) {
    if (space.isGeographic()) {
      return Optional.of(IDENTITY);
    }
    return space
        .crs()
        .filter(crs -> !MISPLACED.contains(crs))
        .flatMap(CoordinateSystem::definitionOf)
        .flatMap(Proj4j::transform);
  }

  /** Returns why positions that should be longitudes and latitudes are not, or may be off. */
  public static Optional<String> doubtAbout(Space space) {
    return of(space).isPresent()
        ? Optional.empty()
        : Optional.of(
            "the positions are the plane's own x and y, not longitude and latitude, since "
                + (space.crs().isEmpty()
                    ? "its coordinate system is unknown; --crs names the input's"
                    : "its projection is not supported"));
  }

  /**
   * Returns the longitude as x and the latitude as y.
   *
   * @throws IllegalArgumentException if the position is outside the projection's domain
   */
  public Coordinate toLonLat(double x, double y) {
    return toLonLat.apply(new Coordinate(x, y));
  }

  /**
   * Returns the position in the space's coordinates.
   *
   * @throws IllegalArgumentException if the position is outside the projection's domain
   */
  public Coordinate fromLonLat(double longitude, double latitude) {
    return fromLonLat.apply(new Coordinate(longitude, latitude));
  }

  /** Returns the map's length over the ground's at a position, in its least true direction. */
  public double scaleAt(double x, double y, double metresPerUnit) {
    Coordinate from = toLonLat(x, y);
    double step = STEP_METRES / metresPerUnit;
    double worst = 1;
    for (int eighth = 0; eighth < 8; eighth++) {
      double angle = Math.PI * eighth / 8;
      Coordinate to = toLonLat(x + step * Math.cos(angle), y + step * Math.sin(angle));
      double scale = STEP_METRES / Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x).s12;
      worst = Math.abs(scale - 1) > Math.abs(worst - 1) ? scale : worst;
    }
    return worst;
  }

  /** A class of its own, so that proj4j is loaded only for a projected system. */
  private static final class Proj4j {
    static Optional<LonLatTransform> transform(ProjDefinition definition) {
      try {
        Optional<String> parameters = definition.forProj4j();
        if (parameters.isEmpty()) {
          return Optional.empty();
        }
        CRSFactory factory = new CRSFactory();
        CoordinateReferenceSystem map = factory.createFromParameters(null, parameters.get());
        // With no known shift, latitudes are best left on the map's own ellipsoid.
        CoordinateReferenceSystem globe =
            definition.hasKnownDatum()
                ? factory.createFromParameters(null, "+proj=longlat +datum=WGS84")
                : map.createGeographic();
        return Optional.of(
            new LonLatTransform(
                operator(new BasicCoordinateTransform(map, globe), map),
                operator(new BasicCoordinateTransform(globe, map), map)));
      } catch (Proj4jException | IllegalArgumentException | IllegalStateException unsupported) {
        return Optional.empty();
      }
    }

    private static UnaryOperator<Coordinate> operator(CoordinateTransform transform, Object lock) {
      return from -> {
        ProjCoordinate to = new ProjCoordinate();
        try {
          // Some projections keep intermediate results in fields.
          synchronized (lock) {
            transform.transform(new ProjCoordinate(from.x, from.y), to);
          }
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
          throw outside(from);
        }
        if (!Double.isFinite(to.x) || !Double.isFinite(to.y)) {
          throw outside(from);
        }
        return new Coordinate(to.x, to.y);
      };
    }

    private static IllegalArgumentException outside(Coordinate position) {
      return new BadInputException(
          "the position "
              + AsTyped.text(position.x)
              + ", "
              + AsTyped.text(position.y)
              + " is outside the projection's domain");
    }
  }
}
