package io.github.diskclique.formats.input.value;

import io.github.diskclique.formats.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number or truth value that its format marks as one, so that its decimal mark is a point. It is
 * held as the format gave it, since converting between text and double costs more than reading.
 */
public final class Literal {
  private static final int FLOAT_DIGITS = 7;
  private static final int EXACT_DIGITS = 10;

  private final @Nullable String text;
  private final double value;

  public Literal(String text) {
    this(text, Double.NaN);
  }

  private Literal(@Nullable String text, double value) {
    this.text = text;
    this.value = value;
  }

  /** Returns a number whose text is the shortest decimal that reads back as it. */
  public static Literal of(double value) {
    return new Literal(null, value + 0.0);
  }

  /** Returns a decimal with every digit, and with no exponent or trailing zeros. */
  public static Literal of(BigDecimal value) {
    return new Literal(value.stripTrailingZeros().toPlainString());
  }

  /**
   * Returns the float's shortest decimal, which is the one that was typed. Where that takes more
   * digits than a float is sure of, or the exact value is hardly longer, it only moves the value.
   */
  public static Literal ofFloat(float value) {
    if (!Float.isFinite(value)) {
      return of(value);
    }
    BigDecimal shortest = new BigDecimal(Float.toString(value)).stripTrailingZeros();
    boolean isTyped =
        shortest.precision() <= FLOAT_DIGITS && new BigDecimal(value).precision() > EXACT_DIGITS;
    return of(isTyped ? shortest.doubleValue() : value);
  }

  public String text() {
    return text == null ? Decimals.text(value) : text;
  }

  /** Returns the nearest double, or NaN if this is no number. */
  public double value() {
    return text == null ? value : DecimalMark.parsePlain(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal literal && text().equals(literal.text());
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
