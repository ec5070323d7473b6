package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.LonLatTransform;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * An RFC 7946 feature collection, one feature a line. Positions are longitude and latitude, unless
 * the plane's place on Earth is unknown.
 */
public final class GeoJsonEncoder implements Encoder {
  private final PrintWriter out;
  private final @Nullable LonLatTransform projection;
  private final List<Layer> layers = new ArrayList<>();
  private long features;

  GeoJsonEncoder(PrintWriter out, Document document) {
    Space space = document.space();
    this.out = out;
    this.projection = space.equals(Space.WGS84) ? null : LonLatTransform.of(space).orElse(null);
    boolean ofGroups =
        !List.of(Document.Content.POINTS, Document.Content.PLANS).contains(document.content());
    // A GIS takes an id for the feature's own.
    Set<String> taken = new HashSet<>(ofGroups ? List.of("id", "kind") : List.of());
    for (Layer layer : Layer.of(document, List.of(Layer.Kind.HULL, Layer.Kind.MEMBER), taken)) {
      Column kind = new Column("kind", Column.DataType.TEXT, row -> layer.kind().toString());
      layers.add(
          ofGroups ? new Layer(layer.kind(), Column.join(List.of(kind), layer.columns())) : layer);
    }
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  @Override
  public void write(Row answer) {
    layers.forEach(layer -> layer.forEachRow(answer, row -> writeFeature(layer, row)));
  }

  @Override
  public void finish() {
    out.write("\n]}\n");
  }

  private void writeFeature(Layer layer, Row row) {
    Map<String, @Nullable Object> feature = new LinkedHashMap<>();
    feature.put("type", "Feature");
    feature.put("id", ++features);
    feature.put("properties", new Json.Cells(layer.columns(), row));
    feature.put(
        "geometry", layer.kind() == Layer.Kind.HULL ? hull(row.clique()) : point(row.position()));
    Json.write(out, features == 1 ? "\n" : ",\n", feature, "");
  }

  private @Nullable Object hull(Clique clique) {
    if (clique.size() == 0) {
      return null;
    }
    return geometry(projection == null ? clique.convexHull() : clique.convexHull(this::toLonLat));
  }

  private @Nullable Object point(@Nullable Coordinate at) {
    return at == null ? null : object("Point", "coordinates", position(toLonLat(at)));
  }

  private Coordinate toLonLat(Coordinate at) {
    return projection == null ? at : projection.toLonLat(at.x, at.y);
  }

  /** Returns the GeoJSON object for a geometry that is not empty, wound as RFC 7946 asks. */
  public static Map<String, Object> geometry(Geometry geometry) {
    String type = geometry.getGeometryType();
    return type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)
        ? object(type, "geometries", parts(geometry).map(GeoJsonEncoder::geometry).toList())
        : object(type, "coordinates", coordinates(geometry));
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
      return Arrays.stream(geometry.getCoordinates()).map(GeoJsonEncoder::position).toList();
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
    return parts(geometry).map(GeoJsonEncoder::coordinates).toList();
  }

  private static Stream<Geometry> parts(Geometry collection) {
    return IntStream.range(0, collection.getNumGeometries()).mapToObj(collection::getGeometryN);
  }

  private static List<Double> position(Coordinate position) {
    return List.of(position.x, position.y);
  }
}
