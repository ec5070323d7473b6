package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Disk;
import io.github.diskclique.Space;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that compare cells, on points that are all at one place. */
class ValueFlagsTest {
  private static final Object[] JSON = {"--format", "json"};

  @TempDir Path folder;
  private int files;

  @Test
  void categoriesAreValuesAndMembersKeepTheirText() throws IOException {
    Path table = column("10", "6.0", "NA", "6", "06", "2024-01-15", "15 Jan 2024", "");

    assertThat(solve(table, "--by", "v").jsonLines())
        .map(line -> JsonText.at(line, "by", "v") + " x" + line.get("weight"))
        .containsExactly("6 x2", "06 x1", "10 x1", "2024-01-15 x2", " x1", "NA x1");
    assertThat(solve(table, "--by", "v", "--keep", "v").out()).contains("{\"v\":\"6.0\"}");
    assertThat(
            Cli.run("solve", table, "--distance", 1, "--by", "v", "--keep", "v", "--format", "csv")
                .out())
        .contains("6.0");
  }

  @ParameterizedTest
  @CsvSource({
    "max:v, 9/30/2014|10/1/2014|NA, 10/1/2014",
    "min:v, |10|9.5|09.5, 9.5",
    "max:v, 2024-05-01T12:00:00Z|2024-05-01T13:00+02:00, 2024-05-01T12:00:00Z"
  })
  void uniqueComparesValues(String rule, String cells, String kept) throws IOException {
    Cli run = solve(column(cells.split("\\|", -1)), "--id", "x", "--unique", rule, "--keep", "v");

    assertThat(JsonText.<String>at(run.json(), "members", 0, "attributes", "v")).isEqualTo(kept);
  }

  @Test
  void aCellOfAnotherKindIsNamedAndNeverSkipped() throws IOException {
    Path table = column("5 W", "100");

    solve(table, "--where", "v>20", "--skip-invalid").failsWith(3, "line 2", "\"5 W\"");
    solve(table, "--id", "x", "--unique", "max:v").failsWith(3, "line 2", "\"5 W\"");
    Cli.run("query", build(table), "--where", "v>20").failsWith(3, "point \"1\"", "\"5 W\"");
  }

  @Test
  void aRowThatGivesNoPointIsNoErrorSinceAnIndexLacksIt() throws IOException {
    Path table = Files.writeString(folder.resolve("gap.csv"), "x,y,v\n500,500,30\n,,broken\n");

    assertThat(solve(table, "--where", "v>20").json()).containsEntry("weight", 1L);
  }

  @Test
  void anOpenDateOrderIsRefusedOnlyWhenUsed() throws IOException {
    Path table = column("01/02/2023", "03/02/2023", "02/03/2023");
    Path index = build(table);
    Path declared = build(table, "--date-order", "dmy");
    Object[] late = {"--where", "v>=2023-02-03", JSON};

    solve(table, "--by", "v").failsWith(3, "--date-order");
    solve(table, "--id", "x", "--unique", "max:v", "--skip-invalid").failsWith(3, "--date-order");
    Cli.run("query", index, late).failsWith(3, "--date-order");
    assertThat(Cli.run("query", declared, "--where", "v=2023-02", JSON).json())
        .containsEntry("weight", 2L);
    assertThat(
            Cli.run("query", declared, "--where", "v=2023-02", "--date-order", "mdy", JSON).json())
        .containsEntry("weight", 1L);
    assertThat(Cli.run("channels", index, late, "--date-order", "dmy").json())
        .containsEntry("points", 2L);
    solve(column("28/02/2023"), "--by", "v", "--date-order", "mdy").failsWith(3, "the day first");
  }

  @Test
  void allFilesSettleTheDateOrderAndEachItsDecimalMark() throws IOException {
    assertThat(solve(column("01/02/2023"), column("28/02/2023"), "--where", "v=2023-02").json())
        .containsEntry("weight", 2L);
    assertThat(solve(column("2.5"), column("2,5"), "--where", "v>2").json())
        .containsEntry("weight", 2L);
    solve(column("1.234"), column("2,5"), "--where", "v>2").failsWith(3, "could be");
  }

  @Test
  void withNoStoredNotationTheKeptTextDecides() throws IOException {
    Path index = folder.resolve("bare.dcq");
    CliqueIndex.builder(Space.PLANAR)
        .distance(1)
        .add(Disk.at("a", 0, 0).withAttributes(Map.of("d", "01/02/2023", "n", "1.234")))
        .add(Disk.at("b", 0, 0).withAttributes(Map.of("d", "28/02/2023", "n", "2,5")))
        .write(index);

    Cli run =
        Cli.run(
            "query", index, "--without", "b", "--where", "d=2023-02", "--where", "n=1234", JSON);

    assertThat(run.json()).containsEntry("weight", 1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1-3 | 1 2 3", "36-44:4,149 | 36 40 44 149", "08-10, a-b | 08 09 10 a-b"})
  void aListOfChannelsHasRanges(String list, String names) throws IOException {
    List<String> expected = List.of(names.split(" ", -1));
    Path table = column(expected.toArray(String[]::new));

    assertThat(channelsOf(plan(table, "--channels", list)))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 6 11 | 2 | \"1,6,11\"",
        "1; 6; 11 | 2 | \"1,6,11\"",
        "1..11 | 2 | \"1-11\"",
        "1 - 11 | 2 | \"1-11\"",
        "11-1 | 2 | must go up",
        "1-11:0 | 2 | must go up",
        "1-3,2 | 2 | listed twice",
        "1-999999999999 | 5 | limit"
      })
  void aMisspeltListIsRefused(String list, int exitCode, String advice) throws IOException {
    plan(column("a"), "--channels", list).failsWith(exitCode, advice);
  }

  @Test
  void pinsAreValuesAndTheVerdictNamesThem() throws IOException {
    Path table = column("6.0", "6", "#N/A");
    Object[] flags = {"--channels", "1,6", "--pinned", "v"};

    for (Cli run : List.of(plan(table, flags), Cli.run("channels", build(table), flags, JSON))) {
      assertThat(channelsOf(run)).containsExactly("6", "6", "1");
      assertThat(run.json().get("verdict")).asString().contains("optimal", "keeps the pins");
    }
    assertThat(plan(column("NA"), flags).out()).doesNotContain("keeps the pins");
  }

  @Test
  void theOnlyPlanOnOneChannelIsOptimal() throws IOException {
    Path path = Files.writeString(folder.resolve("path.csv"), "x,y\n500,0\n501,0\n502,0\n503,0\n");

    assertThat(plan(path, "--channels", "a").json())
        .containsEntry("conflicts_at_least", 3L)
        .containsEntry("optimal", true);
  }

  private Path column(String... cells) throws IOException {
    StringBuilder text = new StringBuilder("x,y,v\n");
    List.of(cells).forEach(cell -> text.append("500,500,\"").append(cell).append("\"\n"));
    return Files.writeString(folder.resolve(files++ + ".csv"), text);
  }

  private Path build(Path table, Object... flags) {
    Path index = folder.resolve(files++ + ".dcq");
    Cli.run("build", table, "--distance", 1, "--keep", "v", "-o", index, flags).succeeds();
    return index;
  }

  private static Cli solve(Object... arguments) {
    return Cli.run("solve", arguments, "--distance", 1, JSON);
  }

  private static Cli plan(Object... arguments) {
    return Cli.run("channels", arguments, "--distance", 1, JSON);
  }

  private static List<String> channelsOf(Cli run) {
    List<Object> points = JsonText.at(run.json(), "assignment");
    return points.stream().map(point -> JsonText.<String>at(point, "channel")).toList();
  }
}
