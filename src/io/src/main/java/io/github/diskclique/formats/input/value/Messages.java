package io.github.diskclique.formats.input.value;

import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** Puts a file's own text into messages, where it must stay short and stay text. */
public final class Messages {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 40;

  private Messages() {}

  /** Says that a text should have been a time. */
  public static String notATime(String text) {
    return quote(text) + " is not a time, such as 2024-01-31 or 2024-01-31T09:30";
  }

  /** Returns the value in quotation marks, cut short if it is long. */
  public static String quote(String value) {
    return '"' + shorten(value) + '"';
  }

  /** Returns a column's name as it is typed after an option. */
  public static String argument(String label) {
    return label.matches("[\\p{L}\\d_.,/-]+") ? label : quote(label);
  }

  /** Returns the first few names, with commas between. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(MAX_LISTED).map(Messages::shorten).collect(joining(", "));
    return names.size() > MAX_LISTED
        ? first + " and " + (names.size() - MAX_LISTED) + " more"
        : first;
  }

  private static String shorten(String value) {
    return value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "..." : value;
  }
}
