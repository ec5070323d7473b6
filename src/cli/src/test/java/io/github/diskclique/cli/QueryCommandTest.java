package io.github.diskclique.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryCommandTest {
  private static final String WINDOWS =
      """
      name,minx,miny,maxx,maxy
      "south, east",5,-1,12,5
      nowhere,3,3,4,4
      west,-inf,-inf,5,inf
      """;

  private static Path index;
  @TempDir Path folder;

  @BeforeAll
  static void build(@TempDir Path home) throws IOException {
    index = Indexes.build(home, Indexes.FOUR_GROUPS, "--distance", 2);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --timeout 1m                           | [a1, a2, a3, a4]
          --bbox -1,-1,1,0                       | [a1, a2]
          --bbox 5,-inf,Infinity,inf             | [b1, b2, b3]
          --bbox 3,3,4,4                         | []
          --bbox 3,3,4,4 --top 2                 | []
          --circle 0,0,1                         | [a1, a2, a3]
          --circle 10,10,0                       | [d]
          --polygon POLYGON((0_0,1_0,1_1,0_0))   | [a1, a2, a4]
          --polygon POLYGON((0_0,1_0,1_1,0_0));  | [a1, a2, a4]
          --top 2                                | [a1, a2, a3, a4][b1, b2, b3]
          --top 99 --bbox 0,5,20,20              | [c1, c2][d]
          --at-least 2                           | [a1, a2, a3, a4][b1, b2, b3][c1, c2]
          --at-least 2 --top 1                   | [a1, a2, a3, a4]
          --at-least 5                           | ''
          --containing c2                        | [c1, c2]
          --containing c2 --top 2                | [c1, c2][a1, a2, a3, a4]
          --containing b2 --circle 11,0,1        | [b1, b2]
          --containing b2 --bbox 0,0,1,1         | []
          """)
  void answers(String flags, String expected) {
    List<Map<String, Object>> lines = query(flags + " --format json").jsonLines();
    assertThat(lines.stream().map(line -> line.get("ids").toString()).collect(joining()))
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --bbox 1,2,3                               | 2 | MINX,MINY,MAXX,MAXY
          --bbox 0,NaN,1,1                           | 2 | MINY must be a number
          --bbox 2,0,1,1                             | 2 | minX
          --bbox 0,0,1,1 --circle 0,0,1              | 2 | only one of
          --circle 0,0                               | 2 | X,Y,R
          --circle 0,0,-1                            | 2 | --circle
          --circle 0,0,1km                           | 2 | unit
          --polygon POINT(1_1)                       | 2 | expected a polygon
          --polygon POLYGON((0_0                     | 2 | --polygon
          --polygon POLYGON((0_0,1_1,1_0,0_1,0_0))   | 2 | Self-intersection at 0.5, 0.5
          --polygon POLYGON((0_0,9_0,9_9,0_0)),(5_1,6_1,6_2,5_1) | 2 | follow the last bracket
          --top 0                                    | 2 | --top
          --at-least 1.5                             | 2 | whole number
          --timeout soon                             | 2 | 30s
          --each-point --top 2                       | 2 | --each-point
          --each-point --format svg                  | 2 | --each-point
          --format xml                               | 2 | xml
          -o groups.shp                              | 2 | --format
          --format gpkg                              | 2 | -o NAME.gpkg
          --regions-layer a                          | 2 | needs --regions
          --bbx 0,0,1,1                              | 2 | did you mean --bbox
          --containing nobody --format csv           | 3 | nobody
          --containing @nobody --format geojson      | 3 | @nobody
          --windows absent.csv                       | 3 | absent.csv
          """)
  void refuses(String flags, int exitCode, String phrase) {
    query(flags).failsWith(exitCode, phrase);
  }

  @Test
  void printsTextJsonAndCsv() {
    assertThat(query("--bbox 0,5,20,20 --top 2").out())
        .isEqualTo(
            """
            Group 1: 2 points, 1.5 across
              id  x    y
              c1  0    10
              c2  1.5  10

            Group 2: 1 point
              id  x   y
              d   10  10
            """);
    assertThat(query("--containing c1 --format json").out())
        .isEqualTo("{\"size\":2,\"weight\":2,\"ids\":[\"c1\",\"c2\"],\"group\":1}\n");
    assertThat(query("--bbox 0,5,20,20 --top 2 --format csv").out())
        .isEqualTo("group,id,x,y,weight\n1,c1,0,10,1\n1,c2,1.5,10,1\n2,d,10,10,1\n");
  }

  @Test
  void answersEachWindowOfAFile() throws IOException {
    Path windows = Files.writeString(folder.resolve("windows.csv"), WINDOWS);
    assertThat(Cli.run("query", index, "--windows", windows, "--top", 2, "--format", "csv").out())
        .isEqualTo(
            """
            name,minx,miny,maxx,maxy,size,weight
            "south, east",5,-1,12,5,3,3
            nowhere,3,3,4,4,0,0
            west,'-inf,'-inf,5,inf,4,4
            west,'-inf,'-inf,5,inf,2,2
            """);
    assertThat(Cli.run("query", index, "--windows", windows, "--format", "json").jsonLines())
        .map(line -> line.get("window") + ":" + line.get("size"))
        .containsExactly("1:3", "2:0", "3:4");
    assertThat(Cli.run("query", index, "--windows", windows).out())
        .hasLineCount(3)
        .contains("window 2 (nowhere, 3, 3, 4, 4): 0 points\n", "b1, b2, b3\n");
  }

  @Test
  void answersEachPolygonOfAFileAndCopiesItsAttributes() throws IOException {
    String districts =
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "=east", "size": 7.5},
           "geometry": {"type": "Polygon", "coordinates": [[[9,-1],[12,-1],[10.5,5],[9,-1]]]}},
          {"type": "Feature", "properties": {"name": "park", "size": null},
           "geometry": {"type": "Polygon", "coordinates": [[[3,3],[4,3],[4,4],[3,3]]]}}]}
        """;
    Path regions = Files.writeString(folder.resolve("districts.geojson"), districts);
    assertThat(Cli.run("query", index, "--regions", regions, "--format", "csv").out())
        .isEqualTo("name,size_,size,weight\n'=east,7.5,3,3\npark,,0,0\n");
    assertThat(Cli.run("query", index, "--regions", regions, "--format", "json").jsonLines().get(0))
        .containsEntry("region", 1L)
        .containsEntry("attributes", Map.of("name", "=east", "size", 7.5));
    Object collection = Cli.run("query", index, "--regions", regions, "--format", "geojson").json();
    Map<String, Object> hull = JsonText.at(collection, "features", 0, "properties");
    assertThat(hull).containsAllEntriesOf(Map.of("name", "=east", "size", 3L, "size_", 7.5));
    Map<String, Object> empty = JsonText.at(collection, "features", 4);
    assertThat(empty).containsEntry("geometry", null);
  }

  @Test
  void aBadWindowLeavesTheOldFileWhole() throws IOException {
    Path windows = Files.writeString(folder.resolve("windows.csv"), WINDOWS + "bad,2,0,1,1\n");
    Path output = Files.writeString(folder.resolve("answers.csv"), "precious");
    Cli.run("query", index, "--windows", windows, "-o", output, "--force")
        .failsWith(3, "windows.csv", "line 5", "minX");
    assertThat(output).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aLongFileOfWindowsIsAnsweredInOrderAsFarAsItsFirstFault() throws IOException {
    String rows = "all,-99,-99,99,99\nnone,3,3,4,4\n".repeat(15_000);
    Path windows =
        Files.writeString(folder.resolve("windows.csv"), WINDOWS + rows + "bad,2,0,1,1\n");

    Cli one = Cli.run("query", index, "--windows", windows, "--format", "json", "--threads", 1);
    Cli two = Cli.run("query", index, "--windows", windows, "--format", "json", "--threads", 2);

    assertThat(one.out()).hasLineCount(30_003);
    assertThat(one.err()).contains("line 30005");
    assertThat(two).isEqualTo(one);
  }

  @Test
  void weighsEachPoint() {
    assertThat(query("--each-point --bbox 1,0,20,10").out())
        .isEqualTo(
            """
            id,x,y,weight,clique_weight
            b1,10,0,1,3
            a2,1,0,1,2
            a4,1,1,1,2
            b2,11,0,1,3
            b3,10.5,1,1,3
            c2,1.5,10,1,1
            d,10,10,1,1
            """);
    assertThat(query("--each-point --format json").jsonLines().get(0))
        .containsEntry("clique_weight", 4L);
    List<Object> features = JsonText.at(query("--each-point --format geojson").json(), "features");
    assertThat(features)
        .map(feature -> JsonText.<Long>at(feature, "properties", "clique_weight"))
        .containsExactly(4L, 3L, 4L, 4L, 4L, 3L, 3L, 2L, 2L, 1L);
  }

  @Test
  void writesAFileInTheFormatOfItsName() {
    for (String format : List.of("json", "csv", "geojson", "svg")) {
      Path file = folder.resolve("groups." + format);
      assertThat(Cli.run("query", index, "-o", file).succeeds().out()).isEmpty();
      assertThat(file).hasContent(query("--format " + format).out());
      Cli.run("query", index, "-o", file, "--format", "text").failsWith(2, "--force");
      Cli.run("query", index, "-o", file, "--format", "text", "--force").succeeds();
      assertThat(file).content().startsWith("Group 1");
    }
    Cli.run("query", index, "-o", index, "--format=csv", "--force").failsWith(2, "is an input");
  }

  @Test
  void aCacheChangesNoAnswer() {
    assertThat(Cli.run("query", index, "--top", 3, "--cache", folder.resolve("cache")).out())
        .isEqualTo(query("--top 3").succeeds().out());
  }

  /** Runs flags that are separated by spaces, and in which an underscore stands for a space. */
  private static Cli query(String flags) {
    return Cli.run(
        "query",
        index,
        List.of(flags.split(" ", -1)).stream().map(word -> word.replace('_', ' ')).toList());
  }
}
