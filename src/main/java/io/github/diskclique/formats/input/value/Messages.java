package io.github.diskclique.formats.input.value;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HexFormat;

/** Puts a file's own text into messages, where it must stay short and stay text. */
public final class Messages {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 40;

  private Messages() {}

  /** Returns the value in quotation marks, cut short if it is long. */
  public static String quote(String value) {
    return '"' + shorten(value) + '"';
  }

  /** Returns the first few names, with commas between. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(MAX_LISTED).map(Messages::shorten).collect(joining(", "));
    return names.size() > MAX_LISTED
        ? first + " and " + (names.size() - MAX_LISTED) + " more"
        : first;
  }

  /** Returns a count with its noun, such as "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the text with every character that a terminal would act on written as an escape. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      switch (Character.getType(character)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            result.append("\\u").append(HexFormat.of().toHexDigits(character));
        default -> result.append(character);
      }
    }
    return result.toString();
  }

  private static String shorten(String value) {
    return value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "..." : value;
  }
}
