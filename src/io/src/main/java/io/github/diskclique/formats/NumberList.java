package io.github.diskclique.formats;

import io.github.diskclique.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers between commas, as in a window given on the command line or in an address. */
public final class NumberList {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+]?(?:(inf(?:inity)?)|(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?)");

  private NumberList() {}

  /**
   * Returns one number for each name in a form such as {@code X,Y,R}. They may be infinite.
   *
   * @throws IllegalArgumentException naming what is missing or is no number
   */
  public static double[] parse(String text, String form) {
    String[] names = form.split(",", -1);
    String[] parts = text.split(",", -1);
    if (parts.length != names.length) {
      throw new InvalidInputException("expected " + form + ", not '" + text + "'");
    }
    double[] numbers = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      Matcher number = NUMBER.matcher(parts[i].strip());
      if (!number.matches()) {
        throw new InvalidInputException(names[i] + " must be a number, not '" + parts[i] + "'");
      }
      String infinity = number.group(1);
      numbers[i] =
          Double.parseDouble(
              infinity == null ? number.group() : number.group().replace(infinity, "Infinity"));
    }
    return numbers;
  }
}
