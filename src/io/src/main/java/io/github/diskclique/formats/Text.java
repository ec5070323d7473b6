package io.github.diskclique.formats;

import io.github.diskclique.Space;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values as people read them, the same in every locale. */
public final class Text {
  private static final String[] BYTE_UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
  private static final String[] TIME_UNITS = {"ns", "µs", "ms", "s"};

  private Text() {}

  /** Returns the text on one line, with whatever could steer a terminal spelt out. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        safe.append(escape(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Returns whether a character breaks a line, steers a terminal, reorders text or is not XML. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xfffe
        || c == 0xffff;
  }

  /** Returns a character as JSON and Java spell it. */
  public static String escape(int c) {
    return String.format(Locale.ROOT, "\\u%04x", c);
  }

  /** Returns an attribute's value; null is empty. */
  public static String of(@Nullable Object value) {
    if (value instanceof Double number) {
      return Decimals.text(number);
    }
    return value == null ? "" : value.toString();
  }

  /** Returns, for example, "1 point" or "3,319 points". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns, for example, "radio=LTE, net=1". */
  public static String assignments(Map<String, String> values) {
    StringJoiner all = new StringJoiner(", ");
    values.forEach((name, value) -> all.add(name + "=" + value));
    return all.toString();
  }

  /** Returns a size such as "1.5 MiB". */
  public static String bytes(long bytes) {
    int unit = (63 - Long.numberOfLeadingZeros(Math.max(bytes, 1))) / 10;
    return rounded(Math.scalb((double) bytes, -10 * unit), 4) + " " + BYTE_UNITS[unit];
  }

  /** Returns a time such as "420 ns" or "1.35 s". */
  public static String duration(long nanos) {
    int unit = nanos < 1_000 ? 0 : nanos < 1_000_000 ? 1 : nanos < 1_000_000_000 ? 2 : 3;
    return rounded(nanos / Math.pow(1000, unit), 3) + " " + TIME_UNITS[unit];
  }

  /** Returns a length with its unit, where that is known. */
  public static String length(double length, Space space) {
    double metres = space.metresPerUnit().orElse(Double.NaN);
    if (metres == 1 && length >= 10_000) {
      return rounded(length / 1000, 7) + " km";
    }
    return rounded(length, 7) + unit(space).map(unit -> " " + unit).orElse("");
  }

  /** Returns "m" or "ft", if a space's distances are in either. */
  public static Optional<String> unit(Space space) {
    double metres = space.metresPerUnit().orElse(Double.NaN);
    // The international foot and the US survey foot differ by two parts in a million.
    return Optional.ofNullable(metres == 1 ? "m" : Math.abs(metres - 0.3048) < 1e-6 ? "ft" : null);
  }

  /** Returns a number with at most so many significant digits. */
  public static String rounded(double value, int digits) {
    return Decimals.text(significant(value, digits));
  }

  /** Returns the nearest number with at most so many significant digits. */
  public static double significant(double value, int digits) {
    return Decimals.toDouble(Decimals.of(value).round(new MathContext(digits)));
  }
}
