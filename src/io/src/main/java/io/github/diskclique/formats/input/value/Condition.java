package io.github.diskclique.formats.input.value;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Times.Interval;
import io.github.diskclique.formats.input.value.Value.Kind;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test of one column's cells, such as {@code >=-75}. For one thread. */
public final class Condition {
  /** How a cell must compare with the condition's value. */
  public enum Operator {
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

    public static Operator of(String symbol) {
      return Stream.of(values()).filter(it -> it.symbol.equals(symbol)).findAny().orElseThrow();
    }
  }

  /** The condition's value. {@code 2020} is both: a number to a number, and a year to a time. */
  private record Operand(Value value, @Nullable Interval interval) {}

  private final ValueReader column;
  private final Operator operator;
  private final String text;

  /** Read at the first cell, since the whole column may have to say how. */
  private @Nullable Operand operand;

  public Condition(ValueReader column, Operator operator, String value) {
    this.column = column;
    this.operator = operator;
    this.text = Cells.canonical(Cells.trim(value));
  }

  /**
   * Returns whether a cell's text meets the condition. A missing one is neither greater nor less.
   *
   * @throws InvalidInputException if that cannot be told, as of text that is to be under a number
   */
  public boolean holds(String cell) {
    return switch (operator) {
      case EQUAL -> isEqual(cell);
      case UNEQUAL -> !isEqual(cell);
      case LESS -> !Cells.isMissing(cell) && compare(cell) < 0;
      case AT_MOST -> !Cells.isMissing(cell) && compare(cell) <= 0;
      case GREATER -> !Cells.isMissing(cell) && compare(cell) > 0;
      case AT_LEAST -> !Cells.isMissing(cell) && compare(cell) >= 0;
    };
  }

  private boolean isEqual(String cell) {
    Value wanted = operand().value;
    if (wanted.kind() == Kind.TEXT || wanted.kind() == Kind.MISSING) {
      return Cells.canonical(cell).equals(text);
    }
    if (cell.equals(text)) {
      return true;
    }
    Value value = column.read(cell);
    if (value.kind() == Kind.TEXT && DecimalMark.isAmbiguous(cell) && couldBe(cell, wanted)) {
      throw column.refusal(value.mismatch(wanted));
    }
    Instant time = value.time();
    Interval interval = operand().interval;
    if (time != null && interval != null) {
      return interval.place(time) == 0;
    }
    return value.equals(wanted);
  }

  private boolean couldBe(String ambiguous, Value wanted) {
    return Stream.of(DecimalMark.values())
        .anyMatch(mark -> column.readFlag(String.valueOf(mark.toPlain(ambiguous))).equals(wanted));
  }

  private int compare(String cell) {
    Value bound = operand().value;
    Value value = column.read(cell);
    Instant time = value.time();
    Interval interval = operand().interval;
    if (time != null && interval != null) {
      return interval.place(time);
    }
    if (bound.kind() == Kind.TEXT && value.kind() == Kind.NUMBER && DecimalMark.isAmbiguous(text)) {
      throw column.refusal(
          "write " + text + " in PointFile.where with a decimal point, or with no comma");
    }
    if (value.kind() == Kind.TEXT && bound.kind() == Kind.MISSING) {
      return value.text().compareTo(text);
    }
    // As text, two numbers whose mark is in doubt would be put in some order unseen.
    if (value.kind() != bound.kind()
        || (value.kind() == Kind.TEXT && DecimalMark.isAmbiguous(cell))) {
      throw column.refusal(
          value.mismatch(bound)
              + "; another PointFile.where, such as one with !=, can leave the row out");
    }
    return value.compareSize(bound);
  }

  private Operand operand() {
    if (operand == null) {
      operand = new Operand(column.readFlag(text), column.interval(text));
    }
    return operand;
  }
}
