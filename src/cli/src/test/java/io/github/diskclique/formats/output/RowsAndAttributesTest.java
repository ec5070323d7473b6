package io.github.diskclique.formats.output;

import static io.github.diskclique.testing.JsonText.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsAndAttributesTest {
  private static final String POINTS =
      """
      name,x,y,group,kind
      a,0,0,007,=1+1
      b,3,4,<b>,wall
      c,50,0,"x\u001b[2J",wall
      """;
  private static final String WINDOWS =
      """
      unit,minx,miny,maxx,maxy
      all,0,0,99,99
      none,60,0,70,9
      """;

  @TempDir Path folder;
  private Path index;
  private Path windows;

  @BeforeEach
  void build() throws IOException {
    Path input = Files.writeString(folder.resolve("points.csv"), POINTS);
    windows = Files.writeString(folder.resolve("windows.csv"), WINDOWS);
    index = folder.resolve("points.dcq");
    Cli.run("build", input, "--id=name", "--distance=5", "--keep=group,kind", "-o", index)
        .succeeds();
  }

  @Test
  void attributesStayTextInEveryFormat() {
    for (Format format : EnumSet.complementOf(EnumSet.of(Format.GPKG))) {
      assertThat(query(format, "--top=2").out()).contains("007", "\\u001").doesNotContain("\u001b");
    }
    assertThat(query(Format.CSV).out())
        .isEqualTo("group,id,x,y,weight,group_,kind\n1,a,0,0,1,007,'=1+1\n1,b,3,4,1,<b>,wall\n");
    assertThat(JsonText.<Object>at(query(Format.JSON).json(), "members", 0, "attributes"))
        .isEqualTo(Map.of("group", "007", "kind", "=1+1"));
    assertThat(features().get(1))
        .satisfies(
            member -> {
              assertThat(JsonText.<Object>at(member, "properties", "kind")).isEqualTo("member");
              assertThat(JsonText.<Object>at(member, "properties", "kind_")).isEqualTo("=1+1");
              assertThat(JsonText.<Object>at(member, "properties", "group_")).isEqualTo("007");
            });
    assertThat(query(Format.SVG).out()).contains("b (group=&lt;b&gt;, kind=wall)");
    assertThat(query(Format.SVG, "--by=group", "--bbox=3,4,3,4").out())
        .contains("Close up: group=&lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(query(Format.JSON, "--each-point").jsonLines().get(1))
        .containsEntry("attributes", Map.of("group", "<b>", "kind", "wall"));
  }

  @Test
  void aRowOfAGroupHasItsRankAndPlace() {
    assertThat(query(Format.CSV, "--rows=groups", "--top=2", "--windows", windows).out())
        .isEqualTo(
            """
            unit_,minx,miny,maxx,maxy,group,size,weight,x,y,diameter,unit
            all,0,0,99,99,1,2,2,1.5,2,5,map units
            all,0,0,99,99,2,1,1,50,0,0,map units
            none,60,0,70,9,1,0,0,,,0,map units
            """);
    assertThat(query(Format.TEXT, "--rows=groups", "--by=kind", "--bbox=0,0,9,9").out())
        .isEqualTo("kind==1+1: Group 1: 1 point at 0,0\nkind=wall: Group 1: 1 point at 3,4\n");
    assertThat(query(Format.JSON, "--rows=groups").json())
        .containsKeys("x", "y", "diameter", "unit")
        .doesNotContainKey("members");
  }

  @Test
  void aRowOfAMemberSaysWhoAsked() {
    assertThat(query(Format.CSV, "--rows=members", "--by=kind", "--bbox=0,0,1,1").out())
        .isEqualTo("kind,group,id,x,y,weight,group_\n'=1+1,1,a,0,0,1,007\n");
    assertThat(query(Format.CSV, "--rows=members", "--windows", windows).out())
        .startsWith("unit,minx,miny,maxx,maxy,group,id,x,y,weight,group_,kind\nall,0,0,99,99,1,a,")
        .hasLineCount(3);
    assertThat(query(Format.JSON, "--rows=members", "--windows", windows).jsonLines())
        .map(line -> line.get("id") + " " + at(line, "region_attributes", "unit"))
        .containsExactly("a all", "b all");
  }

  @ParameterizedTest
  @CsvSource({"groups, group, 2", "members, member, 3"})
  void aLayerHasOneKindOfGeometry(String rows, String kind, int count) {
    assertThat(features("--rows", rows, "--top=2"))
        .hasSize(count)
        .allSatisfy(
            feature -> {
              assertThat(JsonText.<Object>at(feature, "geometry", "type")).isEqualTo("Point");
              assertThat(JsonText.<Object>at(feature, "properties", "kind")).isEqualTo(kind);
            });
  }

  @ParameterizedTest
  @CsvSource({"EPSG:2263, ',5,ft'", "EPSG:31370, ',5,m'", "EPSG:3167, ',100.58378,m'"})
  void aDiameterNamesItsUnit(String crs, String ending) {
    Cli run =
        Cli.run(
            "solve",
            folder.resolve("points.csv"),
            "--crs",
            crs,
            "--distance=200m",
            "--bbox=0,0,9,9",
            "--rows=groups",
            "--format=csv");
    assertThat(run.succeeds().out()).endsWith(ending + "\n");
  }

  @Test
  void aFormatThatIsNotWrittenGetsTheLineThatMakesIt() {
    Cli.run("query", index, "-o", "work list.shp")
        .failsWith(2, "-o 'work list.gpkg'", "ogr2ogr 'work list.shp' 'work list.gpkg'");
    Cli.run("query", index, "--rows=groups", "--format=svg").failsWith(2, "--rows");
    Cli.run("query", index, "--rows=groups", "--each-point").failsWith(2, "--at-least 1");
  }

  @Test
  void aPictureDrawsOnlyItsForemostGroupsInFull() throws IOException {
    StringBuilder csv = new StringBuilder("x,y\n" + "-9,-9\n".repeat(3 * GroupPicture.MAX_MEMBERS));
    for (int i = 0; i < 3000; i++) {
      csv.append(9 * (i % 60) + "," + 9 * (i / 60) + "\n");
    }
    Path many = Files.writeString(folder.resolve("many.csv"), csv);

    assertThat(Cli.run("solve", many, "--distance=1", "--at-least=1", "--format=svg").out())
        .contains("3,001 groups among 9,000 points; 1 pinned", "Close up: 6,000 points")
        .hasSizeLessThan(1 << 20);
    assertThat(
            Cli.run(
                    "solve",
                    many,
                    "--distance=1",
                    "--at-least=1",
                    "--bbox=0,0,inf,inf",
                    "--format=svg")
                .out())
        .contains("3,000 groups among 9,000 points; 100 pinned")
        .hasSizeLessThan(1 << 18);
  }

  private List<Object> features(Object... flags) {
    return List.copyOf((List<?>) at(query(Format.GEOJSON, flags).json(), "features"));
  }

  private Cli query(Format format, Object... flags) {
    return Cli.run("query", index, "--format", format, flags).succeeds();
  }
}
