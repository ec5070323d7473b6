package io.github.diskclique.formats.input;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.table.Row;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the rows left out for each reason, for one warning at the end. */
final class SkippedRows {
  private static final int NAMED_ROWS = 3;

  private final Map<String, Tally> byReason = new LinkedHashMap<>();
  private long total;
  private @Nullable String firstFault;

  private static final class Tally {
    private final StringJoiner firstRows = new StringJoiner(", ");
    private long count;
  }

  /** Counts a row, for a reason such as "with no position". */
  void add(Row row, String reason) {
    Tally tally = byReason.computeIfAbsent(reason, unused -> new Tally());
    if (++tally.count <= NAMED_ROWS + 1) {
      tally.firstRows.add(tally.count <= NAMED_ROWS ? Long.toString(row.number()) : "...");
    }
    total++;
  }

  void addInvalid(Row row, IllegalArgumentException fault) {
    add(row, "invalid");
    if (firstFault == null) {
      firstFault = fault.getMessage();
    }
  }

  void report(String rowNoun, Consumer<String> warnings) {
    if (total > 0) {
      StringJoiner reasons = new StringJoiner(", ");
      byReason.forEach(
          (reason, tally) ->
              reasons.add(
                  tally.count
                      + " "
                      + reason
                      + " ("
                      + rowNoun
                      + (tally.count == 1 ? " " : "s ")
                      + tally.firstRows
                      + ")"));
      warnings.accept(
          "skipped "
              + Text.count(total, "row")
              + ": "
              + reasons
              + (firstFault == null ? "" : "; the first fault is: " + firstFault));
    }
  }
}
