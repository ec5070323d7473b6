package io.github.diskclique.formats.input;

import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.LonLatTransform;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.work.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The polygons of a file, in the coordinates of a given space, with their attributes.
 *
 * @param columns the names of the attributes
 */
public record RegionInput(List<String> columns, List<Feature> features) {
  /** Two descriptions of one projection move a vertex by less than this. */
  private static final double SAME_SYSTEM_METRES = 1e-3;

  /**
   * One polygon or multipolygon.
   *
   * @param number 1 for the file's first feature
   * @param values one for each column: a string, a {@link Literal} or null
   */
  public record Feature(
      long number, Geometry polygon, Region region, List<@Nullable Object> values) {
    /** Returns the text of each value, which is empty for a null. */
    public List<String> cells() {
      return values.stream().map(value -> Objects.toString(value, "")).toList();
    }
  }

  /**
   * Reads every polygon. Vertices are converted, and edges are then straight in the space.
   *
   * @param input a file's path, or {@code -} for standard input
   * @param layerName the layer to read where several hold polygons
   * @throws InputException naming the first feature that is not a valid polygon
   */
  public static RegionInput read(
      String input, @Nullable String layerName, Space space, Consumer<String> warnings) {
    OpenLayer.Content polygons =
        new OpenLayer.Content("polygons", rows -> rows.hasGeometryOfDimension(2));
    try (OpenLayer layer =
        OpenLayer.open(
            input, layerName, InputRequest.PositionColumns.UNNAMED, polygons, System.in)) {
      Schema schema = layer.rows().schema();
      if (!schema.hasGeometry()) {
        throw layer
            .origin()
            .error(
                "found no polygons; regions come from GeoJSON, a Shapefile, a GeoPackage, FlatGeobuf or KML");
      }
      UnaryOperator<Geometry> conversion =
          layer
              .origin()
              .read(() -> conversion(schema.crs(), space, layer.origin().warnings(warnings)));
      List<Row> rows = new ArrayList<>();
      for (Row row; (row = layer.next()) != null; ) {
        rows.add(row);
      }
      List<String> columns = List.copyOf(schema.columns());
      List<Feature> features =
          rows.stream()
              .map(
                  row ->
                      layer.at(row.number()).read(() -> feature(row, columns.size(), conversion)))
              .toList();
      long empty = features.stream().filter(feature -> feature.polygon.isEmpty()).count();
      if (empty > 0) {
        layer
            .origin()
            .warnings(warnings)
            .accept(Text.count(empty, "feature") + " without a polygon, and so without points");
      }
      return new RegionInput(columns, features);
    }
  }

  private static Feature feature(Row row, int width, UnaryOperator<Geometry> conversion) {
    Geometry written = row.geometry();
    Geometry polygon =
        written.isEmpty() ? Geometries.FACTORY.createPolygon() : conversion.apply(written);
    return new Feature(
        row.number(),
        polygon,
        Region.polygon(polygon),
        IntStream.range(0, width).mapToObj(row::cell).toList());
  }

  private static UnaryOperator<Geometry> conversion(
      @Nullable String declared, Space target, Consumer<String> warnings) {
    if (declared == null || target.crs().isEmpty()) {
      if (declared == null ? target.crs().isPresent() : !declared.equals(Schema.GEOJSON_DEFAULT)) {
        warnings.accept(
            "the coordinate system of the "
                + (declared == null ? "polygons" : "index")
                + " is unknown, so the polygons are taken as they are");
      }
      return UnaryOperator.identity();
    }
    CoordinateSystem system = CoordinateSystem.parse(declared);
    Space source = system.space();
    if (source.equals(target)) {
      return geometry -> map(geometry, vertex -> checked(source, system.toSpace(vertex)));
    }
    system.warning().ifPresent(warnings);
    LonLatTransform from = transform(source, target);
    LonLatTransform to = transform(target, source);
    return geometry -> {
      Geometry onGlobe =
          map(
              geometry,
              vertex -> {
                Coordinate at = checked(source, system.toSpace(vertex));
                return from.toLonLat(at.x, at.y);
              });
      if (target.isGeographic()) {
        // A projected polygon that crosses the antimeridian must come out in one piece.
        double first = onGlobe.getCoordinate().x;
        return map(
            onGlobe,
            vertex ->
                new Coordinate(vertex.x + 360 * Math.rint((first - vertex.x) / 360), vertex.y));
      }
      Geometry converted = map(onGlobe, vertex -> to.fromLonLat(vertex.x, vertex.y));
      // Rounding on the way there and back would move an edge off the points that lie on it.
      return converted.equalsExact(
              geometry, SAME_SYSTEM_METRES / target.metresPerUnit().orElseThrow())
          ? geometry
          : converted;
    };
  }

  private static LonLatTransform transform(Space space, Space other) {
    return LonLatTransform.of(space)
        .orElseThrow(
            () ->
                new BadInputException(
                    "cannot convert between "
                        + space
                        + " and "
                        + other
                        + "; save the polygons in the system of the index"));
  }

  private static Coordinate checked(Space space, Coordinate vertex) {
    // Rounding leaves many world maps a hair beyond the poles.
    if (space.isGeographic() && !(Math.abs(vertex.x) <= 720 && Math.abs(vertex.y) < 90.001)) {
      throw new BadInputException(
          AsTyped.text(vertex.x)
              + ", "
              + AsTyped.text(vertex.y)
              + " is no longitude and latitude, and the file declares no other system");
    }
    return vertex;
  }

  private static Geometry map(Geometry geometry, UnaryOperator<Coordinate> function) {
    Geometry copy = geometry.copy();
    for (Coordinate vertex : copy.getCoordinates()) {
      Coordinate moved = function.apply(vertex);
      vertex.x = moved.x;
      vertex.y = moved.y;
    }
    copy.geometryChanged();
    return copy;
  }
}
