package io.github.diskclique.benchmark;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints each figure beside its target. Misses go to a file too, which the script sorts at the end
 * of the run, and our own figures go into tables for the docs.
 */
final class Report {
  /** A time within this factor of the revision's counts as no slower. */
  static final double NOISE = 1.2;

  /** Each table's cells, by its corner, its row and its column. */
  private final Map<String, Map<String, Map<String, String>>> tables = new LinkedHashMap<>();

  private String name = "";

  /** Starts on the figures that have a name, and returns false if they were not asked for. */
  boolean begin(String name) {
    boolean wanted = Options.ONLY.matcher(name).find();
    if (wanted) {
      beginAnyway(name);
    }
    return wanted;
  }

  void beginAnyway(String name) {
    this.name = name;
    System.out.println(name);
  }

  /** Prints a line that has no target. */
  void note(String format, Object... values) {
    System.out.println("    " + String.format(Locale.ROOT, format, values));
  }

  void atMost(String what, double measured, double target, String unit) {
    check(what, measured, unit, "at most " + exact(target), measured > target, measured / target);
  }

  void atLeast(String what, double measured, double target, String unit) {
    check(what, measured, unit, "at least " + exact(target), measured < target, target / measured);
  }

  /** Checks a percentile against the revision's, if there is one. A target of 1 is "no slower". */
  void faster(List<Timings> sides, int percent, double target) {
    if (sides.size() > 1) {
      double ours = sides.get(0).percentile(percent);
      double theirs = sides.get(1).percentile(percent);
      String what = "p" + percent + ", " + time(ours) + " against " + time(theirs);
      double gain = theirs / ours;
      if (target > 1) {
        atLeast(what, gain, target, "times faster");
      } else {
        check(what, gain, "times faster", "no slower", gain * NOISE < 1, 1 / gain);
      }
    }
  }

  /** Checks that the other sides gave the first one's answers. */
  void agree(List<Timings> sides) {
    long differing = sides.stream().mapToLong(sides.get(0)::differences).sum();
    if (differing > 0) {
      atMost("answers that differ", (double) differing, 0, "");
    }
  }

  /** Reports a whole task's median time, checks it against the revision's, and returns it. */
  double task(List<Timings> sides, double target) {
    double nanos = sides.get(0).median();
    note("%s, the median of %d", time(nanos), sides.get(0).count());
    agree(sides);
    faster(sides, 50, target);
    return nanos;
  }

  void cell(String table, String row, String column, String text) {
    tables
        .computeIfAbsent(table, unused -> new LinkedHashMap<>())
        .computeIfAbsent(row, unused -> new LinkedHashMap<>())
        .put(column, text);
  }

  /** Prints the tables in Markdown, and adds them to those of the run. */
  void printTables() {
    StringBuilder text = new StringBuilder();
    tables.forEach(
        (corner, rows) -> {
          List<String> columns =
              rows.values().stream().flatMap(row -> row.keySet().stream()).distinct().toList();
          text.append('\n').append(line(corner, columns));
          text.append("|---".repeat(columns.size() + 1)).append("|\n");
          rows.forEach(
              (row, cells) ->
                  text.append(
                      line(row, columns.stream().map(c -> cells.getOrDefault(c, "")).toList())));
        });
    System.out.print(text);
    append("tables.md", text.toString());
  }

  /** Returns a figure to two significant digits, or three from 100. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    MathContext digits = new MathContext(value < 99.5 ? 2 : 3);
    return exact(BigDecimal.valueOf(value).round(digits).doubleValue());
  }

  static String time(double nanos) {
    return nanos < 1e6
        ? number(nanos / 1e3) + " µs"
        : nanos < 1e9 ? number(nanos / 1e6) + " ms" : number(nanos / 1e9) + " s";
  }

  /** Returns "p50 / p99". */
  static String times(Timings timings) {
    return time(timings.median()) + " / " + time(timings.percentile(99));
  }

  private void check(
      String what, double measured, String unit, String target, boolean missed, double by) {
    String line =
        String.format(Locale.ROOT, "%s: %,.2f %s; target %s", what, measured, unit, target);
    note("%-6s %s", missed ? "MISSED" : "met", line);
    if (missed) {
      append("misses.txt", String.format(Locale.ROOT, "%8.2f  %s: %s%n", by, name, line));
    }
  }

  private static String exact(double value) {
    return NumberFormat.getInstance(Locale.ROOT).format(value);
  }

  private static String line(String first, List<String> others) {
    List<String> cells = new ArrayList<>(others);
    cells.add(0, first);
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static void append(String file, String text) {
    try {
      Files.writeString(
          Files.createDirectories(Options.FOLDER).resolve(file), text, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
