package io.github.diskclique.internal.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Reads a double as the number that was typed: the shortest decimal that reads back as it. */
public final class AsTyped {
  /** A double is within this fraction of its decimal, and so is each rounded operation. */
  public static final double EPSILON = 0x1p-53;

  // Decimals of up to 15 digits never share a double, and powers of ten up to 22 are exact.
  private static final double FIFTEEN_DIGITS = 1e15;
  private static final int MAX_EXACT_POWER = 22;

  private AsTyped() {}

  /** Returns the shortest decimal that reads back as {@code value}; of two, the nearer. */
  public static BigDecimal decimal(double value) {
    double power = 1;
    for (int scale = 0; scale <= MAX_EXACT_POWER; scale++, power *= 10) {
      double digits = Math.rint(value * power);
      if (Math.abs(digits) >= FIFTEEN_DIGITS) {
        break;
      }
      if (digits / power == value) {
        return BigDecimal.valueOf((long) digits, scale);
      }
    }
    return searchByLength(value);
  }

  /** Returns the decimal as plain text, the same on every JDK. */
  public static String text(double value) {
    return Double.isFinite(value)
        ? decimal(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Returns the double nearest to the sum of the decimals. */
  public static double sum(double a, double b) {
    return toDouble(decimal(a).add(decimal(b)));
  }

  /** Returns the nearest double, which JDK 17's {@code doubleValue} does not always give. */
  public static double toDouble(BigDecimal decimal) {
    // A quotient of two exact doubles is rounded once.
    if (decimal.precision() <= 15 && decimal.scale() >= 0 && decimal.scale() <= MAX_EXACT_POWER) {
      return (double) decimal.unscaledValue().longValue() / Math.pow(10, decimal.scale());
    }
    return Double.parseDouble(decimal.toString()) + 0.0;
  }

  // JDK 17's Double.toString is sometimes a digit too long, so it cannot be used.
  private static BigDecimal searchByLength(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (toDouble(nearest) == value) {
        return nearest;
      }
      // Just above a power of two, doubles are twice as far apart as just below it.
      BigDecimal outward = exact.round(new MathContext(digits, RoundingMode.UP));
      if (toDouble(outward) == value) {
        return outward;
      }
    }
  }
}
