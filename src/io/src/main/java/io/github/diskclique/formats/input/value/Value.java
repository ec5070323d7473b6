package io.github.diskclique.formats.input.value;

import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says, as a {@link ValueReader} reads it. Values are equal if they are the same number
 * or time, however it is spelt, or else the same text. Immutable.
 */
public final class Value implements Comparable<Value> {
  /** Only values of one kind are greater or less than each other. */
  public enum Kind {
    NUMBER("a number"),
    TIME("a date"),
    TIME_OF_DAY("a time of day"),
    MISSING("missing"),
    TEXT("text");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  public static final Value EMPTY = ofText("");

  private static final Comparator<Value> BY_SIZE =
      Comparator.comparing(Value::kind)
          .thenComparing(value -> value.number, nullsFirst(naturalOrder()))
          .thenComparing(value -> value.time, nullsFirst(naturalOrder()))
          .thenComparing(value -> value.number == null && value.time == null ? value.text : "");

  private static final Comparator<Value> TOTAL = BY_SIZE.thenComparing(Value::code);

  private final Kind kind;
  private final String text;
  private final @Nullable BigDecimal number;
  private final @Nullable Instant time;

  private Value(Kind kind, String text, @Nullable BigDecimal number, @Nullable Instant time) {
    this.kind = kind;
    this.text = text;
    this.number = number;
    this.time = time;
  }

  static Value ofNumber(String text, BigDecimal number) {
    return new Value(Kind.NUMBER, text, number, null);
  }

  static Value ofTime(Kind kind, String text, Instant time) {
    return new Value(kind, text, null, time);
  }

  static Value ofText(String text) {
    return new Value(
        Cells.isMissing(text) ? Kind.MISSING : Kind.TEXT, Cells.canonical(text), null, null);
  }

  public Kind kind() {
    return kind;
  }

  public String text() {
    return text;
  }

  /** Returns the instant of a time, and for any other kind null. */
  public @Nullable Instant time() {
    return kind == Kind.TIME ? time : null;
  }

  /** Compares by size alone, so that {@code 01} is neither greater nor less than {@code 1}. */
  public int compareSize(Value other) {
    return BY_SIZE.compare(this, other);
  }

  /** Says why this cannot be put in order with a value of another kind. */
  public String mismatch(Value other) {
    return kind == Kind.TEXT && DecimalMark.isAmbiguous(text)
        ? DecimalMark.ambiguity(text)
        : "%s is %s, and cannot be put in order with %s, which is %s"
            .formatted(
                Messages.quote(text), kind.noun, Messages.quote(other.text), other.kind.noun);
  }

  /** Sorts kind after kind, and agrees with {@link #equals}. */
  @Override
  public int compareTo(Value other) {
    return TOTAL.compare(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value && compareTo(value) == 0;
  }

  @Override
  public int hashCode() {
    return number != null
        ? Double.hashCode(number.doubleValue())
        : Objects.requireNonNullElse(time, text).hashCode();
  }

  @Override
  public String toString() {
    return text;
  }

  /** Returns the text of a number with a leading zero, such as a postcode, and otherwise "". */
  private String code() {
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    boolean isCode =
        number != null
            && text.length() > first + 1
            && Character.digit(text.charAt(first), 10) == 0
            && Character.isDigit(text.charAt(first + 1));
    return isCode ? text : "";
  }
}
