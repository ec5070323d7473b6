package io.github.diskclique.formats.input.value;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.internal.work.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Turns the tree of a GeoJSON geometry into a JTS one. A fault is an IllegalArgumentException. */
public final class GeoJsonShape {
  private static final GeometryFactory FACTORY = Geometries.FACTORY;

  private GeoJsonShape() {}

  /** Returns the geometry of a tree from {@link JsonTree#read}; null gives an empty one. */
  public static Geometry of(@Nullable Object tree) {
    if (tree == null) {
      return Geometries.none();
    }
    if (!(tree instanceof Map<?, ?> members && members.get("type") instanceof String type)) {
      throw new BadInputException("the geometry has no GeoJSON type");
    }
    Object coordinates = members.get("coordinates");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> point(coordinates);
      case "multipoint" -> FACTORY.createMultiPointFromCoords(positions(coordinates));
      case "polygon" -> polygon(coordinates);
      case "multipolygon" ->
          FACTORY.createMultiPolygon(
              items(coordinates).map(GeoJsonShape::polygon).toArray(Polygon[]::new));
      case "linestring" -> FACTORY.createLineString(positions(coordinates));
      case "multilinestring" ->
          FACTORY.createMultiLineString(
              items(coordinates)
                  .map(line -> FACTORY.createLineString(positions(line)))
                  .toArray(LineString[]::new));
      case "geometrycollection" ->
          FACTORY.buildGeometry(items(members.get("geometries")).map(GeoJsonShape::of).toList());
      case "feature" -> of(members.get("geometry"));
      default -> throw new BadInputException(quote(type) + " is not a GeoJSON geometry type");
    };
  }

  /** Returns the system that the "crs" member of a feature or of its geometry names. */
  public static Optional<String> declaredSystem(@Nullable Object tree) {
    return tree instanceof Map<?, ?> members
        ? systemName(members.get("crs")).or(() -> declaredSystem(members.get("geometry")))
        : Optional.empty();
  }

  /** Reads a "crs" member, which RFC 7946 dropped but GDAL and PostGIS still write. */
  public static Optional<String> systemName(@Nullable Object crs) {
    if (crs instanceof Map<?, ?> members
        && members.get("properties") instanceof Map<?, ?> properties) {
      if (properties.get("name") instanceof String name) {
        return Optional.of(name);
      }
      if (properties.get("code") != null) {
        return Optional.of("EPSG:" + properties.get("code"));
      }
    }
    return Optional.ofNullable(crs).map(Object::toString);
  }

  private static Geometry point(@Nullable Object coordinates) {
    boolean empty =
        coordinates instanceof List<?> numbers && numbers.stream().allMatch(Objects::isNull);
    return empty ? Geometries.none() : FACTORY.createPoint(position(coordinates));
  }

  private static Polygon polygon(@Nullable Object coordinates) {
    return Geometries.polygon(
        items(coordinates).map(ring -> FACTORY.createLinearRing(positions(ring))).toList());
  }

  private static Coordinate[] positions(@Nullable Object coordinates) {
    return items(coordinates).map(GeoJsonShape::position).toArray(Coordinate[]::new);
  }

  private static Coordinate position(@Nullable Object position) {
    if (position instanceof List<?> numbers && numbers.size() >= 2) {
      return Geometries.position(String.valueOf(numbers.get(0)), String.valueOf(numbers.get(1)));
    }
    throw new BadInputException(
        "the position " + quote(String.valueOf(position)) + " is not two numbers");
  }

  private static Stream<?> items(@Nullable Object array) {
    if (array instanceof List<?> items) {
      return items.stream();
    }
    throw new BadInputException(
        "the geometry has " + quote(String.valueOf(array)) + " in place of an array");
  }
}
