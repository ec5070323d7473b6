package io.github.diskclique.spark;

import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.CoordinateSystem;
import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A {@link Space} in a form that Spark can send to executors, and the way into it.
 *
 * @param system the coordinate system of the rows, or null if they are in the space already
 */
record SpatialReference(
    boolean geographic, String crs, double metresPerUnit, @Nullable String system)
    implements Serializable {

  static SpatialReference of(Space space) {
    return of(space, null);
  }

  static SpatialReference of(String system) {
    return of(CoordinateSystem.parse(system).space(), system);
  }

  private static SpatialReference of(Space space, @Nullable String system) {
    return new SpatialReference(
        space.isGeographic(), space.crs().orElse(""), space.metresPerUnit().orElse(0), system);
  }

  Space space() {
    return geographic
        ? Space.geographic(crs)
        : crs.isEmpty() ? Space.PLANAR : Space.projected(crs, metresPerUnit);
  }

  /** Returns what turns a row's position into one of the space, for one thread. */
  UnaryOperator<Coordinate> conversion() {
    return system == null ? UnaryOperator.identity() : CoordinateSystem.parse(system)::toSpace;
  }
}
