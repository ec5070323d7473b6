package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Longitudes;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Window;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The edges of regions, as lines for a {@link Backdrop}. */
public final class Outlines {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int DEGREES_A_SIDE = 2;

  private Outlines() {}

  /**
   * Returns a window's edges. Those far from the sites, or infinite, are moved just out of view.
   */
  public static Geometry window(Window window, SiteSource source) {
    Box box = window.bounds();
    if (window.crosses()) {
      box = new Box(window.gapEast(), box.minY(), window.gapWest() + 360, box.maxY());
    } else if (!source.disks().space().isGeographic()) {
      Box sites = source.bounds().isEmpty() ? Box.at(0, 0) : source.bounds();
      double far = 2 * (sites.width() + sites.height()) + 20 * source.greatestRadius();
      box =
          box.intersection(
              new Box(
                  sites.minX() - far, sites.minY() - far, sites.maxX() + far, sites.maxY() + far));
    }
    if (box.isEmpty()) {
      return FACTORY.createLineString();
    }
    Envelope rectangle = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    return FACTORY.createLineString(
        rectangle.getDiameter() == 0 ? null : FACTORY.toGeometry(rectangle).getCoordinates());
  }

  /** Returns a circle's edge. On the globe its radius is a geodesic. */
  public static Geometry circle(Space space, double x, double y, double radius) {
    Coordinate[] rim = new Coordinate[360 / DEGREES_A_SIDE + 1];
    for (int i = 0; i < rim.length; i++) {
      // Starting toward the nearer pole keeps the longitudes continuous when the circle holds it.
      double azimuth = i * DEGREES_A_SIDE + (y < 0 ? 180 : 0) + (i == 0 ? 1e-6 : -1e-6);
      if (space.isGeographic()) {
        int wanted = GeodesicMask.STANDARD | GeodesicMask.LONG_UNROLL;
        GeodesicData end = Geodesic.WGS84.Direct(y, Longitudes.wrap(x), azimuth, radius, wanted);
        rim[i] = new Coordinate(end.lon2, end.lat2);
      } else {
        double angle = Math.toRadians(azimuth);
        rim[i] = new Coordinate(x + radius * Math.sin(angle), y + radius * Math.cos(angle));
      }
    }
    return FACTORY.createLineString(radius == 0 ? null : rim);
  }
}
