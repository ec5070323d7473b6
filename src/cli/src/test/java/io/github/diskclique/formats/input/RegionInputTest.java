package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.CoordinateSystemTest;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class RegionInputTest {
  /** Shells run clockwise, as a Shapefile needs. The second part is an island in the hole. */
  private static final List<Geometry> DISTRICTS =
      BinaryFiles.geometries(
          "MULTIPOLYGON (((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 8 1, 8 8, 1 8, 1 1)), ((2 2, 2 7, 7 7, 7 2, 2 2), (3 3, 4 3, 4 4, 3 3)))",
          "POLYGON ((10 0, 10 1, 11 1, 10 0))");

  private static final String MIDTOWN =
      "POLYGON ((988212 211939, 988212 213000, 990000 213000, 988212 211939))";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Returns the files of the districts in each format. */
  static List<Map<String, byte[]>> districts() throws IOException {
    String geoJson =
        GisInputTest.collection(
            "{'type':'MultiPolygon','coordinates':[[[[0,0],[0,9],[9,9],[9,0],[0,0]],[[1,1],[8,1],[8,8],[1,8],[1,1]]],[[[2,2],[2,7],[7,7],[7,2],[2,2]],[[3,3],[4,3],[4,4],[3,3]]]]}",
            "{'type':'Polygon','coordinates':[[[10,0],[10,1],[11,1],[10,0]]]}");
    return List.of(
        Map.of("a.geojson", geoJson.getBytes(UTF_8)),
        BinaryFiles.shapefile("a", DISTRICTS, BinaryFiles.WGS84_PRJ),
        Map.of(
            "a.gpkg",
            BinaryFiles.geoPackage(
                4326, Map.of("districts", DISTRICTS, "sites", BinaryFiles.POINTS))),
        Map.of("a.fgb", BinaryFiles.flatGeobuf(DISTRICTS)));
  }

  @ParameterizedTest
  @MethodSource("districts")
  void everyFormatGivesThePolygonsAndTheirAttributes(Map<String, byte[]> files) throws IOException {
    RegionInput regions = read(BinaryFiles.zip(files), Space.WGS84);

    assertThat(regions.columns())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .containsExactly("name", "load", "kind");
    assertThat(regions.features()).map(RegionInput.Feature::polygon).isEqualTo(DISTRICTS);
    assertThat(regions.features().get(1).values())
        .containsExactly("Main St, north", new Literal("1200"), "outdoor");
    assertThat(warnings).isEmpty();
  }

  @Test
  void polygonsAreBroughtIntoTheSpaceOfTheIndex() throws IOException {
    byte[] inFeet =
        BinaryFiles.zip(
            BinaryFiles.shapefile(
                "a", BinaryFiles.geometries(MIDTOWN), CoordinateSystemTest.LONG_ISLAND_PRJ));
    byte[] inDegrees =
        BinaryFiles.geoPackage(
            4326,
            Map.of(
                "a",
                BinaryFiles.geometries(
                    "POLYGON ((-73.9857 40.7484, -73.98 40.75, -73.98 40.74, -73.9857 40.7484))")));
    Space longIsland = CoordinateSystem.parse("EPSG:2263").space();

    assertThat(
            first(inFeet, Space.WGS84).getCoordinate().distance(new Coordinate(-73.9857, 40.7484)))
        .isLessThan(1e-5);
    assertThat(
            first(inDegrees, longIsland)
                .getCoordinate()
                .distance(new Coordinate(988212.24, 211939.28)))
        .isLessThan(1);
    assertThat(first(inFeet, longIsland).toText())
        .as("the same system by another name")
        .isEqualTo(MIDTOWN);
    assertThat(warnings).isEmpty();
    assertThat(first(inFeet, Space.PLANAR).toText()).isEqualTo(MIDTOWN);
    assertThat(warnings).singleElement().asString().contains("taken as they are");
  }

  @Test
  void aProjectedPolygonStaysWholeAcrossTheAntimeridian() throws IOException {
    byte[] fiji =
        BinaryFiles.geoPackage(
            32760,
            Map.of(
                "a",
                BinaryFiles.geometries(
                    "POLYGON ((800000 8100000, 800000 8150000, 850000 8150000, 800000 8100000))")));

    Envelope bounds = first(fiji, Space.WGS84).getEnvelopeInternal();

    assertThat(bounds.getMinX()).isBetween(179.7, 180.0);
    assertThat(bounds.getMaxX()).isBetween(180.0, 180.4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'Polygon','coordinates':[[[0,0],[1,1],[1,0],[0,1],[0,0]]]}",
        "{'type':'Polygon','coordinates':[[[0,0],[1,1],[1,0]]]}",
        "{'type':'Polygon','coordinates':[[[0,0],[652000,6862000],[1,0],[0,0]]]}",
        "{'type':'Point','coordinates':[0,0]}"
      })
  void anInvalidPolygonIsAnErrorThatNamesTheFeature(String geometry) {
    byte[] file = GisInputTest.collection("null", geometry).getBytes(UTF_8);

    assertThatThrownBy(() -> read(file, Space.WGS84))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("regions, feature 2: ");
  }

  @Test
  void aRingMayTouchItselfToMakeAHole() throws IOException {
    List<Geometry> looped =
        BinaryFiles.geometries("POLYGON ((0 0, 0 4, 4 4, 4 0, 2 0, 3 2, 1 2, 2 0, 0 0))");

    Geometry polygon =
        first(
            BinaryFiles.zip(BinaryFiles.shapefile("a", looped, BinaryFiles.WGS84_PRJ)),
            Space.WGS84);

    assertThat(polygon.norm().toText())
        .isEqualTo("POLYGON ((0 0, 0 4, 4 4, 4 0, 2 0, 0 0), (1 2, 2 0, 3 2, 1 2))");
  }

  @Test
  void theKmlPartsOfARegionMayOverlapNestAndHaveALabel() throws IOException {
    String ring = "<%s><LinearRing><coordinates>%s</coordinates></LinearRing></%1$s>";
    String kml =
        "<kml><Placemark><MultiGeometry><Point><coordinates>20,20</coordinates></Point><Polygon>"
            + ring.formatted("innerBoundaryIs", "1,1 2,1 2,2 1,2 1,1")
            + ring.formatted("outerBoundaryIs", "0,0 4,0 4,4 0,4 0,0")
            + "</Polygon><MultiGeometry><Polygon>"
            + ring.formatted("outerBoundaryIs", "3,0 6,0 6,4 3,4")
            + "</Polygon><Polygon>"
            + ring.formatted("outerBoundaryIs", "8,0 9,0 9,1 8,1 8,0")
            + "</Polygon></MultiGeometry></MultiGeometry></Placemark></kml>";

    Geometry region = first(kml.getBytes(UTF_8), Space.WGS84);

    assertThat(region.getArea()).isEqualTo(6 * 4 - 1 + 1);
    assertThat(region.getNumGeometries()).isEqualTo(2);
  }

  private Geometry first(byte[] content, Space space) throws IOException {
    return read(content, space).features().get(0).polygon();
  }

  private RegionInput read(byte[] content, Space space) throws IOException {
    return RegionInput.read(
        new InputRequest(List.of(Files.write(folder.resolve("regions"), content).toString())),
        space,
        new Envelope(),
        warnings::add);
  }

  @Test
  void aRoughShiftIsRefusedOnlyWhereItCouldChangeTheAnswer() throws IOException {
    // In Tokyo, the old datum's longitudes are 0.0032 degrees greater than those of WGS84.
    Path points = Files.writeString(folder.resolve("points.csv"), "lon,lat\n139.7032,35.65\n");
    Path index = folder.resolve("tokyo.dcq");
    Cli.run("build", points, "--crs", "EPSG:4301", "--distance", 50, "-o", index).succeeds();

    for (Path clear : List.of(box(139.69, 35, 140, 36), box(-180, -90, 180, 90))) {
      Cli answer = Cli.run("query", index, "--regions", clear).succeeds();
      assertThat(answer.out()).contains("1 point");
      assertThat(answer.err()).isEmpty();
    }
    Path close = box(139.6999, 35, 140, 36);
    Cli.run("query", index, "--regions", close).failsWith(3, "region 1", "--allow datum");
    assertThat(Cli.run("query", index, "--regions", close, "--allow", "datum").succeeds().err())
        .isEmpty();
  }

  private Path box(double west, double south, double east, double north) throws IOException {
    String polygon =
        "{'type':'Polygon','coordinates':[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]}";
    return Files.writeString(
        Files.createTempFile(folder, "box", ".geojson"),
        GisInputTest.collection(polygon.formatted(west, south, east, north)));
  }
}
