package io.github.diskclique.formats.input.value;

import io.github.diskclique.internal.geometry.AsTyped;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number or truth value that its format marks as one, so that its decimal mark is a point. It is
 * held as the format gave it, since converting between text and double costs more than reading.
 */
public final class Literal {
  private final @Nullable String text;
  private final double value;
  private final @Nullable String date;

  public Literal(String text) {
    this(text, Double.NaN, null);
  }

  private Literal(@Nullable String text, double value, @Nullable String date) {
    this.text = text;
    this.value = value;
    this.date = date;
  }

  /** Returns a number whose text is the shortest decimal that reads back as it. */
  public static Literal of(double value) {
    return new Literal(null, value + 0.0, null);
  }

  /** Returns a decimal with every digit, and with no exponent or trailing zeros. */
  public static Literal of(BigDecimal value) {
    return new Literal(value.stripTrailingZeros().toPlainString());
  }

  /** Returns the shortest decimal that reads back as the float, which is the one that was typed. */
  public static Literal ofFloat(float value) {
    return of(Double.parseDouble(Float.toString(value)));
  }

  /** Returns a workbook's date, which is a serial number that is shown as a date. */
  public static Literal ofDate(String serial, String iso) {
    return new Literal(serial, Double.NaN, iso);
  }

  public String text() {
    return text == null ? AsTyped.text(value) : text;
  }

  /** Returns the nearest double, or NaN if this is no number. */
  public double value() {
    return text == null ? value : DecimalMark.parsePlain(text);
  }

  /** Returns a date's ISO form, and otherwise the text. */
  public String shown() {
    return date == null ? text() : date;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal literal
        && text().equals(literal.text())
        && shown().equals(literal.shown());
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
