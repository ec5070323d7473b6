package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Ellipsoid;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * What a square panel of a picture shows.
 *
 * @param window holds every position that the panel shows
 * @param span the length of the panel's side, in the unit of distances
 * @param offset takes a position to its distances east and north of the panel's middle
 */
record SvgView(boolean globe, Window window, double span, UnaryOperator<Coordinate> offset) {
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
        globe,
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
          false,
          Window.of(space, centre.x - span, centre.y - span, centre.x + span, centre.y + span),
          span,
          at -> new Coordinate(at.x - centre.x, at.y - centre.y));
    }
    return new SvgView(
        true,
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

  /** Returns the parts of some lines that are in view, in pieces short enough to draw straight. */
  List<LineString> clip(Geometry lines) {
    Box box = window.bounds();
    double west = window.crosses() ? window.gapEast() : box.minX();
    double east = window.crosses() ? window.gapWest() + 360 : box.maxX();
    List<LineString> parts = new ArrayList<>();
    if (lines.isEmpty() || west == east) {
      return parts;
    }
    for (double turn : globe ? new double[] {-360, 0, 360} : new double[] {0}) {
      Envelope seen = new Envelope(west + turn, east + turn, box.minY(), box.maxY());
      Geometry inside =
          OverlayNGRobust.overlay(
              lines, lines.getFactory().toGeometry(seen), OverlayNG.INTERSECTION);
      Geometry bent = globe ? Densifier.densify(inside, seen.maxExtent() / 90) : inside;
      LineStringExtracter.getLines(bent, parts);
    }
    parts.removeIf(LineString::isEmpty);
    return parts;
  }

  double pixels(double length) {
    return length / span * SIDE;
  }
}
