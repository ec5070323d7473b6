package io.github.diskclique.formats.input.value;

import io.github.diskclique.InvalidInputException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;

/** Well-known binary in hexadecimal, as PostGIS prints a geometry or a {@code bytea}. */
final class HexWkb {
  /** The byte order, the type, and four bytes that are the SRID where the type says so. */
  private static final Pattern START =
      Pattern.compile("(?:[\\\\0]x)?+(0[01])(\\p{XDigit}{8})(\\p{XDigit}{8})");

  private static final int HAS_SRID = 0x20000000;
  private static final int FLAGS = 0xE0000000;
  private static final int LAST_TYPE = 7;

  private HexWkb() {}

  static boolean isHexWkb(String text) {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      return false;
    }
    // ISO adds 1000, 2000 or 3000 for heights and measures.
    int type = word(start, 2) & ~FLAGS;
    return type < 4000 && type % 1000 >= 1 && type % 1000 <= LAST_TYPE;
  }

  /** Returns the SRID that the text declares, or else 0. */
  static int srid(String text) {
    Matcher start = START.matcher(text);
    return start.lookingAt() && (word(start, 2) & HAS_SRID) != 0 ? word(start, 3) : 0;
  }

  static Geometry parse(String text) {
    byte[] bytes;
    try {
      bytes = HexFormat.of().parseHex(text, text.charAt(1) == 'x' ? 2 : 0, text.length());
    } catch (IllegalArgumentException notHex) {
      throw new InvalidInputException("malformed hexadecimal WKB", notHex);
    }
    return Wkb.read(bytes);
  }

  private static int word(Matcher start, int group) {
    int bigEndian = HexFormat.fromHexDigits(start.group(group));
    return start.group(1).equals("00") ? bigEndian : Integer.reverseBytes(bigEndian);
  }
}
