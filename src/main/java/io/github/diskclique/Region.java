package io.github.diskclique;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.CircleArea;
import io.github.diskclique.internal.geometry.PolygonArea;
import io.github.diskclique.internal.geometry.Window;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Where to look for a clique, in the coordinates of the points. A point is in a region when its
 * centre is, boundary included. Immutable, and safe for any number of threads.
 */
public final class Region {
  private static final Region EVERYWHERE = new Region(space -> Window.EVERYTHING);

  private final Function<Space, Area> area;

  private Region(Function<Space, Area> area) {
    this.area = area;
  }

  /** Returns the region that holds every point. */
  public static Region everywhere() {
    return EVERYWHERE;
  }

  /**
   * Returns a rectangle. Bounds may be infinite. On WGS84, {@code minX > maxX} crosses the
   * antimeridian; NaN, and any other minimum above its maximum, is refused when the region is used.
   */
  public static Region window(double minX, double minY, double maxX, double maxY) {
    return new Region(space -> Window.of(space, minX, minY, maxX, maxY));
  }

  /** Returns the envelope's rectangle. An empty envelope holds no point. */
  public static Region window(Envelope envelope) {
    return envelope.isNull()
        ? new Region(space -> Window.NOTHING)
        : window(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
  }

  /**
   * Returns a circle. On WGS84 its radius is a geodesic in metres. A negative radius, or a centre
   * that is no position, is refused when the region is used.
   */
  public static Region circle(double x, double y, double radius) {
    return new Region(space -> CircleArea.of(space, x, y, radius));
  }

  /**
   * Returns a polygon or multipolygon, less its holes. Edges are straight in the points'
   * coordinates. On WGS84 it crosses the antimeridian by running past 180, as from 170 to 190.
   *
   * @throws IllegalArgumentException if the geometry is not polygonal, or not valid
   */
  public static Region polygon(Geometry polygonal) {
    PolygonArea polygon = PolygonArea.of(polygonal);
    return new Region(space -> space.isGeographic() ? polygon.onGlobe() : polygon);
  }

  Area in(Space space) {
    return area.apply(space);
  }
}
