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
 * One {@code --where}, such as {@code RSSI>=-75}. A cell is a string, a {@link Literal} or null.
 *
 * @param number the value, if it is a number
 */
record Condition(int column, Operator operator, String value, @Nullable BigDecimal number) {
  static final Pattern OPERATOR = Pattern.compile("!=|<=|>=|<|>|=");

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
    String value = Cells.canonical(Cells.trim(cut.value));
    return new Condition(
        columns.find("--where", cut.column.strip()),
        Operator.of(cut.operator),
        value,
        DecimalMark.exactly(value));
  }

  boolean holds(@Nullable Object cell) {
    return operator == Operator.EQUAL ? isEqual(cell) : operator.accepts(compare(cell));
  }

  /** Returns whether the cell and the value are the same number, however they are spelt. */
  boolean isSameNumber(@Nullable Object cell) {
    BigDecimal own = number == null ? null : numberIn(cell);
    return own != null && own.compareTo(number) == 0;
  }

  /** Returns the cell's number, if it holds one. */
  static @Nullable BigDecimal numberIn(@Nullable Object cell) {
    return cell == null ? null : DecimalMark.exactly(Cells.trim(cell.toString()));
  }

  /** Compares text exactly, and a fraction that the format marks as a number by its value. */
  private boolean isEqual(@Nullable Object cell) {
    return Cells.canonical(Cells.shown(cell)).equals(value)
        || (cell instanceof Literal literal
            && (literal.text().equals(value)
                || ((literal.text().contains(".") || value.contains("."))
                    && literal.value() == DecimalMark.parsePlain(value))));
  }

  private int compare(@Nullable Object cell) {
    BigDecimal own = number == null ? null : numberIn(cell);
    return own == null
        ? Cells.canonical(Cells.shown(cell)).compareTo(value)
        : own.compareTo(number);
  }
}
