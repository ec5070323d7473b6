package io.github.diskclique.cli;

import static io.github.diskclique.testing.Indexes.FOUR_GROUPS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCommandTest {
  @TempDir Path folder;
  private Path input;
  private Path index;

  @BeforeEach
  void saveInput() throws IOException {
    input = Files.writeString(folder.resolve("points.csv"), FOUR_GROUPS);
    index = folder.resolve("points.dcq");
  }

  @TestFactory
  Stream<DynamicTest> answersEveryTrap() throws IOException {
    Path cases = Shared.file("traps/cases.tsv");
    return Files.readAllLines(cases).stream()
        .map(line -> line.split("\t", -1))
        .filter(trap -> trap[1].contains("build"))
        .map(trap -> DynamicTest.dynamicTest(trap[0] + ": " + trap[5], () -> check(cases, trap)));
  }

  private void check(Path cases, String[] trap) {
    Cli.run("build", cases.resolveSibling(trap[0]), "-o", index, "--force", trap[2].split(" ", -1))
        .succeeds();
    List<String> window = trap[3].equals("-") ? List.of() : List.of("--bbox", trap[3]);
    assertThat(Cli.run("query", index, window, "--format", "json").json())
        .containsEntry("weight", Long.valueOf(trap[4]));
  }

  @Test
  void findsTwentyFiveHotspotsInNewYork() {
    input = Shared.file("data/nyc_wifi_hotspots.csv");
    build("--x Longitude --y Latitude --id OBJECTID --distance 250m").succeeds();
    assertThat(Cli.run("query", index, "--bbox", "-74.3,40.4,-73.6,41").succeeds().out())
        .startsWith("Group 1: 25 points")
        .hasLineCount(27);
  }

  @ParameterizedTest(name = "{0} with {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y/1,2          | --distance 1 --x east --y y  | 3 | points.csv;east
          x,y/1,2/3,four   | --distance 1                 | 3 | points.csv;line 3;four
          x,y/1,2/NaN,4    | --distance 1 --strict        | 3 | points.csv;line 3
          x,y/1,2/NaN,4    | --distance 1                 | 3 | points.csv;line 3;NaN
          lon,lat/1,2/3,95 | --distance 1                 | 3 | points.csv;line 3;95
          x,y/1,2/1e101,4  | --distance 1                 | 5 | points.csv;line 3;limit
          x,y,r/1,2,1/3,4,-1 | --radius-column r          | 3 | points.csv;line 3;-1
          x,y,r/1,2,1/3,4,   | --radius-column r          | 3 | points.csv;line 3
          x,y,r/1,2,1/3,4,2  | --radius-column r --layout table | 3 | table;equal disks
          x,y/1,2          | --distance 0                 | 2 | --distance;greater than 0
          x,y/1,2          | --threads 1                  | 2 | --distance
          x,y/1,2          | --distance 1 --radius 1      | 2 | not both
          x,y/1,2          | --distance 1 --threads 0     | 2 | --threads;greater than 0
          x,y/1,2          | --distance 1 --layout tree   | 2 | --layout;tree
          x,y/1,2          | --distance 1 --size-budget 1 | 5 | budget
          x,y/1,2          | --distance 1 --size-budget x | 2 | --size-budget;400K
          """)
  void refusesBadInputAndLeavesNothing(String rows, String flags, int exitCode, String phrases)
      throws IOException {
    Files.writeString(input, rows.replace('/', '\n'));
    build(flags).failsWith(exitCode, phrases.split(";", -1));
    assertThat(folder.toFile().list()).containsExactly("points.csv");
  }

  @Test
  void replacesAFileOnlyWhenForced() throws IOException {
    Files.writeString(index, "precious");
    build("--distance 2").failsWith(2, "points.dcq", "--force");
    assertThat(index).hasContent("precious");
    build("--distance 2 --force").succeeds();
    assertThat(Cli.run("verify", index).succeeds().out()).contains("points.dcq: OK");
  }

  @Test
  void refusesPathsThatCannotWork() {
    Cli.run("build", input, "--distance=2", "--force", "-o", input).failsWith(2, "is an input");
    assertThat(input).hasContent(FOUR_GROUPS);
    Cli.run("build", input, "--distance=2", "-o", folder).failsWith(2, "is a folder");
    Cli.run("build", input, "--distance=2", "-o", folder.resolve("no/such.dcq"))
        .failsWith(2, "no such folder");
    Cli.run("build", folder.resolve("gone.csv"), "--distance=2", "-o", index)
        .failsWith(3, "gone.csv");
  }

  @Test
  void everyReaderRefusesAFileThatIsNoIndex() {
    for (String command : List.of("query", "info", "verify", "serve")) {
      Cli.run(command, input).failsWith(4, "points.csv", "not a diskclique index");
      Cli.run(command, index).failsWith(3, "points.dcq", "no such file");
    }
  }

  @Test
  void verifyNamesDamage() throws IOException {
    build("--distance 2 --id id").succeeds();
    byte[] bytes = Files.readAllBytes(index);
    bytes[new String(bytes, ISO_8859_1).indexOf("a3")] ^= 1;
    Files.write(index, bytes);
    Cli.run("verify", index).failsWith(4, "points.dcq", "ids");
    Cli.run("query", index).failsWith(4, "points.dcq", "ids");
  }

  @Test
  void infoSaysWhetherRadiiDiffer() throws IOException {
    Files.writeString(input, "x,y,r\n0,0,0\n3,4,5\n9,9,1.5\n");
    assertThat(build("--radius-column r").succeeds().err()).contains("own radii");
    assertThat(Cli.run("info", index).succeeds().out()).contains("each disk's own, up to 5");
    assertThat(Cli.run("info", index, "--format", "json").json())
        .containsAllEntriesOf(Map.of("own_radii", true, "distance", 10L));
    Cli.run("verify", index).succeeds();

    Files.writeString(input, "x,y,r\n0,0,2.5\n3,4,2.5\n");
    build("--radius-column r --force").succeeds();
    assertThat(Cli.run("info", index, "--format", "json").json())
        .containsAllEntriesOf(Map.of("own_radii", false, "distance", 5L, "layout", "table"));
  }

  @Test
  void infoDescribesEitherLayout() throws IOException {
    Files.writeString(input, FOUR_GROUPS + "again,0,0\n");
    for (String layout : List.of("table", "steps")) {
      Cli built = build("--radius 1 --force --threads 2 --layout " + layout).succeeds();
      assertThat(built.out()).isEmpty();
      assertThat(built.err()).contains("11 points on 10 sites", "100% of the sites");
      assertThat(Cli.run("info", index, "--format", "json").json())
          .containsAllEntriesOf(
              Map.of("points", 11L, "sites", 10L, "layout", layout, "distance", 2L))
          .containsEntry("bytes", Files.size(index));
      assertThat(Cli.run("info", index).succeeds().out()).contains(layout, "0,0,11,10");
    }
  }

  @Test
  void theSuggestedBudgetIndexesEverySite() throws IOException {
    Random random = new Random(3);
    StringBuilder csv = new StringBuilder("x,y\n");
    for (int i = 0; i < 600; i++) {
      csv.append(random.nextInt(1000)).append(',').append(random.nextInt(1000)).append('\n');
    }
    Files.writeString(input, csv);
    String report = build("--distance 120 --size-budget 60K").succeeds().err();
    assertThat(Files.size(index)).isLessThanOrEqualTo(60 * 1024);
    Matcher advice = Pattern.compile("--size-budget \\d+M").matcher(report);
    assertThat(advice.find()).as(report).isTrue();
    assertThat(Cli.run("info", index).out()).contains("live search", advice.group());
    Cli.run("query", index, "--top", 600, "--timeout", "1ns", "-o", folder.resolve("late.csv"))
        .failsWith(5, "time");
    assertThat(folder.toFile().list()).containsOnly("points.csv", "points.dcq");

    assertThat(build("--distance 120 --force " + advice.group()).err()).contains("100% of");
  }

  @Test
  void anInputWithNoPointsGivesAnIndexOfNone() throws IOException {
    Files.writeString(input, "x,y\n");
    build("--distance 2").succeeds();
    assertThat(Cli.run("info", index, "--format=json").json()).containsEntry("points", 0L);
    assertThat(Cli.run("query", index).succeeds().out()).isEqualTo("0 points\n");
    assertThat(Cli.run("query", index, "--format=svg", "--bbox=0,0,1,1").succeeds().out())
        .contains("No groups");
  }

  private Cli build(String flags) {
    return Cli.run("build", input, "-o", index, flags.split(" ", -1));
  }
}
