package io.github.diskclique.formats.input.value;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways to write a fraction. Whichever mark is not the decimal one may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** Longer than the full expansion of any double that is in range. */
  static final int MAX_LENGTH = 400;

  private static final char MINUS_SIGN = 0x2212;
  private static final char EN_DASH = 0x2013;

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

  /** Returns the mark under which alone the text is a number, if there is one. */
  public static @Nullable DecimalMark settledBy(String text) {
    boolean withPoint = POINT.toPlain(text) != null;
    boolean withComma = COMMA.toPlain(text) != null;
    return withPoint == withComma ? null : withPoint ? POINT : COMMA;
  }

  /** Returns the nearest double to a number written as programs do, or NaN for any other text. */
  public static double parsePlain(String text) {
    return isUngrouped(text, '.') ? NumberInput.parseDouble(text, true) : Double.NaN;
  }

  /** Returns the number as programs write it, or null if it is no number under this mark. */
  public @Nullable String toPlain(String text) {
    String signed = text.replace(MINUS_SIGN, '-').replace(EN_DASH, '-');
    if (isUngrouped(signed, mark)) {
      return signed.replace(mark, '.');
    }
    if (signed.length() > MAX_LENGTH) {
      return null;
    }
    Matcher grouped = groupedNumber.matcher(signed);
    return grouped.matches() ? signed.replace(grouped.group(1), "").replace(mark, '.') : null;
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
