package io.github.diskclique.formats;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** A double as the number that was typed. JDK 17's own conversions are sometimes a digit off. */
public final class Decimals {
  private Decimals() {}

  /** Returns the shortest decimal that reads back as the value. */
  public static BigDecimal of(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
  }

  /** Returns that decimal with no exponent. */
  public static String text(double value) {
    return Double.isFinite(value) ? of(value).toPlainString() : Double.toString(value);
  }

  /** Multiplies the decimals, so that 3 times 2.8 is 8.4, and not just below it. */
  public static double times(double value, BigDecimal factor) {
    return Double.isFinite(value) ? toDouble(of(value).multiply(factor)) : value;
  }

  /** Returns the nearest double. */
  public static double toDouble(BigDecimal decimal) {
    return Double.parseDouble(decimal.toString()) + 0.0;
  }
}
