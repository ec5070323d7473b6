package io.github.diskclique.formats.input.value;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the text of one cell looks like, before anything is known about its column. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "null", "none", "nan", "\\n");
  private static final int LONGEST_MISSING = 4;
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final char NO_BREAK_SPACE = 0xA0;

  private Cells() {}

  /** Returns the text without padding, which in a spreadsheet may be no-break or zero-width. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns a string, a {@link Literal} or null as the text that a user would see. */
  public static String shown(@Nullable Object cell) {
    return cell == null ? "" : trim(cell.toString());
  }

  /** Returns one spelling for texts that look alike: composed accents, and plain spaces. */
  public static String canonical(String text) {
    return isAscii(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC).replace(NO_BREAK_SPACE, ' ');
  }

  /** Such text needs no normalising, whose tables take 15 ms to load. */
  public static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the text is empty, or a usual way to say that there is no value. */
  public static boolean isMissing(String text) {
    return text.length() <= LONGEST_MISSING && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns whether the text is a number or an angle under either decimal mark. */
  public static boolean isNumeric(String text) {
    return DecimalMark.POINT.toPlain(text) != null
        || DecimalMark.COMMA.toPlain(text) != null
        || Angles.isAngle(text);
  }

  /** A cheap test that nearly all numbers, pairs and geometries pass, and hardly any name. */
  public static boolean startsAsValue(@Nullable Object cell) {
    if (!(cell instanceof String padded)) {
      return cell instanceof Literal;
    }
    String text = trim(padded);
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    return (first >= '0' && first <= '9')
        || first == '-'
        || first == '{'
        || text.startsWith("POINT (")
        || text.startsWith("POINT(")
        || text.startsWith("SRID=");
  }

  /** Returns whether the cells could give a position: two numbers, a pair, or a geometry. */
  public static boolean holdPosition(List<String> texts) {
    return texts.stream().filter(Cells::isNumeric).limit(2).count() == 2
        || texts.stream().anyMatch(Cells::isPosition);
  }

  /** Returns whether the text is a position by itself. */
  public static boolean isPosition(String text) {
    return Geometries.isGeometry(text) || NumberPair.isPosition(text);
  }

  private static boolean isPadding(char character) {
    return character <= ' '
        ? Character.isWhitespace(character) || character == 0 || character == DOS_END_OF_FILE
        : character >= NO_BREAK_SPACE
            && (Character.isSpaceChar(character) || character == 0x200B || character == 0xFEFF);
  }
}
