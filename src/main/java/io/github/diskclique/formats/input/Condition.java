package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.internal.work.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code --where}, such as {@code RSSI>=-75}.
 *
 * @param number the value, if it is a number
 */
record Condition(int column, Operator operator, String value, @Nullable BigDecimal number) {
  static final Pattern OPERATOR = Pattern.compile("!=|<=|>=|<|>|=");

  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d");
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  enum Operator {
    EQUAL("="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    static Operator of(String symbol) {
      return Stream.of(values()).filter(it -> it.symbol.equals(symbol)).findAny().orElseThrow();
    }

    boolean accepts(int order) {
      return switch (this) {
        case EQUAL -> order == 0;
        case UNEQUAL -> order != 0;
        case LESS -> order < 0;
        case AT_MOST -> order <= 0;
        case GREATER -> order > 0;
        case AT_LEAST -> order >= 0;
      };
    }
  }

  /** One way to cut a condition's text. */
  private record Cut(String column, String operator, String value) {}

  static Condition parse(String text, ColumnNames columns) {
    List<Cut> cuts = new ArrayList<>();
    for (Matcher sign = OPERATOR.matcher(text); sign.find(); ) {
      cuts.add(new Cut(text.substring(0, sign.start()), sign.group(), text.substring(sign.end())));
    }
    if (cuts.isEmpty()) {
      throw new BadInputException("--where " + quote(text) + " compares nothing");
    }
    Cut plainest = cuts.get(0);
    // A column's whole name wins, even one that ends in ">".
    int first = text.indexOf('=');
    for (int equals = first; equals > 0; equals = text.indexOf('=', equals + 1)) {
      Cut atEquals = new Cut(text.substring(0, equals), "=", text.substring(equals + 1));
      cuts.add(equals == first ? 0 : cuts.size(), atEquals);
    }
    Cut cut =
        cuts.stream().filter(it -> columns.knows(it.column.strip())).findFirst().orElse(plainest);
    if (cut.operator.equals("<") && cut.value.startsWith(">")) {
      throw new BadInputException("--where " + quote(text) + ": write != in place of <>");
    }
    String value = Cells.canonical(Cells.trim(cut.value));
    return new Condition(
        columns.find("--where", cut.column.strip()),
        Operator.of(cut.operator),
        value,
        DecimalMark.exactly(value));
  }

  boolean holds(RowValues row) {
    return operator == Operator.EQUAL ? isEqual(row.cell(column)) : operator.accepts(compare(row));
  }

  /** Returns whether the cell and the value are the same number, however they are spelt. */
  boolean isSameNumber(RowValues row) {
    BigDecimal own = number == null ? null : row.number(column);
    return own != null && own.compareTo(number) == 0;
  }

  /** Returns whether this puts numbers in order, and so needs its column's decimal mark. */
  boolean comparesNumbers() {
    return operator != Operator.EQUAL && number != null;
  }

  /** Returns whether the value is a year and the cell a date, which compare well as text. */
  boolean comparesYearWithDate(RowValues row) {
    return isDate(row) && YEAR.matcher(value).matches();
  }

  boolean isDate(RowValues row) {
    return ISO_DATE.matcher(row.shown(column)).lookingAt();
  }

  /** Compares text exactly, and a fraction that the format marks as a number by its value. */
  private boolean isEqual(@Nullable Object cell) {
    return Cells.canonical(Cells.shown(cell)).equals(value)
        || (cell instanceof Literal literal
            && (literal.text().equals(value)
                || ((literal.text().contains(".") || value.contains("."))
                    && literal.value() == DecimalMark.parsePlain(value))));
  }

  private int compare(RowValues row) {
    BigDecimal own = number == null || comparesYearWithDate(row) ? null : row.number(column);
    return own == null
        ? Cells.canonical(row.shown(column)).compareTo(value)
        : own.compareTo(number);
  }
}
