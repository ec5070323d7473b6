package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Ellipsoid;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Window;
import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a square panel of a picture shows.
 *
 * @param window holds every position that the panel shows
 * @param span the length of the panel's side, in the unit of distances
 * @param offset takes a position to its distances east and north of the panel's middle
 */
record SvgView(Window window, double span, UnaryOperator<Coordinate> offset) {
  /** The panel's side in pixels. */
  static final int SIDE = 460;

  private static final double MARGIN = 1.12;

  /** Shows a box, whose longitudes may run past 180, and no less than a length across. */
  static SvgView over(Space space, Box box, double leastSpan) {
    double x = box.minX() + box.width() / 2;
    double y = box.minY() + box.height() / 2;
    boolean globe = space.isGeographic();
    double north = globe ? Ellipsoid.geodesic(0, 0, 1, 0) : 1;
    double east = globe ? north * Math.max(Math.cos(Math.toRadians(y)), 1e-9) : 1;
    double span = MARGIN * Math.max(leastSpan, Math.max(box.width() * east, box.height() * north));
    double halfWidth = span / east / 2;
    double halfHeight = span / north / 2;
    return new SvgView(
        Window.of(space, x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight),
        span,
        at ->
            new Coordinate(
                (globe ? Math.IEEEremainder(at.x - x, 360) : at.x - x) * east, (at.y - y) * north));
  }

  /** Shows all that is within reach of a centre, with distances from the centre true to scale. */
  static SvgView around(Space space, Coordinate centre, double reach) {
    double span = 2 * MARGIN * reach;
    if (!space.isGeographic()) {
      return new SvgView(
          Window.of(space, centre.x - span, centre.y - span, centre.x + span, centre.y + span),
          span,
          at -> new Coordinate(at.x - centre.x, at.y - centre.y));
    }
    return new SvgView(
        Metric.of(space, AsTyped.decimal(span)).reach(Box.at(centre.x, centre.y)),
        span,
        at -> {
          GeodesicData path = Geodesic.WGS84.Inverse(centre.y, centre.x, at.y, at.x);
          double azimuth = Math.toRadians(path.azi1);
          return new Coordinate(path.s12 * Math.sin(azimuth), path.s12 * Math.cos(azimuth));
        });
  }

  /** Returns a position's pixel, counted from the panel's top left corner. */
  Coordinate pixel(double x, double y) {
    Coordinate away = offset.apply(new Coordinate(x, y));
    return new Coordinate(SIDE / 2.0 + pixels(away.x), SIDE / 2.0 - pixels(away.y));
  }

  double pixels(double length) {
    return length / span * SIDE;
  }
}
