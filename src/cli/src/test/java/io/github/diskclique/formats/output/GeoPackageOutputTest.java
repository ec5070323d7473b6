package io.github.diskclique.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GDAL's reader judges each kind of GeoPackage. */
class GeoPackageOutputTest {
  private static final String POINTS =
      """
      id,x,y,FID,geom
      007,700000,6600000,1,a
      b,700030,6600000,1,b
      c,700000,6600030,1,c
      far,705000,6600000,1,d
      """;
  private static final String DISTRICTS =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature",
         "properties": {"fid": 7, "Size": 2, "open": true, "na\\"me": "west", "code": 1},
         "geometry": {"type": "Polygon", "coordinates": [[[2,46],[4,46],[3,47],[2,46]]]}},
        {"type": "Feature",
         "properties": {"fid": 7, "Size": 7.5, "open": null, "na\\"me": "sea", "code": "x"},
         "geometry": {"type": "Polygon", "coordinates": [[[0,46],[1,46],[1,47],[0,46]]]}}]}
      """;

  @TempDir Path folder;
  private Path index;
  private Path file;

  @BeforeEach
  void build() throws IOException {
    assumeTrue(Programs.find("ogrinfo").isPresent(), "skipped: GDAL is not installed");
    index = Indexes.build(folder, POINTS, "--distance=50m", "--crs=EPSG:2154", "--keep=FID,geom");
    file = folder.resolve("work list?.gpkg");
  }

  @Test
  void groupsHullsAndMembersEachHaveOneTypeOfGeometry() throws Exception {
    Cli.run("query", index, "--top=2", "-o", file).succeeds();

    assertThat(layers())
        .containsExactlyInAnyOrder("groups (Point)", "hulls (Multi Polygon)", "members (Point)");
    assertThat(read("groups"))
        .contains(
            "ID[\"EPSG\",2154]]",
            "Feature Count: 2",
            "size (Integer64) = 3",
            "unit (String) = m",
            "POINT (700010 6600010)");
    assertThat(read("hulls"))
        .contains("ID[\"EPSG\",2154]]", "Feature Count: 2", "diameter (Real) = 42.4264069")
        .containsOnlyOnce("MULTIPOLYGON (((");
    assertThat(read("members"))
        .contains(
            "ID[\"EPSG\",2154]]",
            "Feature Count: 4",
            "id (String) = 007",
            "radius (Real) = 25",
            "FID_ (String) = 1",
            "geom_ (String) = a",
            "POINT (705000 6600000)");
    assertThat(
            Cli.run("solve", file, "--layer=members", "--id=id", "--distance=50m", "--format=json")
                .json())
        .containsEntry("ids", List.of("007", "b", "c"));
  }

  @Test
  void theColumnsOfDistrictsKeepTheirTypesWhateverTheirNames() throws Exception {
    Path districts = Files.writeString(folder.resolve("districts.geojson"), DISTRICTS);
    Cli.run("query", index, "--regions", districts, "--rows=groups", "-o", file).succeeds();

    assertThat(layers()).containsExactly("groups (Point)");
    assertThat(read("groups"))
        .contains(
            "Feature Count: 2",
            "region (Integer64) = 2",
            "fid_ (Integer64) = 7",
            "Size_ (Real) = 7.5",
            "open (Integer(Boolean)) = 1",
            "na\"me (String) = sea",
            "code (String) = 1",
            "size (Integer64) = 0");
  }

  @Test
  void eachPointAndAPlanAreOneLayerOfPoints() throws Exception {
    Cli.run("query", index, "--each-point", "-o", file).succeeds();
    assertThat(layers()).containsExactly("points (Point)");
    assertThat(read("points"))
        .contains("ID[\"EPSG\",2154]]", "Feature Count: 4", "clique_weight (Integer64) = 3");

    Cli.run("channels", index, "--channels=01,06,11", "-o", file, "--force").succeeds();
    assertThat(layers()).containsExactly("points (Point)");
    assertThat(read("points"))
        .contains("ID[\"EPSG\",2154]]", "Feature Count: 4", "channel (String) = 06");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wgs84 | ID[\"EPSG\",4326]]",
        "EPSG:4277 | ID[\"EPSG\",4277]]",
        "planar | Undefined Cartesian"
      })
  void theSystemIsTheDatasOwn(String crs, String expected) throws Exception {
    Path input = Files.writeString(folder.resolve("one.csv"), "x,y\n-1.5,52.25\n");
    Cli.run("solve", input, "--crs", crs, "--distance=1", "-o", file).succeeds();
    assertThat(read("members")).contains(expected, "POINT (-1.5 52.25)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ESRI:102718 | 987000,212000", "british | 530000,180000"})
  void gdalPlacesASystemThatHasNoEpsgCodeWhereWeDo(String crs, String position) throws Exception {
    String british =
        """
        PROJCS["Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",\
        SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],\
        UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
        PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],\
        PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],\
        PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""";
    Path input = Files.writeString(folder.resolve("one.csv"), "x,y\n" + position + "\n");
    List<Object> solve =
        List.of(
            "solve",
            input,
            "--crs",
            crs.replace("british", british),
            "--distance=1m",
            "--rows=members");
    Cli.run(solve, "-o", file).succeeds();

    Object theirs =
        JsonText.object(
            gdal(
                "ogr2ogr", "-t_srs", "OGC:CRS84", "-f", "GeoJSON", "/vsistdout/", file.toString()));
    Object ours = Cli.run(solve, "--format=geojson").json();
    for (int axis = 0; axis < 2; axis++) {
      assertThat(JsonText.<Double>at(theirs, "features", 0, "geometry", "coordinates", axis))
          .isCloseTo(
              JsonText.<Double>at(ours, "features", 0, "geometry", "coordinates", axis),
              within(1e-6));
    }
  }

  private List<String> layers() throws Exception {
    return gdal("ogrinfo", "-q", file.toString())
        .lines()
        .map(line -> line.replaceFirst("^\\d+: ", ""))
        .toList();
  }

  private String read(String layer) throws Exception {
    return gdal("ogrinfo", file.toString(), layer);
  }

  private static String gdal(String... command) throws Exception {
    String output = Programs.output(new ProcessBuilder(command).redirectErrorStream(true), 0);
    assertThat(output).doesNotContain("Warning", "ERROR");
    return output;
  }
}
