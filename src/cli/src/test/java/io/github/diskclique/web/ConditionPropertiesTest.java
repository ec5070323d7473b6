package io.github.diskclique.web;

import static io.github.diskclique.testing.PointSet.pick;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tables are spelt from known numbers and dates, which are the oracle. {@code solve}, {@code query}
 * and the server must keep the same points, even where only a row that the index lacks shows how a
 * column is written. All points are at one place, so the group is all that pass.
 */
class ConditionPropertiesTest {
  private static final List<String> OPERATORS = List.of("=", "!=", "<", "<=", ">", ">=");

  @TempDir Path folder;

  /** A number or a day is null where it is missing. */
  private record Row(String id, boolean placed, BigDecimal number, LocalDate day) {}

  private record Where(String text, Predicate<Row> holds) {}

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void everyCommandKeepsThePointsThatTheOracleDoes(int seed) throws IOException {
    Random random = new Random(31L * seed * seed);
    String form =
        pick(random, "dd/MM/uuuu", "M/d/uu", "dd.MM.uuuu", "uuuu-MM-dd", "MMM d, uuuu", "d-MMM-uu");
    DateOrder order = form.startsWith("M") ? DateOrder.MDY : DateOrder.DMY;
    boolean declared = random.nextInt(3) == 0;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      rows.add(new Row("p" + i, i == 0 || random.nextInt(6) > 0, number(random), day(random)));
    }
    LocalDate telling = declared ? null : LocalDate.of(2021, 1, 28);
    rows.add(new Row("telling", false, new BigDecimal("0.5"), telling));
    Path table = write(rows, DateTimeFormatter.ofPattern(form, Locale.ENGLISH), random);
    Where early = where(random);
    Where late = where(random);
    boolean sameColumn = early.text.charAt(0) == late.text.charAt(0);
    if (sameColumn && early.text.charAt(1) == '=' && late.text.charAt(1) == '=') {
      // Together they would be alternatives.
      early = late;
    }
    List<String> expected =
        rows.stream().filter(Row::placed).filter(early.holds.and(late.holds)).map(Row::id).toList();

    Path index = folder.resolve("table.dcq");
    List<Object> flag = declared ? List.of("--date-order", order) : List.of();
    Object[] input = {table, "--id", "id", "--distance", 1, "--keep", "n,d", "--where", early.text};
    Object[] question = {"--where", late.text, "--format", "json"};
    boolean atBuild = random.nextBoolean();
    List<Object> laterFlag = atBuild ? List.of() : flag;
    boolean needsOrder = atBuild || early.text.startsWith("d");
    Cli.run("build", input, needsOrder ? flag : List.of(), "-o", index).succeeds();

    assertThat(ids(Cli.run("solve", input, flag, question).json())).isEqualTo(expected);
    if (rows.stream().filter(Row::placed).noneMatch(early.holds)) {
      return;
    }
    assertThat(ids(Cli.run("query", index, laterFlag, question).json())).isEqualTo(expected);
    String by = pick(random, "n", "d", "d,n");
    assertThat(groups(Cli.run("query", index, laterFlag, question, "--by", by)))
        .isEqualTo(groups(Cli.run("solve", input, flag, question, "--by", by)));
    DateOrder served = laterFlag.isEmpty() ? null : order;
    try (MapServer server =
        MapServer.start(
            index, Loopback.open(0), Loopback.AMPLE, Loopback.NO_TILES, served, warning -> {})) {
      String path = "/api/clique?where=" + URLEncoder.encode(late.text, UTF_8);
      assertThat(ids(Loopback.get(server, path).json())).isEqualTo(expected);
    }
  }

  private Path write(List<Row> rows, DateTimeFormatter dates, Random random) throws IOException {
    char mark = random.nextBoolean() ? '.' : ',';
    boolean json = random.nextBoolean();
    List<String> lines = new ArrayList<>();
    for (Row row : rows) {
      String number = pick(random, "", "NA");
      if (row.number != null) {
        // Three decimals could be thousands.
        int decimals = pick(random, 3, 3, row.number.scale());
        number = row.number.setScale(decimals).toPlainString().replace('.', mark);
      }
      boolean typed = json && mark == '.' && row.number != null;
      String place = row.placed ? "500" : "";
      lines.add(
          (json
                  ? "{\"id\":\"%s\",\"x\":\"%s\",\"y\":\"%<s\",\"n\":%s,\"d\":\"%s\"}"
                  : "%s;%s;%<s;%s;%s")
              .formatted(
                  row.id,
                  place,
                  typed ? number : '"' + number + '"',
                  row.day == null ? pick(random, "", "null") : dates.format(row.day)));
    }
    return json
        ? Files.writeString(
            folder.resolve("table.json"), lines.stream().collect(joining(",\n", "[", "]")))
        : Files.writeString(folder.resolve("table.csv"), "id;x;y;n;d\n" + String.join("\n", lines));
  }

  private static BigDecimal number(Random random) {
    return random.nextInt(8) == 0
        ? null
        : new BigDecimal(pick(random, "-2", "1.25", "1.125", "6", "10", "125.5"));
  }

  /** None of these shows whether the day or the month is first. */
  private static LocalDate day(Random random) {
    return random.nextInt(8) == 0
        ? null
        : LocalDate.of(2020 + random.nextInt(2), pick(random, 1, 2, 12), pick(random, 1, 2, 12));
  }

  private static Where where(Random random) {
    String operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    if (random.nextBoolean()) {
      BigDecimal bound = new BigDecimal(pick(random, "1.25", "6", "6.0", "9", "125.50"));
      return new Where(
          "n" + operator + bound,
          row -> holds(operator, row.number == null ? null : row.number.compareTo(bound)));
    }
    // ISO dates sort as text, and a period is all that begin with it.
    String period = pick(random, "2020", "2020-12", "2021-02", "2020-02-12", "2021-01-02");
    return new Where(
        "d" + operator + period,
        row ->
            holds(
                operator,
                row.day == null
                    ? null
                    : row.day.toString().substring(0, period.length()).compareTo(period)));
  }

  private static boolean holds(String operator, Integer order) {
    if (operator.equals("!=")) {
      return order == null || order != 0;
    }
    return order != null && operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private static List<String> ids(Object group) {
    List<Object> members = JsonText.at(group, "members");
    return members.stream().map(member -> JsonText.<String>at(member, "id")).toList();
  }

  private static List<String> groups(Cli run) {
    return run.jsonLines().stream()
        .map((Map<String, Object> line) -> line.get("by") + " " + line.get("members"))
        .toList();
  }
}
