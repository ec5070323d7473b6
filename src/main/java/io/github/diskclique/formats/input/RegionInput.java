package io.github.diskclique.formats.input;

import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.RegionConversion;
import io.github.diskclique.formats.input.InputRequest.LayerRequest;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The polygons of a file, in the coordinates of a given space, with their attributes.
 *
 * @param columns the names of the attributes
 */
public record RegionInput(List<String> columns, List<Feature> features) {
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
    LayerChoice.Content polygons =
        LayerChoice.Content.where("polygons", preview -> preview.hasGeometryOfDimension(2));
    try (OpenLayer layer =
        OpenLayer.open(input, LayerRequest.named(layerName), polygons, System.in, warnings)) {
      return layer
          .origin()
          .read(() -> read(layer.rows(), space, layer.origin().warnings(warnings)));
    }
  }

  private static RegionInput read(DataRows source, Space space, Consumer<String> warnings)
      throws IOException {
    try (Table table = source.open()) {
      Schema schema = table.schema();
      if (!schema.hasGeometry()) {
        throw new BadInputException(
            "found no polygons; regions come from GeoJSON, a Shapefile, a GeoPackage, FlatGeobuf, GeoParquet or KML");
      }
      UnaryOperator<Geometry> conversion = conversion(schema.crs(), space, warnings);
      List<Row> rows = new ArrayList<>();
      for (Row row; (row = table.next()) != null; ) {
        rows.add(row);
      }
      List<String> columns = List.copyOf(schema.columns());
      List<Feature> features =
          rows.stream()
              .map(
                  row ->
                      source
                          .origin()
                          .at(schema.rowNoun() + " " + row.number())
                          .read(() -> feature(row, columns.size(), conversion)))
              .toList();
      long empty = features.stream().filter(feature -> feature.polygon.isEmpty()).count();
      if (empty > 0) {
        warnings.accept(Text.count(empty, "feature") + " without a polygon, and so without points");
      }
      return new RegionInput(columns, features);
    }
  }

  private static Feature feature(Row row, int width, UnaryOperator<Geometry> conversion) {
    Geometry written = row.geometry();
    Geometry polygon =
        written.isEmpty()
            ? Geometries.FACTORY.createPolygon()
            : conversion.apply(RegionShapes.valid(written));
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
    return RegionConversion.between(CoordinateSystem.parse(declared), target, warnings);
  }
}
