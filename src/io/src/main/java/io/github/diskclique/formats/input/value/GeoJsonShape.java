package io.github.diskclique.formats.input.value;

import static io.github.diskclique.formats.input.value.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A GeoJSON geometry or feature. Its positions are read straight into the coordinates that JTS will
 * use, and its faults wait for {@link #geometry}, since they spoil one row only.
 */
public final class GeoJsonShape {
  private static final GeometryFactory FACTORY = Geometries.FACTORY;
  private static final Pattern GEOMETRY_TYPE =
      Pattern.compile("(Multi)?(Point|LineString|Polygon)|GeometryCollection");
  private static final Object[] EMPTY_ARRAY = {};

  /** A shape takes the room of a few values, however few it was written with. */
  private static final int MIN_VALUES = 3;

  /** Takes the members that are no part of the shape. */
  @FunctionalInterface
  public interface OtherMembers {
    /** Reads or skips the current value, or returns false to leave the rest of the object. */
    boolean read(String name) throws IOException;
  }

  private @Nullable String type;
  private @Nullable String system;
  private @Nullable String fault;
  private boolean wrapsGeometry;
  private @Nullable GeoJsonShape wrapped;
  private @Nullable List<GeoJsonShape> parts;

  /** A {@link Coordinate}, or an array of such values. */
  private @Nullable Object coordinates;

  private GeoJsonShape() {}

  /** Reads the object that starts at the current token. */
  public static GeoJsonShape read(JsonTokens tokens, OtherMembers others) throws IOException {
    GeoJsonShape shape = new GeoJsonShape();
    if (tokens.current() != JsonToken.START_OBJECT) {
      tokens.skip();
      return shape;
    }
    for (String name; (name = tokens.nextMember()) != null; ) {
      switch (name) {
        case "type" -> {
          shape.type = tokens.current() == JsonToken.VALUE_STRING ? tokens.text() : null;
          tokens.skip();
        }
        case "crs" -> shape.system = systemName(tokens.parser()).orElse(null);
        case "coordinates" -> shape.coordinates = shape.readCoordinates(tokens);
        case "geometries" -> shape.parts = readParts(tokens);
        case "geometry" -> {
          shape.wrapsGeometry = true;
          shape.wrapped = tokens.current() == JsonToken.VALUE_NULL ? null : read(tokens);
        }
        default -> {
          if (!others.read(name)) {
            return shape;
          }
        }
      }
    }
    return shape;
  }

  static GeoJsonShape read(JsonTokens tokens) throws IOException {
    return read(
        tokens,
        other -> {
          tokens.skip();
          return true;
        });
  }

  /** Reads a "crs" member, which RFC 7946 dropped but GDAL and PostGIS still write. */
  public static Optional<String> systemName(JsonParser parser) throws IOException {
    Object crs = JsonTokens.tree(parser);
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

  public static boolean isGeometryType(@Nullable Object type) {
    return type instanceof String name && GEOMETRY_TYPE.matcher(name).matches();
  }

  /** Returns whether the object says that it is a feature or a geometry. */
  public boolean isTyped() {
    return "Feature".equals(type)
        || (isGeometryType(type) && (coordinates != null || parts != null));
  }

  /** Returns whether the object is TopoJSON, whose points look alike but are scaled. */
  public boolean isTopology() {
    return "Topology".equals(type);
  }

  /** Returns whether the object has a "geometry" member, even a null one. */
  public boolean wrapsGeometry() {
    return wrapsGeometry;
  }

  /** Returns the system that the "crs" member of a feature or of its geometry names. */
  public Optional<String> system() {
    return system != null || wrapped == null ? Optional.ofNullable(system) : wrapped.system();
  }

  /**
   * Returns the geometry, which is empty for a feature that has none.
   *
   * @throws InvalidInputException if it is malformed
   */
  public Geometry geometry() {
    if (wrapsGeometry || "feature".equalsIgnoreCase(type)) {
      return wrapped == null ? Geometries.none() : wrapped.geometry();
    }
    if (type == null) {
      throw new InvalidInputException("the geometry has no GeoJSON type");
    }
    if (fault != null) {
      throw new InvalidInputException(fault);
    }
    if (!type.equalsIgnoreCase("geometrycollection")) {
      return build(type, coordinates);
    }
    if (parts == null) {
      throw new InvalidInputException("the collection has no array of geometries");
    }
    return FACTORY.buildGeometry(parts.stream().map(GeoJsonShape::geometry).toList());
  }

  /** Returns the geometry of a type, from a {@link Coordinate} or arrays of them to any depth. */
  public static Geometry build(String type, @Nullable Object coordinates) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" ->
          coordinates instanceof Object[] items && items.length == 0
              ? Geometries.none()
              : FACTORY.createPoint(position(coordinates));
      case "multipoint" -> FACTORY.createMultiPointFromCoords(positions(coordinates));
      case "polygon" -> polygon(coordinates);
      case "multipolygon" ->
          FACTORY.createMultiPolygon(
              items(coordinates).map(GeoJsonShape::polygon).toArray(Polygon[]::new));
      case "linestring" -> line(coordinates);
      case "multilinestring" ->
          FACTORY.createMultiLineString(
              items(coordinates).map(GeoJsonShape::line).toArray(LineString[]::new));
      default -> throw new InvalidInputException(quote(type) + " is not a GeoJSON geometry type");
    };
  }

  private static @Nullable List<GeoJsonShape> readParts(JsonTokens tokens) throws IOException {
    if (tokens.current() != JsonToken.START_ARRAY) {
      tokens.skip();
      return null;
    }
    List<GeoJsonShape> parts = new ArrayList<>();
    for (int before = tokens.valueCount(); tokens.nextItem(); before = tokens.valueCount()) {
      if (tokens.current() != JsonToken.VALUE_NULL) {
        parts.add(read(tokens));
        tokens.charge(Math.max(0, before + MIN_VALUES - tokens.valueCount()));
      }
    }
    return parts;
  }

  private Object readCoordinates(JsonTokens tokens) throws IOException {
    if (tokens.current() != JsonToken.START_ARRAY) {
      return spoil("the geometry has %s in place of an array", tokens);
    }
    if (!tokens.nextItem()) {
      return EMPTY_ARRAY;
    }
    if (tokens.current() != JsonToken.START_ARRAY) {
      return readPosition(tokens);
    }
    List<Object> items = new ArrayList<>();
    do {
      items.add(readCoordinates(tokens));
    } while (tokens.nextItem());
    return items.toArray();
  }

  /** Reads from a position's first number on. One of nulls alone is as good as empty. */
  private Object readPosition(JsonTokens tokens) throws IOException {
    Coordinate position = new Coordinate(Double.NaN, Double.NaN);
    boolean allNull = true;
    int axis = 0;
    do {
      allNull &= tokens.current() == JsonToken.VALUE_NULL;
      if (axis < 2 && tokens.current() != JsonToken.VALUE_NULL) {
        position.setOrdinate(axis, DecimalMark.parsePlain(tokens.text()));
        if (Double.isNaN(position.getOrdinate(axis))) {
          spoil("the coordinate %s is not a number", tokens);
        }
      }
      tokens.skip();
      axis++;
    } while (tokens.nextItem());
    if (allNull || Double.isNaN(position.x) || Double.isNaN(position.y)) {
      fault = allNull || fault != null ? fault : "a position is not two numbers";
      return EMPTY_ARRAY;
    }
    return position;
  }

  /** Notes the first fault, and passes over the value that shows it. */
  private Object spoil(String complaint, JsonTokens tokens) throws IOException {
    fault = fault == null ? complaint.formatted(quote(tokens.text())) : fault;
    tokens.skip();
    return EMPTY_ARRAY;
  }

  private static Polygon polygon(@Nullable Object coordinates) {
    return Geometries.polygon(
        items(coordinates).map(ring -> Geometries.ring(positions(ring))).toList());
  }

  private static LineString line(@Nullable Object coordinates) {
    return Geometries.line(positions(coordinates));
  }

  private static Coordinate[] positions(@Nullable Object coordinates) {
    return items(coordinates).map(GeoJsonShape::position).toArray(Coordinate[]::new);
  }

  private static Coordinate position(@Nullable Object coordinates) {
    if (coordinates instanceof Coordinate position) {
      return position;
    }
    throw new InvalidInputException("a position is not two numbers");
  }

  private static Stream<Object> items(@Nullable Object coordinates) {
    if (coordinates instanceof Object[] items) {
      return Stream.of(items);
    }
    throw new InvalidInputException("the coordinates are not nested as the geometry's type needs");
  }
}
