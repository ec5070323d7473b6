package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Carries polygons across the meridian at which longitudes jump, or a map is cut. Moving the
 * vertices alone would turn a polygon that crosses it, or is wider than half the world, into its
 * complement.
 */
final class Antimeridian {
  private static final int MAX_HALVINGS = 8;

  /** About a tenth of a millimetre, which keeps a vertex on its own side of a cut. */
  private static final double BESIDE_CUT = 1e-9;

  private Antimeridian() {}

  /** Returns a copy with each vertex moved. */
  static Geometry moved(Geometry geometry, UnaryOperator<Coordinate> move) {
    Geometry copy = geometry.copy();
    for (Coordinate vertex : copy.getCoordinates()) {
      vertex.setCoordinate(move.apply(vertex));
    }
    copy.geometryChanged();
    return copy;
  }

  /** Returns the position with the longitude that is within half a turn of the given one. */
  static Coordinate near(double longitude, Coordinate position) {
    return new Coordinate(position.x + 360 * Math.rint((longitude - position.x) / 360), position.y);
  }

  /** Returns a map's polygons in degrees, with longitudes that run on past 180 and never jump. */
  static Geometry onGlobe(Geometry polygons, UnaryOperator<Coordinate> toLonLat) {
    Coordinate[] onMap = polygons.getCoordinates();
    Geometry copy = moved(polygons, toLonLat);
    Coordinate[] path = copy.getCoordinates();
    for (int i = 1; i < path.length; i++) {
      double reached = follow(onMap[i - 1], path[i - 1].x, onMap[i], path[i], toLonLat, 0);
      path[i].setCoordinate(near(reached, path[i]));
    }
    copy.geometryChanged();
    if (!parts(copy).stream().allMatch(part -> part.getExteriorRing().isClosed())) {
      throw new InvalidInputException(
          "the polygon surrounds a pole; save it in the system of the index");
    }
    return copy;
  }

  /** Projects polygons in degrees, in pieces if they lie on both sides of the map's cut. */
  static Geometry onMap(Geometry polygons, MapProjection projection) {
    Envelope extent = polygons.getEnvelopeInternal();
    double west = projection.centralMeridian() - 180;
    west += 360 * Math.floor((extent.getMinX() - west) / 360);
    if ((extent.getMinX() > west && extent.getMaxX() < west + 360) || !projection.isCut()) {
      return moved(polygons, projection::toMap);
    }
    List<Geometry> pieces = new ArrayList<>();
    for (; west < extent.getMaxX(); west += 360) {
      Envelope sheet = new Envelope(west + BESIDE_CUT, west + 360 - BESIDE_CUT, -91, 91);
      Geometry window = polygons.getFactory().toGeometry(sheet);
      for (Polygon piece :
          parts(OverlayNGRobust.overlay(polygons, window, OverlayNG.INTERSECTION))) {
        pieces.add(moved(piece, projection::toMap));
      }
    }
    // The pieces of a polygon that goes all the way round meet again on the map.
    return pieces.stream().allMatch(Geometry::isValid)
        ? OverlayNGRobust.union(pieces, polygons.getFactory())
        : polygons.getFactory().buildGeometry(pieces);
  }

  /** Returns the longitude that is reached by walking a straight line on the map. */
  private static double follow(
      Coordinate from,
      double fromLongitude,
      Coordinate to,
      Coordinate toOnGlobe,
      UnaryOperator<Coordinate> toLonLat,
      int halvings) {
    Coordinate middle = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
    Coordinate halfway;
    try {
      halfway = near(fromLongitude, toLonLat.apply(middle));
    } catch (InvalidInputException lineLeavesTheMap) {
      return near(fromLongitude, toOnGlobe).x;
    }
    double end = near(halfway.x, toOnGlobe).x;
    if (halvings == MAX_HALVINGS
        || Math.max(Math.abs(halfway.x - fromLongitude), Math.abs(end - halfway.x)) < 90) {
      return end;
    }
    double reached = follow(from, fromLongitude, middle, halfway, toLonLat, halvings + 1);
    return follow(middle, reached, to, toOnGlobe, toLonLat, halvings + 1);
  }

  private static List<Polygon> parts(Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    geometry.apply(new PolygonExtracter(parts));
    parts.removeIf(Polygon::isEmpty);
    return parts;
  }
}
