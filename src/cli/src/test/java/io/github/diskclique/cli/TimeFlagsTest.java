package io.github.diskclique.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.io.PointFile;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times and heights, from the flags to each format. */
class TimeFlagsTest {
  /** Any two are within 10 on the plane. The 14th is a Sunday, and the day is first. */
  private static final String VISITS =
      """
      id,x,y,t,floor,kind,load,range
      a,0,0,14/01/2024 23:55,1,bus,1,5
      b,1,0,15/01/2024 0:05,1,car,2,5
      c,0,1,15/01/2024 0:15,2,car,4,6
      d,1,1,15/01/2024 0:15:00.001,3,car,8,0
      e,2,2,01/02/2024,3,bus,16,0
      f,3,3,31/12/1969 23:59:59,9,bus,1,0
      """;

  private static final String READING = "--crs planar --time t --keep kind ";

  @TempDir Path folder;

  /** A group is its ids, after the values of its category. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --distance 10                                 |                                        | abcdef
          --distance 10 --within 10min                  | --containing a                         | ab
          --distance 10 --within 599.999s               | --containing a                         | a
          --distance 10 --within 0.25h                  |                                        | bcd
          --distance 10 --within 0                      | --containing c                         | c
          --distance 10 --within 200000d                |                                        | abcdef
          --distance 10                                 | --from 2024-01-15T00:05 --before 2024-02 | bcd
          --distance 10                                 | --from 01/02/2024                      | e
          --distance 10                                 | --before 1970                          | f
          --distance 10                                 | --before 2024-01-15T01:15+01 --bbox 0,0,1,1 | ab
          --distance 10                                 | --from 2024 --before 2024              | ''
          --distance 10                                 | --per year                             | 1969-01-01 f; 2024-01-01 abcde
          --distance 10                                 | --per month --from 2024                | 2024-01-01 abcd; 2024-02-01 e
          --distance 10                                 | --per week                             | 1969-12-29 f; 2024-01-08 a; 2024-01-15 bcd; 2024-01-29 e
          --distance 10 --within 10min                  | --per day --circle 0,0,1 --top 2       | 2024-01-14 a; 2024-01-15 bc
          --distance 10                                 | --per hour --before 2024-01-15T00:10   | 1969-12-31T23:00:00Z f; 2024-01-14T23:00:00Z a; 2024-01-15 b
          --distance 10                                 | --per year --by kind                   | bus 1969-01-01 f; bus 2024-01-01 ae; car 2024-01-01 bcd
          --distance 10                                 | --per day --where kind=car --without c | 2024-01-15 bd
          --distance 10                                 | --per day --containing d               | 2024-01-15 bcd
          --distance 10                                 | --per day --at 0,0 --at-time 2030-05-06T07:00 | 2030-05-06 new
          --distance 10 --within 5min | --at 0,0 --at-time 01/02/2024 | enew
          --distance 10 --within 10min --weight load    | --before 2024-02                       | cd
          --radius-column range --within 1h             | --containing d                         | abcd
          --distance 10 --where kind=none               | --from 2024                            | ''
          --distance 4 --z floor --z-scale 3.5          | --containing a                         | abc
          --distance 2.8 --z floor --z-scale 2.8        | --at 1,1 --at-z 11.2 --at-time 2024    | dnew
          --distance 4 --z floor --z-scale 3.5 --within 10min | --without b --containing a       | a
          """)
  void anIndexAndItsFileGiveTheSameAnswers(String points, String question, String expected)
      throws IOException {
    Object[] asked = {words(question), "--format", "json"};
    Path index = Indexes.build(folder, VISITS, words(READING + points));

    assertThat(groups(Cli.run("query", index, asked))).isEqualTo(expected);
    assertThat(groups(solve(VISITS, "--id id " + READING + points, asked))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --within 1h                                | 2 | --within needs --time
          --from 2024                                | 2 | --from needs points that have times
          --per day                                  | 2 | --per needs points that have times
          --at 0,0 --at-time 2024                    | 2 | --at-time needs points that have times
          --z-scale 3                                | 2 | --z-scale needs --z
          --time t --within 10m                      | 2 | write min
          --time t --within -1s                      | 2 | --within
          --time t --from 2024-02 --before 2024-01   | 2 | before it begins
          --time t --from soon                       | 2 | --from: "soon" is not a time
          --time t --from 1/15/2024                  | 2 | with the day first
          --time t --per decade                      | 2 | hour, day, week, month or year
          --time t --at 0,0                          | 2 | --at-time
          --time t --at-time 2024                    | 2 | need --at
          --z floor --at 0,0                         | 2 | --at-z
          --at 0,0 --at-z 1                          | 2 | no heights
          --time t --date-order mdy                  | 3 | the day first
          --time when                                | 3 | no column "when" for --time
          """)
  void refusesFlagsThatDoNotFit(String flags, int exitCode, String cause) throws IOException {
    solve(VISITS, "--crs planar --distance 10 " + flags).failsWith(exitCode, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''               | the time is missing          | true
          NA               | the time is missing          | true
          45322            | "45322" is not a time        | true
          2024             | "2024" is not a time         | true
          2024-02-30       | "2024-02-30" is not a time   | true
          2024-01 10:00    | is not a time                | true
          2024-01-02 25:00 | is not a time                | true
          10:30            | a time of day, with no date  | true
          01/02/2024 10:00 | --date-order                 | false
          """)
  void aBadTimeNamesItsRow(String cell, String cause, boolean isSkippable) throws IOException {
    String csv = "x,y,t\n100,0,2024-01-01\n100,1," + cell + "\n";
    String flags = "--crs planar --distance 10 --time t --format json";

    solve(csv, flags).failsWith(3, "line 3", "column t", cause);
    assertThat(solve(csv, flags, "--skip-invalid").exitCode()).isEqualTo(isSkippable ? 0 : 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/15/24 3:15 PM              | 2024-01-15T15:15:00Z
          1/15/24, 3:15 PM             | 2024-01-15T15:15:00Z
          Jan 15, 2024 12:15 am        | 2024-01-15T00:15:00Z
          15.01.2024 24:00             | 2024-01-16T00:00:00Z
          2024-01-15T00:30:00.1239+01:00 | 2024-01-14T23:30:00.123Z
          2024-01-15 10:00 GMT+01:00   | 2024-01-15T09:00:00Z
          15-OCT-2024 1:00             | 2024-10-15T01:00:00Z
          """)
  void writesAnySpellingAsIso(String cell, String iso) throws IOException {
    String csv = "x,y,t\n100,0,\"" + cell + "\"\n";
    assertThat(solve(csv, "--crs planar --distance 1 --time t --format json").json())
        .containsEntry("start", iso);
  }

  @Test
  void aWindowHasItsOwnPeriodWithinThatOfTheFlags() throws IOException {
    Path index = Indexes.build(folder, VISITS, words(READING + "--distance 10"));
    Path untimed = Indexes.build(folder, VISITS, words("--crs planar --distance 10"));
    Path windows = folder.resolve("windows.csv");
    Object[] asked = {"--windows", windows, "--format", "json"};
    String header = "minx,miny,maxx,maxy,From,Before\n";

    Files.writeString(windows, header + "0,0,9,9,,\n0,0,9,9,01/02/2024,\n0,0,9,9,,2024-01-15\n");
    assertThat(groups(Cli.run("query", index, asked))).isEqualTo("abcdef; e; af");
    assertThat(groups(Cli.run("query", index, asked, "--from", 2024))).isEqualTo("abcde; e; a");
    assertThat(groups(Cli.run("query", untimed, asked))).isEqualTo("abcdef; abcdef; abcdef");

    // A later row shows that this file, unlike the points', has the month first.
    Files.writeString(windows, header + "0,0,9,9,01/02/2024,\n7,7,9,9,,1/15/2024\n");
    assertThat(groups(Cli.run("query", index, asked, "--per", "year")))
        .isEqualTo("2024-01-01 abcde; ");

    Files.writeString(windows, header + "0,0,9,9,NA,\n");
    Cli.run("query", index, asked).failsWith(3, "line 2", "\"NA\" is not a time");
    Files.writeString(windows, header + "0,0,9,9,2025,2024\n");
    Cli.run("query", index, asked).failsWith(3, "line 2", "before it begins");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          query --format text                  | 2 points, from 2024-01-14T23:55:00Z to 2024-01-15T00:05:00Z;b   1  0  3.5  2024-01-15T00:05:00Z
          query --format csv                   | weight,z,time,kind;b,1,0,1,3.5,2024-01-15T00:05:00Z,car
          query --format csv --rows groups     | unit,start,end;,2024-01-14T23:55:00Z,2024-01-15T00:05:00Z
          query --format csv --each-point      | clique_weight,z,time;b,1,0,1,2,3.5,2024-01-15T00:05:00Z
          query --format csv --per year        | period,group,id;2024-01-01T00:00:00Z,1,b
          query --format json                  | "start":"2024-01-14T23:55:00Z","end":"2024-01-15T00:05:00Z";"z":3.5,"time":"2024-01-15T00:05:00Z"
          query --format json --each-point     | "z":3.5,"time":"2024-01-15T00:05:00Z"
          query --format geojson               | "start":"2024-01-14T23:55:00Z";"z":3.5,"time":"2024-01-15T00:05:00Z"
          query --format svg                   | b (z=3.5, time=2024-01-15T00:05:00Z, kind=car)
          channels --format csv                | conflicts,z,time;,0,3.5,2024-01-15T00:05:00Z
          channels --format json               | "points":2,"channels":2;"z":3.5,"time":"2024-01-15T00:05:00Z"
          """)
  void everyFormatHasTimesAndHeights(String command, String pieces) throws IOException {
    Cli run = Cli.run(words(command), building(), words("--from 2024 --before 2024-01-15T00:10"));
    assertThat(run.succeeds().out()).contains(pieces.split(";"));
  }

  @Test
  void aPlanReadsAPeriodAsItsColumnIsSpelt() throws IOException {
    Cli run = Cli.run("channels", building(), words("--from 01/02/2024 --format json"));
    assertThat(run.succeeds().out()).contains("\"points\":1");
  }

  @Test
  void aGeoPackageHasTypedTimes() throws Exception {
    Path file = folder.resolve("out.gpkg");
    Cli.run("query", building(), "--containing", "a", "-o", file).succeeds();
    String sql =
        "SELECT start, \"end\", (SELECT max(time) FROM members), (SELECT type FROM"
            + " pragma_table_info('members') WHERE name = 'time') FROM groups";
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        ResultSet row = database.createStatement().executeQuery(sql)) {
      assertThat(List.of(row.getString(1), row.getString(2), row.getString(3), row.getString(4)))
          .containsExactly(
              "2024-01-14T23:55:00.000Z",
              "2024-01-15T00:05:00.000Z",
              "2024-01-15T00:05:00.000Z",
              "DATETIME");
    }
  }

  @Test
  void aColumnNamedPeriodKeepsItsOwnCells() throws IOException {
    String csv = "x,y,t,period\n100,0,2024-01-01,own\n";
    String flags = "--crs planar --distance 1 --time t --per day --format csv ";

    assertThat(solve(csv, flags + "--keep period").succeeds().out().lines())
        .containsExactly(
            "period,group,id,x,y,weight,time,period_",
            "2024-01-01T00:00:00Z,1,1,100,0,1,2024-01-01T00:00:00Z,own");
    solve(csv, flags + "--by period").failsWith(2, "--per", "--by");
  }

  @Test
  void uniqueKeepsTheTimeOfItsRow() throws IOException {
    String flags = "--id kind --unique max:t --distance 10 --format json ";
    assertThat(solve(VISITS, READING + flags).json())
        .containsEntry("start", "2024-01-15T00:15:00.001Z")
        .containsEntry("end", "2024-02-01T00:00:00Z");
  }

  @Test
  void saysWhatTimesAnIndexHas() throws IOException {
    Path index = building();
    String times = "1969-12-31T23:59:59Z to 2024-02-01T00:00:00Z";

    assertThat(Cli.run("info", index).succeeds().out())
        .contains("within    10 min", "times     " + times, "heights", "tiles");
    assertThat(Cli.run("verify", index).succeeds().out())
        .contains("OK", "with heights and times within 10 min");
    assertThat(Cli.run("query", index, "--from", 2025).succeeds().err()).contains(times);
  }

  @Test
  void pointFileHasTheSameOptions() throws IOException {
    PointFile file =
        PointFile.of(Files.writeString(folder.resolve("visits.csv"), VISITS))
            .crs("planar")
            .id("id")
            .distance("4")
            .time("t")
            .within(Duration.ofMinutes(10))
            .z("floor")
            .zScale(2.8);
    try (CliqueIndex index = file.toIndexBuilder().build()) {
      assertThat(index.within()).contains(Duration.ofMinutes(10));
      assertThat(index.member("e").orElseThrow().z()).isEqualTo(8.4);
      assertThat(index.member("e").orElseThrow().time())
          .contains(Instant.parse("2024-02-01T00:00:00Z"));
    }
    assertThat(file.toSolverBuilder().build().maximumClique().size()).isEqualTo(2);
  }

  private Path building() throws IOException {
    return Indexes.build(
        folder, VISITS, words(READING + "--distance 4 --within 10min --z floor --z-scale 3.5"));
  }

  private Cli solve(String csv, String flags, Object... more) throws IOException {
    return Cli.run("solve", Files.writeString(folder.resolve("in.csv"), csv), words(flags), more);
  }

  private static List<String> words(String flags) {
    return flags == null ? List.of() : List.of(flags.split(" "));
  }

  private static String groups(Cli run) {
    return run.jsonLines().stream().map(TimeFlagsTest::group).collect(joining("; "));
  }

  private static String group(Map<String, Object> line) {
    Map<String, String> by = line.containsKey("by") ? JsonText.at(line, "by") : Map.of();
    String ids = String.join("", JsonText.<List<String>>at(line, "ids"));
    return (String.join(" ", by.values()) + " " + ids).replace("T00:00:00Z", "").strip();
  }
}
