package io.github.diskclique.formats.output;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Region;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What a picture shows behind its groups.
 *
 * @param outline the lines round the region that was searched, or none if it was everywhere; on the
 *     globe they run past 180 to cross the antimeridian
 */
public record Backdrop(CliqueFinder points, Geometry outline) {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int DEGREES_A_SIDE = 2;

  /** Shows the points with no region. */
  public static Backdrop of(CliqueFinder points) {
    return new Backdrop(points, FACTORY.createLineString());
  }

  /** Shows a window's edges. Those far from the points, or infinite, are moved just out of view. */
  public static Backdrop ofWindow(CliqueFinder points, Region window) {
    Envelope box = window.bounds(points.space());
    if (!points.space().isGeographic()) {
      Envelope near = points.bounds().isNull() ? new Envelope(0, 0, 0, 0) : points.bounds();
      near.expandBy(2 * (near.getWidth() + near.getHeight()) + 10 * points.distance());
      box = box.intersection(near);
    }
    return box.getDiameter() == 0
        ? of(points)
        : new Backdrop(points, FACTORY.createLineString(FACTORY.toGeometry(box).getCoordinates()));
  }

  /** Shows a circle's edge. On the globe its radius is a geodesic. */
  public static Backdrop ofCircle(CliqueFinder points, double x, double y, double radius) {
    Coordinate[] rim = new Coordinate[360 / DEGREES_A_SIDE + 1];
    for (int i = 0; i < rim.length; i++) {
      // Starting toward the nearer pole keeps the longitudes continuous when the circle holds it.
      double azimuth = i * DEGREES_A_SIDE + (y < 0 ? 180 : 0) + (i == 0 ? 1e-6 : -1e-6);
      if (points.space().isGeographic()) {
        int wanted = GeodesicMask.STANDARD | GeodesicMask.LONG_UNROLL;
        GeodesicData end =
            Geodesic.WGS84.Direct(y, Math.IEEEremainder(x, 360), azimuth, radius, wanted);
        rim[i] = new Coordinate(end.lon2, end.lat2);
      } else {
        double angle = Math.toRadians(azimuth);
        rim[i] = new Coordinate(x + radius * Math.sin(angle), y + radius * Math.cos(angle));
      }
    }
    return radius == 0 ? of(points) : new Backdrop(points, FACTORY.createLineString(rim));
  }
}
