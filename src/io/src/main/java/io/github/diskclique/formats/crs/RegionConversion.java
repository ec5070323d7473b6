package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Decimals;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Brings polygons into the space of an index. Vertices are converted, and edges are then straight
 * in that space. A datum is shifted only if the two differ, and a polygon that is in the index's
 * own system, however it is spelt, keeps every digit.
 */
public final class RegionConversion {
  /** Two descriptions of one projection move a vertex by less than this. */
  private static final double SAME_SYSTEM_METRES = 1e-3;

  /** A shift would swing a vertex beyond this latitude round the pole. */
  private static final double POLAR = 89.9;

  private final CoordinateSystem source;
  private final Space target;
  private final DoubleConsumer errors;

  private RegionConversion(CoordinateSystem source, Space target, DoubleConsumer errors) {
    this.source = source;
    this.target = target;
    this.errors = errors;
  }

  /**
   * Returns the conversion of valid polygons, for one thread.
   *
   * @param errors takes, for each vertex, how many metres a rough shift may be off there
   * @throws InvalidInputException if the systems differ, and the place of either is unknown
   */
  public static UnaryOperator<Geometry> between(
      CoordinateSystem source, Space target, DoubleConsumer errors) {
    return new RegionConversion(source, target, errors).choose();
  }

  private UnaryOperator<Geometry> choose() {
    if (!target.isGeographic() && (source.space().equals(target) || isNameOfTarget())) {
      return UnaryOperator.identity();
    }
    GeodeticDatum from = source.datum().orElseThrow(this::impossible);
    if (target.isGeographic()) {
      return onGlobe(shift(from, LonLatTransform.datumOf(target).orElseThrow(this::impossible)));
    }
    ProjDefinition map = CoordinateSystem.definitionOf(target).orElseThrow(this::impossible);
    if (from.mayBe(map.datum())
        && CoordinateSystem.definitionOf(source.space()).filter(map::isSameMapAs).isPresent()) {
      return UnaryOperator.identity();
    }
    MapProjection projection = MapProjection.of(map).orElseThrow(this::impossible);
    UnaryOperator<Geometry> unshifted = onGlobe(UnaryOperator.identity());
    UnaryOperator<Geometry> shifted = onGlobe(shift(from, map.datum()));
    double tolerance = SAME_SYSTEM_METRES / map.metresPerUnit();
    boolean mayBeSame = !source.space().isGeographic() && from.mayBe(map.datum());
    // Rounding on the way there and back would move an edge off the points that lie on it.
    return polygon ->
        mayBeSame
                && Antimeridian.onMap(unshifted.apply(polygon), projection)
                    .equalsExact(polygon, tolerance)
            ? polygon
            : Antimeridian.onMap(shifted.apply(polygon), projection);
  }

  /** An index keeps just the name of a system whose projection its writer did not know. */
  private boolean isNameOfTarget() {
    return target.crs().equals(Optional.of(source.toString()))
        && target.metresPerUnit().equals(source.space().metresPerUnit());
  }

  private UnaryOperator<Geometry> onGlobe(UnaryOperator<Coordinate> shift) {
    if (source.space().isGeographic()) {
      return polygon ->
          Antimeridian.moved(
              inDegrees(polygon), vertex -> Antimeridian.near(vertex.x, shift.apply(vertex)));
    }
    MapProjection projection =
        CoordinateSystem.definitionOf(source.space())
            .flatMap(MapProjection::of)
            .orElseThrow(this::impossible);
    return polygon ->
        Antimeridian.onGlobe(polygon, vertex -> shift.apply(projection.toGlobe(vertex)));
  }

  private UnaryOperator<Coordinate> shift(GeodeticDatum from, GeodeticDatum to) {
    if (from.isSameAs(to)) {
      return UnaryOperator.identity();
    }
    return vertex -> {
      if (!from.reachesWgs84() || !to.reachesWgs84()) {
        throw impossible();
      }
      if (Math.abs(vertex.y) > POLAR) {
        return vertex;
      }
      errors.accept(from.errorAt(vertex) + to.errorAt(vertex));
      return to.fromWgs84(from.toWgs84(vertex));
    };
  }

  private Geometry inDegrees(Geometry polygon) {
    return Antimeridian.moved(polygon, vertex -> checked(source.toSpace(vertex)));
  }

  private static Coordinate checked(Coordinate vertex) {
    // Rounding leaves many world maps a hair beyond the poles.
    if (!(Math.abs(vertex.x) <= 720 && Math.abs(vertex.y) < 90.001)) {
      throw new InvalidInputException(
          Decimals.text(vertex.x)
              + ", "
              + Decimals.text(vertex.y)
              + " is no longitude and latitude, and the file declares no other system");
    }
    return vertex;
  }

  private InvalidInputException impossible() {
    return new InvalidInputException(
        "cannot convert between "
            + source
            + " and "
            + target
            + "; save the polygons in the system of the index");
  }
}
