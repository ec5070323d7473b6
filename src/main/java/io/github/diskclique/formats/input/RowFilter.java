package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.Condition.Operator;
import io.github.diskclique.internal.work.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;

/**
 * The conditions of {@code --where}. All must hold, except that the {@code =} values of one column
 * are alternatives. Immutable; a {@link FilterAudit} adds the warnings.
 */
public final class RowFilter {
  private final ColumnNames names;

  /** A row passes if it meets one condition of each clause. A clause is about one column. */
  private final List<List<Condition>> clauses = new ArrayList<>();

  private RowFilter(List<String> conditions, ColumnNames names) {
    this.names = names;
    Map<Integer, List<Condition>> alternatives = new HashMap<>();
    for (String text : conditions) {
      Condition condition = Condition.parse(text, names);
      List<Condition> clause =
          condition.operator() == Operator.EQUAL
              ? alternatives.computeIfAbsent(condition.column(), column -> new ArrayList<>())
              : new ArrayList<>();
      if (clause.isEmpty()) {
        clauses.add(clause);
      }
      clause.add(condition);
    }
  }

  /**
   * Reads conditions such as {@code radio=LTE} and {@code RSSI>=-75}.
   *
   * @throws BadInputException if one names no column, with a list of those that there are
   */
  public static RowFilter parse(List<String> conditions, ColumnNames names) {
    return new RowFilter(conditions, names);
  }

  /** Returns whether the text has an operator, and something before it. */
  public static boolean isCondition(String text) {
    Matcher operator = Condition.OPERATOR.matcher(text);
    return text.indexOf('=') != 0 && operator.find() && (operator.start() > 0 || operator.find());
  }

  /** Returns the indexes of the columns that are tested. */
  public List<Integer> columns() {
    return clauses.stream().map(clause -> clause.get(0).column()).distinct().toList();
  }

  /** Returns the columns that are compared as numbers. */
  List<NumberColumn> numberColumns() {
    return clauses.stream()
        .flatMap(List::stream)
        .filter(Condition::comparesNumbers)
        .map(condition -> NumberColumn.plain(condition.column(), names))
        .toList();
  }

  public boolean test(RowValues row) {
    for (List<Condition> clause : clauses) {
      if (!meets(clause, row)) {
        return false;
      }
    }
    return true;
  }

  static boolean meets(List<Condition> clause, RowValues row) {
    for (Condition condition : clause) {
      if (condition.holds(row)) {
        return true;
      }
    }
    return false;
  }

  List<List<Condition>> clauses() {
    return clauses;
  }

  String label(int column) {
    return names.label(column);
  }
}
