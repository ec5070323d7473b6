package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.RegionConversion;
import io.github.diskclique.formats.input.InputRequest.LayerRequest;
import io.github.diskclique.formats.input.LayerChoice.Fit;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/**
 * The polygons of a file, in the coordinates of a given space, with their attributes.
 *
 * @param columns the names of the attributes
 */
public record RegionInput(List<String> columns, List<Feature> features) {
  private static final Envelope DEGREES = new Envelope(-360, 360, -90, 90);

  /**
   * One polygon or multipolygon.
   *
   * @param number 1 for the file's first feature
   * @param values one for each column: a string, a {@link Literal} or null
   */
  public record Feature(
      long number, Geometry polygon, Region region, List<@Nullable Object> values) {}

  /**
   * Reads every polygon. Vertices are converted, and edges are then straight in the space.
   *
   * @param input a file's path, or {@code -} for standard input
   * @param layerName the layer to read where several hold polygons
   * @param points the bounds of the points, by which polygons of unknown system are judged
   * @throws InputException naming the first feature that is not a valid polygon
   */
  public static RegionInput read(
      String input,
      @Nullable String layerName,
      Space space,
      Envelope points,
      Consumer<String> warnings) {
    LayerChoice.Content polygons =
        new LayerChoice.Content(
            "polygons", preview -> preview.hasGeometryOfDimension(2) ? Fit.PLAIN : Fit.NONE);
    try (OpenLayer layer =
        LayerChoice.open(input, LayerRequest.named(layerName), polygons, System.in, warnings)) {
      return layer
          .location()
          .read(() -> read(layer, space, points, layer.location().warnings(warnings)));
    }
  }

  private static RegionInput read(
      OpenLayer source, Space space, Envelope points, Consumer<String> warnings)
      throws IOException {
    try (Table table = source.open()) {
      Schema schema = table.schema();
      if (!schema.hasGeometry()) {
        throw new InvalidInputException(
            "found no polygons; regions come from GeoJSON, a Shapefile, a GeoPackage, FlatGeobuf, GeoParquet or KML");
      }
      if (table.hasSphericalEdges()) {
        throw new InvalidInputException(
            "its edges are spherical, and a region's are straight; add vertices along the long ones, and save it with planar edges");
      }
      String declared = schema.crs();
      UnaryOperator<Geometry> conversion =
          declared == null || space.crs().isEmpty()
              ? UnaryOperator.identity()
              : RegionConversion.between(CoordinateSystem.parse(declared), space, warnings);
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
                          .location()
                          .at(schema.rowNoun() + " " + row.number())
                          .read(() -> feature(row, columns.size(), conversion)))
              .toList();
      if ((declared == null) != space.crs().isEmpty()) {
        checkUnconverted(features, declared, points, warnings);
      }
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
        written.isEmpty() ? Geometries.FACTORY.createPolygon() : conversion.apply(valid(written));
    return new Feature(
        row.number(),
        polygon,
        Region.polygon(polygon),
        IntStream.range(0, width).mapToObj(row::cell).toList());
  }

  /** Where only one side names its system, polygons that all miss show that the two differ. */
  private static void checkUnconverted(
      List<Feature> features,
      @Nullable String declared,
      Envelope points,
      Consumer<String> warnings) {
    List<Envelope> boxes =
        features.stream().map(each -> each.polygon.getEnvelopeInternal()).toList();
    boolean isDefault = Schema.GEOJSON_DEFAULT.equals(declared);
    // GeoJSON that names no system often holds a plane's own numbers.
    boolean mayDiffer =
        !isDefault || boxes.stream().allMatch(box -> box.isNull() || DEGREES.contains(box));
    String unknown =
        "the system of the " + (declared == null ? "polygons" : "points") + " is unknown";
    if (mayDiffer
        && !points.isNull()
        && !boxes.stream().allMatch(Envelope::isNull)
        && boxes.stream().noneMatch(points::intersects)) {
      throw Doubt.REGIONS_MISS.refusal(unknown);
    }
    if (!isDefault) {
      warnings.accept(unknown + ", so the polygons are taken as they are");
    }
  }

  /**
   * Rewrites an area that its own format allows, and OGC's rules do not, as a valid polygon.
   *
   * @throws InvalidInputException if it is no area, or its inside is in doubt
   */
  private static Geometry valid(Geometry written) {
    if (written.getDimension() == 2 && !(written instanceof Polygonal)) {
      // The parts of a collection may overlap, and may include the point of a label.
      List<Geometry> parts = new ArrayList<>();
      written.apply(new PolygonExtracter(parts));
      return OverlayNGRobust.union(
          parts.stream().map(RegionInput::valid).toList(), Geometries.FACTORY);
    }
    if (written instanceof Polygonal && written.isValid()) {
      return written;
    }
    // Esri draws a hole that touches its shell as a loop of the shell itself.
    IsValidOp byEsri = new IsValidOp(written);
    byEsri.setSelfTouchingRingFormingHoleValid(true);
    Geometry fixed = byEsri.isValid() ? GeometryFixer.fix(written) : written;
    Region.polygon(fixed);
    return fixed;
  }
}
