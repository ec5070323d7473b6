package io.github.diskclique.formats.input;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.RegionConversion;
import io.github.diskclique.formats.input.LayerChoice.Fit;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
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
   * @param error how many metres a rough shift between datums may have moved its edges, or 0
   * @param values one for each column: a string, a {@link Literal} or null
   */
  public record Feature(
      long number, Geometry polygon, Region region, double error, List<@Nullable Object> values) {}

  /**
   * Reads every polygon. Vertices are converted, and edges are then straight in the space.
   *
   * @param request names one input, and perhaps its layer and the doubts to allow
   * @param points the bounds of the points, by which polygons of unknown system are judged
   * @throws InputException naming the first feature that is not a valid polygon
   */
  public static RegionInput read(
      InputRequest request, Space space, Envelope points, Consumer<String> warnings) {
    LayerChoice.Content polygons =
        new LayerChoice.Content(
            "polygons", preview -> preview.hasGeometryOfDimension(2) ? Fit.PLAIN : Fit.NONE);
    try (OpenLayer layer =
        LayerChoice.open(request.inputs.get(0), request, polygons, System.in, warnings)) {
      return layer
          .location()
          .read(() -> read(layer, space, points, layer.location().warnings(warnings)));
    }
  }

  /** Refuses a polygon that was shifted so roughly that some point may be on either side of it. */
  public void checkEdges(CliqueFinder points) {
    for (Feature feature : features) {
      if (feature.error > 0) {
        Envelope box = feature.polygon.getEnvelopeInternal();
        double latitude = Math.min(89, Math.max(-box.getMinY(), box.getMaxY()));
        double unit =
            points.space().isGeographic()
                ? PointInput.METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude))
                : points.space().metresPerUnit().orElseThrow();
        Region edges = Region.polygon(feature.polygon.getBoundary().buffer(feature.error / unit));
        if (points.points(edges).findAny().isPresent()) {
          throw Doubt.DATUM.refusal(
              "region %s may be off by %s m, and has a point that near its edge"
                  .formatted(feature.number, Text.rounded(feature.error, 2)));
        }
      }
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
      DoubleAccumulator error = new DoubleAccumulator(Math::max, 0);
      UnaryOperator<Geometry> conversion =
          declared == null || space.crs().isEmpty()
              ? UnaryOperator.identity()
              : RegionConversion.between(
                  CoordinateSystem.parse(declared), space, error::accumulate);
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
                          .read(() -> feature(row, columns.size(), conversion, error)))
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

  private static Feature feature(
      Row row, int width, UnaryOperator<Geometry> conversion, DoubleAccumulator error) {
    Geometry written = row.geometry();
    Geometry polygon =
        written.isEmpty() ? Geometries.FACTORY.createPolygon() : conversion.apply(valid(written));
    return new Feature(
        row.number(),
        polygon,
        Region.polygon(polygon),
        error.getThenReset(),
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
