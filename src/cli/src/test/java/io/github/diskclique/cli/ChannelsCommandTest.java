package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Space;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ChannelsCommandTest {
  /** Four that all meet, of which two are pinned alike, and one far off that is heavier. */
  private static final String POINTS =
      """
      id,x,y,band,channel,load,range
      a,0,0,2.4,6,1,1
      b,3,0,2.4,6,1,2
      c,0,4,2.4,,1,1
      d,0,0,5,,1,0
      =<e>,50,0,5, 11,99,1
      """;

  /** Three on one pole, a neighbour that is new, and one two hops away on an unlisted channel. */
  private static final String INSTALLED =
      """
      id,x,y,ch,may,pin
      a,0,0,6,"1,6",
      b,0,0,6.0,6,
      c,0,0,6,,11
      d,4,0,NA,1-11,
      e,8,0,3.0,,
      """;

  private static final String[] READ = {"--id", "id", "--distance", "5"};
  private static final String[] WIFI = {"--channels", "1,6,11", "--pinned", "channel"};

  @TempDir Path folder;
  private Path points;

  @BeforeEach
  void writePoints() throws IOException {
    points = Files.writeString(folder.resolve("points.csv"), POINTS);
  }

  @Test
  void textEndsWithTheVerdictAndTheClique() {
    String out = Cli.run("channels", points, READ, "--weight", "load").succeeds().out();

    assertThat(out)
        .matches("(?s)  id +channel +conflicts\n  a +[1-4] +0\n.*")
        .endsWith(
            """
              =<e>  1        0

            5 points on 4 channels, with no conflict.
            This is optimal: no plan has fewer channels.
            4 points near 0.75, 1 all intersect, and need a channel each: a, b, c, d.
            """);
  }

  @Test
  void aPlanThatMissesItsBoundSaysByHowMuch() throws IOException {
    Path ring = Files.writeString(folder.resolve("ring.csv"), "x,y\n0,0\n4,0\n5,4\n2,7\n-1,4\n");

    assertThat(Cli.run("channels", ring, "--distance", 5).succeeds().out())
        .contains("5 points on 3 channels", "up to 1 channel fewer, but has at least 2 channels.");
    assertThat(Cli.run("channels", ring, "--distance", 5, "--channels", "x,y").succeeds().out())
        .contains("with 1 conflicting pair.\nThe best plan may have up to 1 conflict fewer.");
  }

  @Test
  void jsonKeepsThePinsAndNamesThoseThatConflict() {
    Cli run = Cli.run("channels", points, READ, WIFI, "--format", "json");

    assertThat(run.json())
        .containsEntry("optimal", true)
        .containsEntry("clique", List.of("a", "b", "c", "d"));
    assertThat(run.out())
        .contains(
            "\"channels\":3,\"channels_at_least\":4,\"conflicts\":1,\"conflicts_at_least\":1,",
            "\"pinned_conflicts\":1,\"pinned_pairs\":[[\"a\",\"b\"]],",
            "\"assignment\":[{\"id\":\"a\",\"channel\":\"6\",\"conflicts\":1},{\"id\":\"b\",",
            "{\"id\":\"=<e>\",\"channel\":\"11\",\"conflicts\":0}]}");
  }

  @Test
  void csvLeadsWithTheBandAndEndsWithTheKeptColumns() {
    Cli run =
        Cli.run(
            "channels",
            points,
            READ,
            WIFI,
            "--by",
            "band",
            "--keep",
            "band,channel",
            "--format",
            "csv");

    assertThat(run.succeeds().out())
        .isEqualTo(
            """
            band,id,x,y,channel,conflicts,channel_
            2.4,a,0,0,6,1,6
            2.4,b,3,0,6,1,6
            2.4,c,0,4,1,0,
            5,d,0,0,1,0,
            5,'=<e>,50,0,11,0,11
            """);
    assertThat(run.err())
        .contains(
            "band=2.4: 3 points on 2 channels, with 1 conflicting pair.",
            "The pins alone make 1 conflict: a with b.",
            "band=5: 2 points on 2 channels, with no conflict.");
  }

  @Test
  void anIndexGivesThePlanOfItsFile() {
    Path index = folder.resolve("index.bin");
    Cli.run("build", points, READ, "--keep", "band,channel", "-o", index).succeeds();
    String[] asked = {"--by", "band", "--where", "band<5", "--keep", "band", "--format", "json"};

    assertThat(Cli.run("channels", index, WIFI, asked).jsonLines())
        .hasSize(1)
        .isEqualTo(Cli.run("channels", points, READ, WIFI, asked).jsonLines());
    assertThat(Cli.run("channels", index, "--format", "csv").succeeds().out())
        .startsWith("id,x,y,channel,conflicts,band,channel_\n");
    assertThat(Cli.run("channels", index, "--keep", "all", "--format", "csv").succeeds().out())
        .startsWith("id,x,y,channel,conflicts,band,channel_\n");
    Cli.run("channels", index, "--distance", 5).failsWith(2, "--distance is for a point file");
    Cli.run("channels", index, "--channels", "1,6", "--pinned", "load")
        .failsWith(3, "--pinned", "band");
    Cli.run("channels", index, "--channels", "1,6", "--pinned", "channel")
        .failsWith(3, "=<e> is pinned to 11");
  }

  @Test
  void ownRadiiBallsAndRegionsChangeWhoMeets() throws IOException {
    String[] json = {"--id", "id", "--format", "json"};
    Path windows =
        Files.writeString(folder.resolve("w.csv"), "minx,miny,maxx,maxy\n0,0,0,9\n7,7,8,8\n");

    assertThat(Cli.run("channels", points, json, "--radius-column", "range").out())
        .contains("\"channels\":2,");
    assertThat(Cli.run("channels", points, json, "--distance", 5, "--z", "range").out())
        .contains("\"channels\":3,");
    assertThat(
            Cli.run("channels", points, json, "--distance", 5, "--windows", windows).out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"window\":1,", "\"points\":3,\"channels\":3,"),
            line ->
                assertThat(line).contains("\"window\":2,", "\"channels\":0,", "\"assignment\":[]"));
  }

  @Test
  void pairsStayWithinTheirBand() throws IOException {
    Path pairs = folder.resolve("pairs.csv");
    Cli.run("channels", points, READ, "--by", "band", "--pairs", pairs).succeeds();

    assertThat(Files.readAllLines(pairs))
        .startsWith("a,b,distance")
        .containsExactlyInAnyOrder("a,b,distance", "a,b,3", "a,c,4", "b,c,5");
    Cli.run("channels", points, READ, "--pairs", pairs).failsWith(2, "already exists");
    Cli.run("channels", points, READ, "--pairs", points, "--force")
        .failsWith(2, "is an input; give --pairs");
    Cli.run("channels", points, READ, "--pairs", pairs, "-o", pairs, "--force")
        .failsWith(2, "same file");
  }

  @Test
  void geoJsonAndSvgShowEachChannel() throws Exception {
    String layer =
        Cli.run("channels", points, READ, WIFI, "--keep", "channel", "--format", "geojson")
            .succeeds()
            .out();
    assertThat((List<?>) JsonText.object(layer).get("features")).hasSize(5);
    assertThat(layer)
        .contains(
            "{\"channel\":\"11\",\"id\":\"=<e>\",\"weight\":1,\"radius\":2.5,\"conflicts\":0,\"channel_\":\"11\"}");

    String svg =
        Cli.run("channels", points, READ, WIFI, "--by", "band", "--format", "svg").succeeds().out();
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    assertThat(picture.getDocumentElement().getTextContent())
        .contains("=<e>: channel 11", "band=5: 2 points");
    assertThat(svg)
        .containsPattern("'#e69f00'[^>]*><title>a: channel 6")
        .containsPattern("'#0072b2'[^>]*><title>c: channel 1")
        .containsPattern("'#0072b2'[^>]*><title>d: channel 1");
  }

  @Test
  void aReplanIsAWorkListFromAFileOrItsIndex() throws IOException {
    Path file = Files.writeString(folder.resolve("installed.csv"), INSTALLED);
    Path index = folder.resolve("installed.dcq");
    Cli.run("build", file, READ, "--keep", "ch,may", "-o", index).succeeds();
    String[] asked =
        "--channels 1,6,11 --current ch --allowed may --keep ch --format csv".split(" ");

    for (Cli run :
        List.of(Cli.run("channels", file, READ, asked), Cli.run("channels", index, asked))) {
      assertThat(run.succeeds().out())
          .startsWith("id,x,y,channel,conflicts,was,ch\n")
          .contains("\nb,0,0,6,", ",0,,NA\n", "\ne,8,0,3,0,3,3.0\n");
      assertThat(run.err()).contains("with 1 conflicting pair after ", ", against 3 before.");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --current ch --max-changes 0                      | "conflicts":4,"conflicts_at_least":4,"changes":0,"conflicts_before":3,"optimal":true,"verdict":"This is optimal: no plan on the current channels that makes no change
          --current ch --max-changes 0 --bbox 7,0,9,1       | "points":1,"channels":1,"channels_at_least":1,"conflicts":0,
          --current ch --max-changes 1 --channels 1,6,11    | no plan on these or the current channels that makes at most 1 change has fewer conflicts.
          --current ch --channels 3,6 --bbox 3,0,5,1        | {"id":"d","channel":"3","conflicts":1,"was":null}
          --separation 5                                    | "span":15,"span_at_least":15,"optimal":true,"verdict":"This is optimal: no plan has a narrower span, under a separation of 5."
          --channels 1-11 --separation 5                    | "channels":3,"channels_at_least":4,"conflicts":1,"conflicts_at_least":1,
          --two-hop --modulo 3                              | no plan has fewer channels, under the two-hop rule and modulo 3.
          --two-hop                                         | "channels":5,"channels_at_least":5,
          --modulo 2                                        | "conflicts":1,"conflicts_at_least":1,"optimal":true
          --channels 1,6,11 --minimise overlap              | "conflicts":1,"conflicts_at_least":1,"cost":0.2,"cost_at_least":0.2,"optimal":true
          --allowed may                                     | no plan that keeps to the allowed channels has fewer channels.
          """)
  void eachRuleShapesThePlanAndItsVerdict(String flags, String phrase) throws IOException {
    Path file = Files.writeString(folder.resolve("installed.csv"), INSTALLED);

    assertThat(
            Cli.run("channels", file, READ, flags.split(" "), "--format", "json").succeeds().out())
        .contains(phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --channels 1,11 --allowed may                                | line 3 | allows none of the channels
          --channels 6,11 --allowed ch --pinned pin                    | line 4 | which it does not allow
          --channels 1-11 --current id --separation 5                  | line 2 | channel a is no number
          --allowed id --modulo 3                                      | line 2 | channel a is no number
          --channels 1,6,11 --current ch --pinned pin --max-changes 0  | pins   | the limit is 0
          """)
  void aPointThatNoPlanCanServeIsNamed(String flags, String row, String phrase) throws IOException {
    Path file = Files.writeString(folder.resolve("installed.csv"), INSTALLED);

    Cli.run("channels", file, READ, flags.split(" ")).failsWith(3, row, phrase);
  }

  @Test
  void theSectorsOfParisGetIdentitiesWithNoConflict() throws IOException {
    List<String> sectors = new ArrayList<>(List.of("lat,lon"));
    Files.readAllLines(Shared.file("data/paris_antennes_relais.csv")).stream()
        .skip(1)
        .map(row -> row.substring(row.lastIndexOf(';') + 1).replace(" ", ""))
        .distinct()
        .forEach(position -> sectors.addAll(Collections.nCopies(3, position)));
    Path file = Files.write(folder.resolve("sectors.csv"), sectors);
    String[] rules =
        "--distance 500m --channels 0-503 --two-hop --modulo 3 --format csv".split(" ");

    Cli run = Cli.run("channels", file, rules).succeeds();
    assertThat(run.err()).contains("6,042 points", "with no conflict");
    List<String[]> rows = run.out().lines().skip(1).map(row -> row.split(",")).toList();
    double[][] cells =
        rows.stream()
            .map(row -> Stream.of(row).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    for (int site = 0; site < cells.length; site += 3) {
      double[] at = cells[site];
      assertThat(IntStream.range(site, site + 3).map(cell -> (int) cells[cell][3] % 3))
          .doesNotHaveDuplicates();
      assertThat(
              Stream.of(cells)
                  .filter(
                      cell ->
                          Math.abs(cell[2] - at[2]) < 0.005 && Math.abs(cell[1] - at[1]) < 0.007)
                  .filter(
                      cell -> BruteForce.isWithin(Space.WGS84, 500, at[1], at[2], cell[1], cell[2]))
                  .map(cell -> cell[3]))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aStoppedPlanLeavesNoFile() {
    Path plan = folder.resolve("plan.csv");
    Path pairs = folder.resolve("pairs.csv");
    Cli.run("channels", points, READ, "--timeout", "1ns", "-o", plan, "--pairs", pairs)
        .failsWith(5, "timed out");

    assertThat(List.of(plan, pairs)).noneMatch(Files::exists);
  }

  @Test
  void aCountOfChannelsIsTakenAsANameWithAWarning() {
    assertThat(Cli.run("channels", points, READ, "--channels", 3).succeeds().err())
        .contains("warning: this is one channel named 3; for so many, give --channels 1-3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --channels 1,11 --pinned channel        | 3 | line 2
          --channels 1,6,11 --pinned nothing      | 3 | --pinned
          --channels 1,6,11 --pinned band,channel | 2 | one column
          --pinned channel                        | 2 | needs --channels
          --channels 1,,6                         | 2 | is empty
          --channels 1,6,1                        | 2 | listed twice
          --effort -1                             | 2 | at least 0
          --max-changes 5 --channels 1,6          | 2 | needs --current
          --current channel                       | 2 | --max-changes 0
          --channels a,b --separation 2           | 2 | a is no number
          --modulo 0                              | 2 | at least 1
          --minimise noise                        | 2 | conflicts or overlap
          --pairs p.csv --windows w.csv           | 2 | one region
          """)
  void badFlagsAndPinsNameTheirFault(String flags, int exitCode, String phrase) {
    Cli.run("channels", points, READ, flags.split(" ")).failsWith(exitCode, phrase);
  }
}
