package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Decimals;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A length as typed, with or without a unit: {@code 250}, {@code 0.5km}, {@code 2mi}. */
public final class Length {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "([-+]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,4})?)\\h*([a-zA-Z]*)");

  private final String text;
  private final BigDecimal amount;
  private final @Nullable LengthUnit unit;

  private Length(String text, BigDecimal amount, @Nullable LengthUnit unit) {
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
        || !(parts.group(2).isEmpty() || LengthUnit.withSymbol(parts.group(2)).isPresent())) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a length such as 250 or 0.5km; the units are m, km, ft, usft and mi");
    }
    BigDecimal amount = new BigDecimal(parts.group(1));
    if (amount.signum() < 0) {
      throw new InvalidInputException("a length cannot be negative: " + text);
    }
    return new Length(parts.group(), amount, LengthUnit.withSymbol(parts.group(2)).orElse(null));
  }

  /** Returns the name of the unit in which the space measures distance, in the plural. */
  public static String unitOf(Space space) {
    OptionalDouble metres = space.metresPerUnit();
    return metres.isPresent() ? LengthUnit.describe(metres.getAsDouble()) : "the data's own unit";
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
}
