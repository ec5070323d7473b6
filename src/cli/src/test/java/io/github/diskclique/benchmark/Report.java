package io.github.diskclique.benchmark;

import java.util.Locale;

/** Prints each figure beside its target. */
final class Report {
  private int missed;

  void section(String title) {
    System.out.printf("%n%s%n", title);
  }

  /** Prints a line that has no target. */
  void note(String format, Object... values) {
    System.out.println("  " + String.format(Locale.ROOT, format, values));
  }

  void atMost(String what, double measured, double target, String unit) {
    row(what, measured, unit, "at most", target, measured <= target);
  }

  void atLeast(String what, double measured, double target, String unit) {
    row(what, measured, unit, "at least", target, measured >= target);
  }

  int missed() {
    return missed;
  }

  private void row(
      String what, double measured, String unit, String relation, double target, boolean met) {
    missed += met ? 0 : 1;
    String goal =
        String.format(Locale.ROOT, "%s %,.2f", relation, target).replaceAll("\\.?0+$", "");
    note("%-52s %,10.2f %-6s target %-16s %s", what, measured, unit, goal, met ? "met" : "MISSED");
  }
}
