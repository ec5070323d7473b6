package io.github.diskclique.formats.crs;

import io.github.diskclique.formats.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that a length may be typed in. Each is an exact fraction of a metre. */
enum LengthUnit {
  METRE("m", "metres", "1", "1"),
  KILOMETRE("km", "kilometres", "1000", "1"),
  FOOT("ft", "feet", "0.3048", "1"),
  US_SURVEY_FOOT("usft", "US survey feet", "1200", "3937"),
  MILE("mi", "miles", "1609.344", "1");

  /** Definitions round a unit's length; the two feet differ by two parts in a million. */
  private static final double SAME_UNIT = 1e-8;

  private final String symbol;
  private final String plural;
  private final BigDecimal numerator;
  private final BigDecimal denominator;

  LengthUnit(String symbol, String plural, String numerator, String denominator) {
    this.symbol = symbol;
    this.plural = plural;
    this.numerator = new BigDecimal(numerator);
    this.denominator = new BigDecimal(denominator);
  }

  static Optional<LengthUnit> withSymbol(String symbol) {
    return Stream.of(values()).filter(unit -> unit.symbol.equalsIgnoreCase(symbol)).findFirst();
  }

  static Optional<LengthUnit> withLength(double metres) {
    return Stream.of(values())
        .filter(unit -> Math.abs(metres / unit.metres() - 1) < SAME_UNIT)
        .findFirst();
  }

  /** Returns the exact length of the unit that a definition gives rounded. */
  static double snap(double metres) {
    return withLength(metres).map(LengthUnit::metres).orElse(metres);
  }

  /** Returns the name of the unit of this length, in the plural. */
  static String describe(double metres) {
    return withLength(metres)
        .map(unit -> unit.plural)
        .orElseGet(() -> "units of " + Decimals.text(metres) + " m");
  }

  double metres() {
    return numerator.doubleValue() / denominator.doubleValue();
  }

  /** Converts an amount of this unit, with one division so that an exact result stays exact. */
  BigDecimal convert(BigDecimal amount, double metresPerTargetUnit) {
    Optional<LengthUnit> target = withLength(metresPerTargetUnit);
    BigDecimal targetNumerator =
        target.map(unit -> unit.numerator).orElseGet(() -> Decimals.of(metresPerTargetUnit));
    BigDecimal targetDenominator = target.map(unit -> unit.denominator).orElse(BigDecimal.ONE);
    return amount
        .multiply(numerator)
        .multiply(targetDenominator)
        .divide(denominator.multiply(targetNumerator), MathContext.DECIMAL128);
  }
}
