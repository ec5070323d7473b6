package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Condition;
import io.github.diskclique.formats.input.value.Condition.Operator;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.ValueReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of {@code where}. All must hold, except that the {@code =} values of one column
 * are alternatives. For one thread.
 */
public final class RowFilter {
  private static final int LISTED_VALUES = 20;
  private static final Pattern OPERATOR = Pattern.compile("!=|<=|>=|<|>|=");

  /** A row must meet one of these conditions on a column. */
  private record Clause(int column, List<Condition> alternatives) {
    boolean holds(String cell) {
      for (Condition condition : alternatives) {
        if (condition.holds(cell)) {
          return true;
        }
      }
      return false;
    }
  }

  /** One way to cut a condition's text. */
  private record Cut(String column, String operator, String value) {}

  private final ColumnNames names;
  private final List<Clause> clauses = new ArrayList<>();

  /** Until a row passes, the first values of each column, for the warning that none does. */
  private final Map<Integer, Set<String>> valuesSeen = new LinkedHashMap<>();

  private boolean sawMatch;

  /**
   * Reads conditions such as {@code radio=LTE} and {@code RSSI>=-75}.
   *
   * @param readers gives the reader of a column, by its label
   * @throws InvalidInputException if one names no column, with a list of those that there are
   */
  public RowFilter(
      List<String> conditions, ColumnNames names, Function<String, ValueReader> readers) {
    this.names = names;
    Map<Integer, List<Condition>> equalities = new HashMap<>();
    for (String text : conditions) {
      Cut cut = cut(text);
      int column = names.find("PointFile.where", cut.column.strip());
      Operator operator = Operator.of(cut.operator);
      List<Condition> alternatives =
          operator == Operator.EQUAL
              ? equalities.computeIfAbsent(column, first -> new ArrayList<>())
              : new ArrayList<>();
      if (alternatives.isEmpty()) {
        clauses.add(new Clause(column, alternatives));
      }
      alternatives.add(new Condition(readers.apply(names.label(column)), operator, cut.value));
    }
  }

  /** Returns whether the text has an operator, and something before it. */
  public static boolean isCondition(String text) {
    Matcher operator = OPERATOR.matcher(text);
    return text.indexOf('=') != 0 && operator.find() && (operator.start() > 0 || operator.find());
  }

  /** Returns the indexes of the columns that are tested. */
  public List<Integer> columns() {
    return clauses.stream().map(Clause::column).distinct().toList();
  }

  /**
   * Returns whether a row passes.
   *
   * @param cells each column's string, literal or null
   * @throws InvalidInputException if a cell cannot be compared, and no other condition drops the
   *     row
   */
  public boolean test(IntFunction<@Nullable Object> cells) {
    InvalidInputException undecided = null;
    for (Clause clause : clauses) {
      try {
        if (!clause.holds(Cells.shown(cells.apply(clause.column)))) {
          if (!sawMatch) {
            noteValues(cells);
          }
          return false;
        }
      } catch (InvalidInputException e) {
        undecided = undecided == null ? e : undecided;
      }
    }
    if (undecided != null) {
      throw undecided;
    }
    sawMatch = true;
    return true;
  }

  /** Returns whether some condition leaves a row out, whatever the others can tell. */
  boolean drops(IntFunction<@Nullable Object> cells) {
    try {
      return !test(cells);
    } catch (InvalidInputException undecided) {
      return false;
    }
  }

  /** After the last row, says what the columns hold if no row passed. */
  public void report(Consumer<String> warnings) {
    if (!sawMatch && !valuesSeen.isEmpty()) {
      StringJoiner warning =
          new StringJoiner("; ").add("no row matches PointFile.where, so there are no points");
      valuesSeen.forEach(
          (column, values) ->
              warning.add(
                  names.label(column)
                      + " has the values "
                      + Messages.list(values.stream().limit(LISTED_VALUES).toList())
                      + (values.size() > LISTED_VALUES ? " and more" : "")));
      warnings.accept(warning.toString());
    }
  }

  private void noteValues(IntFunction<@Nullable Object> cells) {
    for (Clause clause : clauses) {
      Set<String> values =
          valuesSeen.computeIfAbsent(clause.column, first -> new LinkedHashSet<>());
      if (values.size() <= LISTED_VALUES) {
        values.add(quote(Cells.shown(cells.apply(clause.column))));
      }
    }
  }

  private Cut cut(String text) {
    List<Cut> cuts = new ArrayList<>();
    for (Matcher sign = OPERATOR.matcher(text); sign.find(); ) {
      cuts.add(new Cut(text.substring(0, sign.start()), sign.group(), text.substring(sign.end())));
    }
    if (cuts.isEmpty()) {
      throw new InvalidInputException("PointFile.where " + quote(text) + " compares nothing");
    }
    Cut plainest = cuts.get(0);
    // A column's whole name wins, even one that ends in ">".
    int first = text.indexOf('=');
    for (int equals = first; equals > 0; equals = text.indexOf('=', equals + 1)) {
      Cut atEquals = new Cut(text.substring(0, equals), "=", text.substring(equals + 1));
      cuts.add(equals == first ? 0 : cuts.size(), atEquals);
    }
    Cut cut =
        cuts.stream().filter(it -> names.knows(it.column.strip())).findFirst().orElse(plainest);
    if (cut.operator.equals("<") && cut.value.startsWith(">")) {
      throw new InvalidInputException(
          "PointFile.where " + quote(text) + ": write != in place of <>");
    }
    return cut;
  }
}
