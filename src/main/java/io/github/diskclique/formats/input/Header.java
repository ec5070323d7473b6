package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.internal.work.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns. Those of a table without a header are empty. */
record Header(List<String> names) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  static boolean isNumber(String column) {
    return NUMBER.matcher(column).matches();
  }

  int width() {
    return names.size();
  }

  boolean has(String column) {
    return !named(column).isEmpty();
  }

  /**
   * Returns the index of a column given by name or by 1-based number.
   *
   * @throws IllegalArgumentException if there is no such column, or several
   */
  int find(String flag, String column) {
    List<Integer> matches = named(column);
    if (matches.size() > 1) {
      matches = matches.stream().filter(index -> names.get(index).equals(column)).toList();
      if (matches.size() != 1) {
        throw new BadInputException(
            "several columns are named "
                + quote(column)
                + ", so give "
                + flag
                + " a number; "
                + this);
      }
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    int number = isNumber(column) ? Integer.parseInt(column) : 0;
    if (number < 1 || number > width()) {
      throw new BadInputException(
          "there is no column " + quote(column) + " for " + flag + "; " + this);
    }
    return number - 1;
  }

  /** Returns how a user would name the column. */
  String label(int column) {
    String name = column < width() ? names.get(column) : "";
    return named(name).size() == 1 ? name : Integer.toString(column + 1);
  }

  @Override
  public String toString() {
    if (names.stream().allMatch(String::isEmpty)) {
      return names.isEmpty()
          ? "there are no columns"
          : "there is no header, so the columns are 1 to " + width();
    }
    return "the columns are " + Messages.list(names);
  }

  private List<Integer> named(String column) {
    String wanted = fold(column);
    return IntStream.range(0, width())
        .filter(index -> !wanted.isEmpty() && fold(names.get(index)).equals(wanted))
        .boxed()
        .toList();
  }

  private static String fold(String name) {

    return SPACES
        .matcher(Cells.canonical(Cells.trim(name)))
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT);
  }
}
