package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.JsonTokens;
import io.github.diskclique.formats.input.value.Literal;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The features of Esri JSON, as ArcGIS's services give them. */
final class EsriJsonTable implements Table {
  private final JsonCursor cursor;
  private final NamedCells cells;
  private final Schema schema;
  private final List<String> dates;
  private long number;

  EsriJsonTable(Source source, JsonEnvelope envelope, NamedCells cells) throws IOException {
    this.cursor = new JsonCursor(source, JsonPath.here(null).under("features"));
    this.cells = cells;
    this.schema =
        new Schema("feature", Schema.Naming.GROWING, cells.names(), true, envelope.esriSystem());
    this.dates = envelope.esriDates();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (!cursor.next()) {
      return null;
    }
    JsonTokens tokens = new JsonTokens(cursor.parser());
    Object geometry = null;
    for (String name; (name = tokens.nextMember()) != null; ) {
      switch (name) {
        case "geometry" -> geometry = JsonTokens.tree(cursor.parser());
        case "attributes" -> put(new JsonMembers(tokens, any -> true, false).read(""));
        default -> tokens.skip();
      }
    }
    Map<?, ?> shape = geometry instanceof Map<?, ?> members ? members : Map.of();
    return cells.finishRow(++number, () -> geometry(shape));
  }

  @Override
  public void close() throws IOException {
    cursor.close();
  }

  private void put(@Nullable Object attributes) throws IOException {
    if (attributes instanceof Map<?, ?> members) {
      JsonMembers.put("", members, cells);
      for (String date : dates) {
        if (members.get(date) instanceof Literal millis) {
          cells.put(date, Instant.ofEpochMilli((long) millis.value()).toString());
        }
      }
    }
  }

  private Geometry geometry(Map<?, ?> shape) {
    String own = JsonEnvelope.esriSystem(shape.get("spatialReference"));
    if (own != null && schema.crs() != null && !own.equals(schema.crs())) {
      throw new InvalidInputException("its coordinate system is not that of the file");
    }
    if (shape.get("points") != null) {
      return Geometries.FACTORY.createMultiPointFromCoords(positions(shape.get("points")));
    }
    if (shape.get("paths") != null) {
      return Geometries.FACTORY.buildGeometry(
          parts(shape.get("paths")).map(Geometries::line).toList());
    }
    if (shape.get("rings") != null) {
      return ShapefileTable.polygons(parts(shape.get("rings")).map(Geometries::ring).toList());
    }
    if (shape.containsKey("x") || shape.isEmpty()) {
      boolean isEmpty = shape.get("x") == null || String.valueOf(shape.get("x")).equals("NaN");
      return isEmpty
          ? Geometries.none()
          : Geometries.FACTORY.createPoint(position(Stream.of("x", "y").map(shape::get).toList()));
    }
    throw new InvalidInputException("the geometry has no x and y, points, paths or rings");
  }

  private static Stream<Coordinate[]> parts(@Nullable Object parts) {
    return items(parts).stream().map(EsriJsonTable::positions);
  }

  private static Coordinate[] positions(@Nullable Object part) {
    return items(part).stream().map(pair -> position(items(pair))).toArray(Coordinate[]::new);
  }

  private static Coordinate position(List<?> numbers) {
    double[] xy =
        numbers.stream()
            .limit(2)
            .mapToDouble(value -> DecimalMark.parsePlain(String.valueOf(value)))
            .toArray();
    if (xy.length < 2 || Double.isNaN(xy[0]) || Double.isNaN(xy[1])) {
      throw new InvalidInputException("a position is not two numbers");
    }
    return new Coordinate(xy[0], xy[1]);
  }

  private static List<?> items(@Nullable Object array) {
    if (array instanceof List<?> items) {
      return items;
    }
    throw new InvalidInputException("the coordinates are not nested as the geometry's type needs");
  }
}
