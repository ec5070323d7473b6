package io.github.diskclique.formats.input.value;

import io.github.diskclique.InvalidInputException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads well-known binary, in ISO's form and in PostGIS's extended one. */
public final class Wkb {
  /**
   * In hexadecimal, as PostGIS prints it: the byte order, the type, and four bytes that are the
   * SRID where the type says so.
   */
  private static final Pattern START =
      Pattern.compile("(?:[\\\\0]x)?+(0[01])(\\p{XDigit}{8})(\\p{XDigit}{8})");

  private static final int HAS_SRID = 0x20000000;
  private static final int FLAGS = 0xE0000000;
  private static final int LAST_TYPE = 7;

  /** The refusal of the kinds of geometry that JTS lacks. */
  public static final String CURVES =
      "curves and surfaces are not read; ogr2ogr -nlt CONVERT_TO_LINEAR straightens curves";

  private Wkb() {}

  /**
   * Returns the geometry. Its SRID is the one that the bytes declare, or else 0.
   *
   * @throws InvalidInputException if the bytes are no geometry, or one with curves
   */
  public static Geometry read(byte[] bytes) {
    try {
      return new WKBReader(Geometries.FACTORY).read(bytes);
    } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
      // JTS follows nested collections to any depth, and has no exception of its own for a curve.
      boolean isCurve = String.valueOf(e.getMessage()).matches("Unknown WKB type ([89]|1[0-7])");
      throw new InvalidInputException(isCurve ? CURVES : "the geometry is malformed", e);
    }
  }

  static boolean isHex(String text) {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      return false;
    }
    // ISO adds 1000, 2000 or 3000 for heights and measures.
    int type = word(start, 2) & ~FLAGS;
    return type < 4000 && type % 1000 >= 1 && type % 1000 <= LAST_TYPE;
  }

  /** Returns the SRID that the text declares, or else 0. */
  static int sridOfHex(String text) {
    Matcher start = START.matcher(text);
    return start.lookingAt() && (word(start, 2) & HAS_SRID) != 0 ? word(start, 3) : 0;
  }

  static Geometry parseHex(String text) {
    byte[] bytes;
    try {
      bytes = HexFormat.of().parseHex(text, text.charAt(1) == 'x' ? 2 : 0, text.length());
    } catch (IllegalArgumentException notHex) {
      throw new InvalidInputException("malformed hexadecimal WKB", notHex);
    }
    return read(bytes);
  }

  private static int word(Matcher start, int group) {
    int bigEndian = HexFormat.fromHexDigits(start.group(group));
    return start.group(1).equals("00") ? bigEndian : Integer.reverseBytes(bigEndian);
  }
}
