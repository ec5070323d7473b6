package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.Condition.Operator;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Applies a filter, and notices where it may not do what was meant. For one thread. */
public final class FilterAudit {
  private static final int LISTED_VALUES = 20;

  private final RowFilter filter;
  private final Map<Integer, Set<String>> valuesSeen = new LinkedHashMap<>();
  private final Map<Condition, Surprise> surprises = new LinkedHashMap<>();
  private boolean sawRow;
  private boolean sawMatch;

  /** The rows that a condition compared as text where a number was likely meant. */
  private record Surprise(long rows, String example, boolean isDate) {
    Surprise plus(Surprise more) {
      return new Surprise(rows + more.rows, example, isDate);
    }
  }

  public FilterAudit(RowFilter filter) {
    this.filter = filter;
    filter.columns().forEach(column -> valuesSeen.put(column, new LinkedHashSet<>()));
  }

  /** Returns whether the row passes the filter. */
  public boolean test(RowValues row) {
    boolean passes = true;
    for (List<Condition> clause : filter.clauses()) {
      boolean met = RowFilter.meets(clause, row);
      passes &= met;
      for (Condition condition : clause) {
        if (isSurprise(condition, row, met)) {
          String example = quote(row.shown(condition.column()));
          surprises.merge(
              condition, new Surprise(1, example, condition.isDate(row)), Surprise::plus);
        }
      }
    }
    sawRow = true;
    sawMatch |= passes;
    if (!sawMatch) {
      valuesSeen.forEach(
          (column, values) -> {
            if (values.size() <= LISTED_VALUES) {
              values.add(quote(row.shown(column)));
            }
          });
    }
    return passes;
  }

  /** Returns whether there were rows, and none passed. */
  public boolean refusedAll() {
    return sawRow && !sawMatch;
  }

  /** After the last row, gives each warning as one line. */
  public void report(Consumer<String> warnings) {
    surprises.forEach((condition, surprise) -> warnings.accept(explain(condition, surprise)));
    if (refusedAll()) {
      warnings.accept(
          "no row matches --where, so there are no points; "
              + valuesSeen.keySet().stream().map(this::describe).collect(joining("; ")));
    }
  }

  private static boolean isSurprise(Condition condition, RowValues row, boolean met) {
    if (!condition.comparesNumbers()) {
      return !met && condition.isSameNumber(row);
    }
    if (row.number(condition.column()) != null) {
      return false;
    }
    // Other text is plainly unequal to a number, but a date may be what a serial number meant.
    return condition.operator() == Operator.UNEQUAL
        ? condition.isDate(row)
        : (met || !Cells.isMissing(row.shown(condition.column())))
            && !condition.comparesYearWithDate(row);
  }

  private String explain(Condition condition, Surprise surprise) {
    String column = filter.label(condition.column());
    String rows = Text.count(surprise.rows, "row");
    return condition.operator() == Operator.EQUAL
        ? "--where %s=%s compares text, and so leaves out %s with the same number, such as %s; >= and <= compare numbers"
            .formatted(column, condition.value(), rows, surprise.example)
        : "--where compared %s as text in %s with no number there, such as %s; %s"
            .formatted(
                column,
                rows,
                surprise.example,
                surprise.isDate ? "give the date in that form" : "!= leaves a value out");
  }

  private String describe(int column) {
    Set<String> values = valuesSeen.getOrDefault(column, Set.of());
    return filter.label(column)
        + " has the values "
        + Messages.list(values.stream().limit(LISTED_VALUES).toList())
        + (values.size() > LISTED_VALUES ? " and more" : "");
  }
}
