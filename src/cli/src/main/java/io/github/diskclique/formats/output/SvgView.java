package io.github.diskclique.formats.output;

import io.github.diskclique.Region;
import io.github.diskclique.Space;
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
 * @param window holds every position that the panel shows; its longitudes may run past 180
 * @param span the length of the panel's side, in the unit of distances
 * @param offset takes a position to its distances east and north of the panel's middle
 */
record SvgView(boolean globe, Envelope window, double span, UnaryOperator<Coordinate> offset) {
  /** The panel's side in pixels. */
  static final int SIDE = 460;

  private static final double MARGIN = 1.12;
  private static final double ROUND_THE_GLOBE = 4e7;

  /** Shows a box, whose longitudes may run past 180, and no less than a length across. */
  static SvgView over(Space space, Envelope box, double leastSpan) {
    double x = box.centre().x;
    double y = box.centre().y;
    boolean globe = space.isGeographic();
    double north = globe ? Geodesic.WGS84.Inverse(0, 0, 0, 1).s12 : 1;
    double east = globe ? north * Math.max(Math.cos(Math.toRadians(y)), 1e-9) : 1;
    double span =
        MARGIN * Math.max(leastSpan, Math.max(box.getWidth() * east, box.getHeight() * north));
    double halfWidth = span / east / 2;
    double halfHeight = span / north / 2;
    return new SvgView(
        globe,
        Region.window(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight).bounds(space),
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
          new Envelope(centre.x - span, centre.x + span, centre.y - span, centre.y + span),
          span,
          at -> new Coordinate(at.x - centre.x, at.y - centre.y));
    }
    return new SvgView(
        true,
        Region.circle(centre.x, centre.y, Math.min(span, ROUND_THE_GLOBE)).bounds(space),
        span,
        at -> {
          GeodesicData path = Geodesic.WGS84.Inverse(centre.y, centre.x, at.y, at.x);
          double azimuth = Math.toRadians(path.azi1);
          return new Coordinate(path.s12 * Math.sin(azimuth), path.s12 * Math.cos(azimuth));
        });
  }

  boolean mayShow(double x, double y) {
    return window.contains(x, y) || (globe && window.contains(x + 360, y));
  }

  /** Returns a position's pixel, counted from the panel's top left corner. */
  Coordinate pixel(double x, double y) {
    Coordinate away = offset.apply(new Coordinate(x, y));
    return new Coordinate(SIDE / 2.0 + pixels(away.x), SIDE / 2.0 - pixels(away.y));
  }

  /** Returns the parts of some lines that are in view, in pieces short enough to draw straight. */
  List<LineString> clip(Geometry lines) {
    List<LineString> parts = new ArrayList<>();
    if (lines.isEmpty() || window.getWidth() == 0) {
      return parts;
    }
    for (double turn : globe ? new double[] {-360, 0, 360} : new double[] {0}) {
      Envelope seen = new Envelope(window);
      seen.translate(turn, 0);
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
