package io.github.diskclique.formats.input.value;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads angles such as {@code 40.7 N}, {@code W73.98}, {@code 20E47'02"} and {@code 40°44'54.2"N}.
 */
public final class Angles {
  private static final int MAX_LENGTH = 80;
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
  private static final String NUMBER = "\\d++(?:[.,]\\d++)?+";
  private static final Pattern ANGLE =
      Pattern.compile(
          ("(?<before>[NSEW])?\\h*+(?<sign>[-+−])?"
                  + "(?<degrees>#)\\h*+"
                  // Without the mark of its minutes, 1E5 is a number.
                  + "(?:[°º˚:]|deg|d|(?<within>[NSEW])(?=\\h*+#\\h*+['′’]))?\\h*+"
                  + "(?:(?<minutes>#)\\h*+['′’:]?\\h*+"
                  + "(?:(?<seconds>#)\\h*+(?:[\"″”]|''|′′|’’)?\\h*+)?)?"
                  + "(?<after>[NSEW])?")
              .replace("#", NUMBER),
          Pattern.CASE_INSENSITIVE);

  /** An angle shows that it is one by a hemisphere or a symbol; "1 2" might be anything. */
  private static final Pattern SIGN_OF_ANGLE = Pattern.compile("(?i)[NSEW°º˚:d]");

  private Angles() {}

  /** Returns whether the text is written as an angle, with a hemisphere or a symbol. */
  public static boolean isAngle(String text) {
    return match(text) != null;
  }

  /**
   * Returns the angle in degrees, or NaN if the text is no angle.
   *
   * @param hemispheres the letters that suit the axis, the positive one first: "EW" or "NS"
   * @throws InvalidInputException if the angle belongs to the other axis
   */
  public static double parse(String text, String hemispheres) {
    Matcher angle = match(text);
    if (angle == null) {
      return Double.NaN;
    }
    boolean negative = angle.group("sign") != null && !angle.group("sign").equals("+");
    String letter = letter(angle);
    if (letter != null) {
      int side = hemispheres.indexOf(letter);
      if (side < 0) {
        throw new InvalidInputException(
            "is on the other axis: longitude and latitude look swapped");
      }
      if (negative) {
        throw new InvalidInputException("has both a minus sign and a hemisphere");
      }
      negative = side == 1;
    }
    double degrees = magnitude(angle);
    return negative ? -degrees : degrees;
  }

  /** Returns whether the text is an angle with one of these letters. */
  public static boolean isIn(String text, String hemispheres) {
    Matcher angle = match(text);
    String letter = angle == null ? null : letter(angle);
    return letter != null && hemispheres.contains(letter);
  }

  /**
   * Returns the degrees in a list of degrees, minutes and perhaps seconds. It is NaN if a later
   * part is not from 0 to 60, or follows a fraction.
   */
  public static double sum(List<BigDecimal> parts) {
    BigDecimal total = parts.get(0);
    BigDecimal perDegree = BigDecimal.ONE;
    for (BigDecimal part : parts.subList(1, parts.size())) {
      // Rounding often leaves exactly 60 seconds.
      if (total.scale() > 0 || part.signum() < 0 || part.compareTo(SIXTY) > 0) {
        return Double.NaN;
      }
      total = total.multiply(SIXTY).add(part);
      perDegree = perDegree.multiply(SIXTY);
    }
    return Decimals.toDouble(total.divide(perDegree, MathContext.DECIMAL128));
  }

  private static @Nullable String letter(Matcher angle) {
    return letters(angle).findFirst().map(letter -> letter.toUpperCase(Locale.ROOT)).orElse(null);
  }

  private static Stream<String> letters(Matcher angle) {
    return Stream.of("before", "within", "after").map(angle::group).filter(Objects::nonNull);
  }

  private static @Nullable Matcher match(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    Matcher angle = ANGLE.matcher(text);
    boolean matches =
        angle.matches() && SIGN_OF_ANGLE.matcher(text).find() && letters(angle).count() <= 1;
    return matches ? angle : null;
  }

  private static double magnitude(Matcher angle) {
    return sum(
        Stream.of("degrees", "minutes", "seconds")
            .flatMap(name -> Stream.ofNullable(angle.group(name)))
            .map(text -> new BigDecimal(text.replace(',', '.')))
            .toList());
  }

  /** What a cell of a column of hemispheres says. */
  public enum Hemisphere {
    POSITIVE,
    NEGATIVE,
    /** "O" is Ost in German, and Ouest or Oeste further west. */
    UNCLEAR,
    NONE;

    private static final Map<String, Character> LETTER_BY_WORD =
        Map.ofEntries(
            Map.entry("NORTH", 'N'),
            Map.entry("NORD", 'N'),
            Map.entry("NORTE", 'N'),
            Map.entry("SOUTH", 'S'),
            Map.entry("SUD", 'S'),
            Map.entry("SUR", 'S'),
            Map.entry("SUL", 'S'),
            Map.entry("EAST", 'E'),
            Map.entry("EST", 'E'),
            Map.entry("ESTE", 'E'),
            Map.entry("OST", 'E'),
            Map.entry("WEST", 'W'),
            Map.entry("OUEST", 'W'),
            Map.entry("OESTE", 'W'));

    /**
     * Reads a letter or a word.
     *
     * @param letters those that suit the axis, the positive one first: "EW" or "NS"
     */
    public static Hemisphere of(String text, String letters) {
      String word = text.toUpperCase(Locale.ROOT);
      char letter = word.length() == 1 ? word.charAt(0) : LETTER_BY_WORD.getOrDefault(word, '?');
      if (letter == 'O' && letters.contains("W")) {
        return UNCLEAR;
      }
      int side = letters.indexOf(letter);
      return side < 0 ? NONE : side == 0 ? POSITIVE : NEGATIVE;
    }
  }
}
