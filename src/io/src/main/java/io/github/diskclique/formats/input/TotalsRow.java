package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.Row;
import java.util.regex.Pattern;

/** Knows a spreadsheet's row of totals, whose sums would pass for one more row of data. */
final class TotalsRow {
  private static final double ROUNDED_SUM = 1e-3;
  private static final Pattern LABEL =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt|totaal|totale):?");

  private final double[] sums;
  private long count;

  TotalsRow(int columns) {
    sums = new double[columns];
  }

  static boolean isLabelled(Row row) {
    return row.texts().stream().anyMatch(text -> LABEL.matcher(text).matches());
  }

  /** Returns whether the row calls itself a total, and has the sums of the rows so far. */
  boolean areIn(Row row, double... values) {
    for (int at = 0; at < sums.length; at++) {
      if (!(Math.abs(values[at] - sums[at]) <= ROUNDED_SUM * Math.abs(values[at]))
          || Double.isInfinite(values[at])) {
        return false;
      }
    }
    return count > 1 && isLabelled(row);
  }

  void add(double... values) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += values[at];
    }
    count++;
  }
}
