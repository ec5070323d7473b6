package io.github.diskclique.formats.input.value;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Two numbers or angles in one cell, such as {@code 50.8, 4.3}, {@code (50,8; 4,3)} or {@code
 * [4.3,50.8]}. They may end an address, in round brackets.
 *
 * @param isJson whether they are a JSON array, which may have a height as well
 */
public record NumberPair(String first, String second, boolean isJson) {
  private static final int MAX_LENGTH = 200;
  private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)|\\[(.*)\\]");
  private static final Pattern AFTER_ADDRESS = Pattern.compile("\\([^,]*\\d\\.\\d[^,]*,[^,]*\\)");
  private static final Pattern NOWHERE =
      Pattern.compile("(?i)[(\\[]?(?:[\\s,;]|null|nan|none)*+[)\\]]?");

  /** In the order in which they are tried, since a comma or a space may also be within a part. */
  private static final List<Pattern> SEPARATORS =
      Stream.of(";", ",", ",\\h", "\\h+", "(?<=[NSEW])\\h+", "\\h+(?=[NSEW])")
          .map(Pattern::compile)
          .toList();

  public static Optional<NumberPair> parse(String cell) {
    String text = followsAddress(cell) ? cell.substring(cell.lastIndexOf('(')) : cell;
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher bracketed = BRACKETED.matcher(text);
    boolean isBracketed = bracketed.matches();
    boolean isJson = isBracketed && text.startsWith("[");
    String inner = isBracketed ? text.substring(1, text.length() - 1).strip() : text;
    for (Pattern separator : SEPARATORS) {
      List<String> parts =
          Stream.of(separator.split(isJson ? inner.replace("\"", "") : inner, -1))
              .map(Cells::trim)
              .toList();
      boolean isArray = isJson && separator.pattern().equals(",");
      if ((parts.size() == 2 || (isArray && parts.size() == 3))
          && parts.stream().allMatch(NumberPair::isPart)) {
        return Optional.of(new NumberPair(parts.get(0), parts.get(1), isArray));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the text is a pair that could not be one number, or a list of counts. */
  public static boolean isPosition(String text) {
    return text.indexOf('.') != text.lastIndexOf('.')
        && parse(text)
            .filter(pair -> pair.first.contains(".") && pair.second.contains("."))
            .isPresent();
  }

  /** Returns whether the text is like {@code 1 High St (41.88, -87.63)}. */
  public static boolean followsAddress(String text) {
    int bracket = text.endsWith(")") ? text.lastIndexOf('(') : -1;
    return bracket > 0
        && text.length() - bracket <= MAX_LENGTH
        && text.indexOf(')', bracket) == text.length() - 1
        && AFTER_ADDRESS.matcher(text.substring(bracket)).matches()
        && !Geometries.isGeometry(text);
  }

  /** Returns whether the text is a pair with nothing in it, such as {@code [null,null]}. */
  public static boolean isEmpty(String text) {
    return NOWHERE.matcher(text).matches();
  }

  /**
   * Returns the value of a part.
   *
   * @param hemispheres as for {@link Angles#parse}
   */
  public static double value(String part, String hemispheres) {
    double number = DecimalMark.parsePlain(part.replace(',', '.'));
    return Double.isNaN(number) ? Angles.parse(part, hemispheres) : number;
  }

  private static boolean isPart(String text) {
    return !Double.isNaN(DecimalMark.parsePlain(text.replace(',', '.'))) || Angles.isAngle(text);
  }
}
