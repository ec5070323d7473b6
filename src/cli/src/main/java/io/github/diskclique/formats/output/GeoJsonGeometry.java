package io.github.diskclique.formats.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A JTS geometry as the maps and lists of a GeoJSON one, wound as RFC 7946 asks. */
public final class GeoJsonGeometry {
  private GeoJsonGeometry() {}

  /** Returns the GeoJSON object for a geometry that is not empty. */
  public static Map<String, Object> of(Geometry geometry) {
    String type = geometry.getGeometryType();
    return type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)
        ? object(type, "geometries", parts(geometry).map(GeoJsonGeometry::of).toList())
        : object(type, "coordinates", coordinates(geometry));
  }

  static Map<String, Object> point(Coordinate position) {
    return object("Point", "coordinates", position(position));
  }

  private static Map<String, Object> object(String type, String key, List<?> content) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("type", type);
    object.put(key, content);
    return object;
  }

  private static List<?> coordinates(Geometry geometry) {
    if (geometry instanceof Point) {
      return position(geometry.getCoordinate());
    }
    if (geometry instanceof LineString) {
      return Arrays.stream(geometry.getCoordinates()).map(GeoJsonGeometry::position).toList();
    }
    if (geometry instanceof Polygon polygon) {
      List<Object> rings = new ArrayList<>();
      for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
        boolean shell = i == 0;
        LinearRing ring = shell ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
        boolean wound = Orientation.isCCW(ring.getCoordinates()) == shell;
        rings.add(coordinates(wound ? ring : ring.reverse()));
      }
      return rings;
    }
    return parts(geometry).map(GeoJsonGeometry::coordinates).toList();
  }

  private static Stream<Geometry> parts(Geometry collection) {
    return IntStream.range(0, collection.getNumGeometries()).mapToObj(collection::getGeometryN);
  }

  private static List<Double> position(Coordinate position) {
    return List.of(position.x, position.y);
  }
}
