package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.RealData;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real data with times, through the commands, against the answers of a general clique solver. */
class TimeAnswersTest {
  private record Visit(double x, double y, Instant time) {
    static Visit of(Map<String, Object> member) {
      return new Visit(
          ((Number) member.get("x")).doubleValue(),
          ((Number) member.get("y")).doubleValue(),
          Instant.parse((String) member.get("time")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "chicago, 200, 14d, P14D",
    "chicago, 200, any,",
    "quakes, 100000, 30d, P30D",
    "uber, 250, 10min, PT10M",
    "uber, 100, any,"
  })
  void everyWindowIsRight(
      String name, int distance, String within, Duration span, @TempDir Path folder)
      throws IOException {
    Path answers = Shared.file("answers/time/%s-%d-%s.csv".formatted(name, distance, within));
    List<String> windows = Files.readAllLines(answers).stream().skip(1).toList();
    Object[] points = {
      RealData.timedArguments(name),
      List.of("--distance", distance),
      span == null ? List.of() : List.of("--within", within)
    };
    Object[] question = {"--windows", answers, "--format", "json"};
    Path index = folder.resolve("index.dcq");
    Cli.run("build", points, "-o", index).succeeds();
    Space space = CliqueIndex.open(index).space();

    assertThat(windows).hasSizeGreaterThan(40);
    for (Cli run : List.of(Cli.run("query", index, question), Cli.run("solve", points, question))) {
      List<Map<String, Object>> groups = run.jsonLines();
      assertThat(groups).hasSameSizeAs(windows);
      for (int at = 0; at < windows.size(); at++) {
        check(groups.get(at), windows.get(at), space, distance, span);
      }
    }
  }

  private static void check(
      Map<String, Object> group, String line, Space space, int distance, Duration span) {
    String[] cells = line.split(",");
    double[] window = Arrays.stream(cells, 0, 4).mapToDouble(Double::parseDouble).toArray();
    Instant from = Instant.parse(cells[4] + "Z");
    Instant before = Instant.parse(cells[5] + "Z");
    int size = Integer.parseInt(cells[6]);
    List<Visit> members =
        JsonText.<List<Map<String, Object>>>at(group, "members").stream().map(Visit::of).toList();

    assertThat(JsonText.<List<String>>at(group, "ids"))
        .as(line)
        .hasSize(size)
        .doesNotHaveDuplicates();
    assertThat(members)
        .as(line)
        .hasSize(size)
        .allMatch(member -> BruteForce.isInWindow(space, window, member.x, member.y))
        .allMatch(member -> !member.time.isBefore(from) && member.time.isBefore(before));
    List<Visit> sites =
        members.stream()
            .map(member -> span == null ? new Visit(member.x, member.y, from) : member)
            .distinct()
            .toList();
    for (int at = 0; at < sites.size(); at++) {
      Visit a = sites.get(at);
      assertThat(sites.subList(0, at))
          .as(line)
          .allMatch(b -> BruteForce.isWithin(space, distance, a.x, a.y, b.x, b.y))
          .allMatch(
              b -> span == null || Duration.between(a.time, b.time).abs().compareTo(span) <= 0);
    }
  }
}
