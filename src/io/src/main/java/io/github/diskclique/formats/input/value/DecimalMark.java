package io.github.diskclique.formats.input.value;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The two ways to write a fraction. Whichever mark is not the decimal one may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** Far more digits than a double can tell apart. */
  private static final int MAX_LENGTH = 400;

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

  private static final char MINUS_SIGN = 0x2212;
  private static final char EN_DASH = 0x2013;
  private static final int FULL_WIDTH_SHIFT = 0xFEE0;

  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  private final char mark;
  private final Pattern groupedNumber;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    this.groupedNumber =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(["
                + other
                + "'\\x{2019}\\h])\\d{3}(?:\\1\\d{3})*(?:["
                + mark
                + "]\\d*)?");
  }

  private DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** Returns the mark under which alone the text is a number, if there is one. */
  public static @Nullable DecimalMark settledBy(String text) {
    boolean withPoint = POINT.toPlain(text) != null;
    boolean withComma = COMMA.toPlain(text) != null;
    return withPoint == withComma ? null : withPoint ? POINT : COMMA;
  }

  /** Returns the mark that most of a column's values show, or of equals the first. */
  public static @Nullable DecimalMark prevailing(List<DecimalMark> shown) {
    if (shown.isEmpty()) {
      return null;
    }
    DecimalMark first = shown.get(0);
    return 2 * Collections.frequency(shown, first) >= shown.size() ? first : first.other();
  }

  /** Returns whether the text has a point or a comma. */
  public static boolean isIn(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  /**
   * Says what is wrong with a text that {@link #isAmbiguous} in a column that does not settle it.
   */
  public static String ambiguity(String text) {
    return "%s could be %s or %s, and no other value settles it; save the column with decimal points and no thousands separators"
        .formatted(Messages.quote(text), text.replace(',', '.'), text.replaceAll("[.,]", ""));
  }

  /** Returns whether a text is another number under each mark, as {@code 1,234} is. */
  public static boolean isAmbiguous(String text) {
    return isIn(text) && COMMA.toPlain(text) != null && POINT.toPlain(text) != null;
  }

  /**
   * Returns the number in a text whose column's mark is unknown, or null if there is none. As in
   * such a column, {@code 1.234} is a fraction, and {@code 1,234} could be two things.
   */
  public static @Nullable BigDecimal exactly(String text) {
    String plain = text;
    if (!isUngrouped(text, '.')) {
      DecimalMark mark =
          text.indexOf(',') < 0 && POINT.toPlain(text) != null ? POINT : settledBy(text);
      plain = mark == null ? null : mark.toPlain(text);
    }
    try {
      return plain == null ? null : new BigDecimal(plain);
    } catch (NumberFormatException exponentOverflows) {
      return null;
    }
  }

  /** Returns the nearest double to a number written as programs do, or NaN for any other text. */
  public static double parsePlain(String text) {
    return POINT.parseUngrouped(text);
  }

  /** As {@link #parsePlain}, for a bound of a window, which may also be {@code inf}. */
  public static double parseBound(String text) {
    double number = parsePlain(text);
    if (Double.isNaN(number) && INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return number;
  }

  /** Returns the nearest double to a number with this mark and no grouping, or else NaN. */
  public double parseUngrouped(String text) {
    int start = afterSign(text, 0);
    long digits = 0;
    int digitCount = 0;
    int markAt = -1;
    for (int at = start; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character >= '0' && character <= '9') {
        digits = 10 * digits + (character - '0');
        digitCount++;
      } else if (character == mark && markAt < 0) {
        markAt = at;
      } else {
        return isUngrouped(text, mark) ? parseInFull(text) : Double.NaN;
      }
    }
    if (digitCount == 0 || text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    if (digitCount > EXACT_DIGITS) {
      return parseInFull(text);
    }
    // Both operands are exact, so the one rounding gives the nearest double.
    double magnitude = digits / POWERS_OF_TEN[markAt < 0 ? 0 : text.length() - markAt - 1];
    return text.charAt(0) == '-' ? -magnitude : magnitude;
  }

  /** Returns the number as programs write it, or null if it is no number under this mark. */
  public @Nullable String toPlain(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH || Character.isLetter(text.charAt(0))) {
      return null;
    }
    String signed = Cells.isAscii(text) ? text : inAscii(text);
    if (isUngrouped(signed, mark)) {
      return signed.replace(mark, '.');
    }
    Matcher grouped = groupedNumber.matcher(signed);
    return grouped.matches() ? signed.replace(grouped.group(1), "").replace(mark, '.') : null;
  }

  private double parseInFull(String ungrouped) {
    return NumberInput.parseDouble(ungrouped.replace(mark, '.'), true);
  }

  /** Replaces typographic minus signs and the full-width forms of East Asian keyboards. */
  private static String inAscii(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      char character = characters[at];
      if (character == MINUS_SIGN || character == EN_DASH) {
        characters[at] = '-';
      } else if (character > FULL_WIDTH_SHIFT + ' ' && character <= FULL_WIDTH_SHIFT + '~') {
        characters[at] = (char) (character - FULL_WIDTH_SHIFT);
      }
    }
    return new String(characters);
  }

  private static boolean isUngrouped(String text, char mark) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (at < text.length() && text.charAt(at) == mark) {
      at = afterDigits(text, at + 1);
      digits = at - start - 1;
    }
    if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      if (at == exponent) {
        return false;
      }
    }
    return digits > 0 && at == text.length() && at <= MAX_LENGTH;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
