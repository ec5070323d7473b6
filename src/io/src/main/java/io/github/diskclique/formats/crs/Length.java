package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A length as typed, with or without a unit: {@code 250}, {@code 0.5km}, {@code 2mi}. */
public final class Length {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "([-+]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,4})?)\\h*([a-zA-Z]*)");

  private final String text;
  private final BigDecimal amount;
  private final @Nullable Unit unit;

  private Length(String text, BigDecimal amount, @Nullable Unit unit) {
    this.text = text;
    this.amount = amount;
    this.unit = unit;
  }

  /**
   * Reads a length of 0 or more.
   *
   * @throws InvalidInputException if the text is none
   */
  public static Length parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    if (!parts.matches()
        || !(parts.group(2).isEmpty() || Unit.withSymbol(parts.group(2)).isPresent())) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a length such as 250 or 0.5km; the units are m, km, ft, usft and mi");
    }
    BigDecimal amount = new BigDecimal(parts.group(1));
    if (amount.signum() < 0) {
      throw new InvalidInputException("a length cannot be negative: " + text);
    }
    return new Length(parts.group(), amount, Unit.withSymbol(parts.group(2)).orElse(null));
  }

  /** Returns the name of the unit in which the space measures distance, in the plural. */
  public static String unitOf(Space space) {
    OptionalDouble metres = space.metresPerUnit();
    return metres.isPresent() ? Unit.describe(metres.getAsDouble()) : "the data's own unit";
  }

  /** Returns twice this length. */
  public Length doubled() {
    return new Length(text, amount.add(amount), unit);
  }

  public boolean isZero() {
    return amount.signum() == 0;
  }

  /**
   * Returns the double nearest to this length in the space's unit.
   *
   * @throws InvalidInputException if it has a unit and the space's is unknown, or has none and the
   *     space's is not the metre
   */
  public double in(Space space) {
    OptionalDouble metres = space.metresPerUnit();
    if (unit == null) {
      if (metres.orElse(1) != 1 && !isZero()) {
        throw new InvalidInputException(
            "the data is in "
                + unitOf(space)
                + ", so "
                + text
                + " needs a unit: "
                + text
                + "m, "
                + text
                + "ft or "
                + text
                + "usft");
      }
      return Decimals.toDouble(amount);
    }
    if (metres.isEmpty()) {
      throw new InvalidInputException(
          "the data's unit is unknown, so "
              + text
              + " cannot be converted; leave the unit out, or give the input's system with PointFile.crs EPSG:n when you build or solve");
    }
    return Decimals.toDouble(unit.convert(amount, metres.getAsDouble()));
  }

  @Override
  public String toString() {
    return text;
  }

  /** The units that a length may be typed in. Each is an exact fraction of a metre. */
  enum Unit {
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

    Unit(String symbol, String plural, String numerator, String denominator) {
      this.symbol = symbol;
      this.plural = plural;
      this.numerator = new BigDecimal(numerator);
      this.denominator = new BigDecimal(denominator);
    }

    static Optional<Unit> withSymbol(String symbol) {
      return Stream.of(values()).filter(unit -> unit.symbol.equalsIgnoreCase(symbol)).findFirst();
    }

    static Optional<Unit> withLength(double metres) {
      return Stream.of(values())
          .filter(unit -> Math.abs(metres / unit.metres() - 1) < SAME_UNIT)
          .findFirst();
    }

    /** Returns the exact length of the unit that a definition gives rounded. */
    static double snap(double metres) {
      return withLength(metres).map(Unit::metres).orElse(metres);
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
      Optional<Unit> target = withLength(metresPerTargetUnit);
      BigDecimal targetNumerator =
          target.map(unit -> unit.numerator).orElseGet(() -> Decimals.of(metresPerTargetUnit));
      BigDecimal targetDenominator = target.map(unit -> unit.denominator).orElse(BigDecimal.ONE);
      return amount
          .multiply(numerator)
          .multiply(targetDenominator)
          .divide(denominator.multiply(targetNumerator), MathContext.DECIMAL128);
    }
  }
}
