package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, and how an option picks among them: by a name in any letter case,
 * or by a 1-based number. Immutable.
 */
public final class ColumnNames {
  static final String ALL = "all";

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  private final List<String> names;
  private final List<String> examples;
  private final boolean kept;
  private final Map<String, List<Integer>> byFoldedName = new HashMap<>();

  /** An option names a column that is not among these. */
  static final class NoSuchColumnException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    NoSuchColumnException(String message) {
      super(message);
    }
  }

  public ColumnNames(List<String> names) {
    this(names, List.of());
  }

  /** Takes a value of each column too, by which messages show columns that have no names. */
  ColumnNames(List<String> names, List<String> examples) {
    this(names, examples, false);
  }

  private ColumnNames(List<String> names, List<String> examples, boolean kept) {
    this.kept = kept;
    this.names = List.copyOf(names);
    this.examples = examples;
    for (int column = 0; column < names.size(); column++) {
      byFoldedName.computeIfAbsent(fold(names.get(column)), name -> new ArrayList<>()).add(column);
    }
    byFoldedName.remove("");
  }

  /** Returns the columns that an index keeps. A number is no way to them: it meant the input's. */
  public static ColumnNames kept(List<String> names) {
    return new ColumnNames(names, List.of(), true);
  }

  static boolean isNumber(String column) {
    return NUMBER.matcher(column).matches();
  }

  /** Returns one spelling for all that name the same column. */
  public static String fold(String name) {
    return SPACES
        .matcher(Cells.canonical(Cells.trim(name)))
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT);
  }

  /** Returns the names, which are empty in a table without a header. */
  public List<String> names() {
    return names;
  }

  int width() {
    return names.size();
  }

  /** Returns whether a column has this name. */
  boolean has(String name) {
    return !named(name).isEmpty();
  }

  /** Returns whether a column has this name or number. */
  boolean knows(String column) {
    return has(column) || numbered(column) >= 0;
  }

  /**
   * Returns the index of a column given by name or by number.
   *
   * @throws InvalidInputException if there is no such column, or several
   */
  public int find(String option, String column) {
    List<Integer> matches = named(column);
    if (matches.size() > 1) {
      matches = matches.stream().filter(index -> names.get(index).equals(column)).toList();
      if (matches.size() != 1) {
        throw new InvalidInputException(
            "several columns are named "
                + quote(column)
                + ", so give "
                + option
                + " a number; "
                + this);
      }
    }
    int index = matches.isEmpty() ? numbered(column) : matches.get(0);
    if (index < 0) {
      throw new NoSuchColumnException(
          "there is no column " + quote(column) + " for " + option + "; " + this);
    }
    return index;
  }

  /** As {@link #findAll}, but {@code all} stands for every column, unless one has that name. */
  public List<Integer> findAllOrEvery(String option, String list) {
    return list.equals(ALL) && !has(ALL)
        ? IntStream.range(0, width()).boxed().toList()
        : findAll(option, list);
  }

  /** Returns the index of a column that has this name or number, even if others have it too. */
  int likeliest(String column) {
    List<Integer> matches = named(column);
    if (matches.isEmpty()) {
      return Math.max(Integer.parseInt(column) - 1, 0);
    }
    return names.contains(column) ? names.indexOf(column) : matches.get(0);
  }

  /** Finds the columns of a list such as {@code A,B}. A column's whole name wins over a comma. */
  public List<Integer> findAll(String option, String list) {
    return split(list).stream().map(column -> find(option, column)).toList();
  }

  /** Cuts a list at its commas, except those within the name of a column. */
  List<String> split(String list) {
    for (int end = list.length(); end > 0; end = list.lastIndexOf(',', end - 1)) {
      String first = list.substring(0, end);
      if (has(first) || !first.contains(",")) {
        return end == list.length()
            ? List.of(first)
            : Stream.concat(Stream.of(first), split(list.substring(end + 1)).stream()).toList();
      }
    }
    return List.of(list);
  }

  /** Returns how a user would name the column: by its number if its name is empty or shared. */
  public String label(int column) {
    String name = column < width() ? names.get(column) : "";
    return named(name).size() == 1 ? name : Integer.toString(column + 1);
  }

  @Override
  public String toString() {
    if (kept) {
      return names.isEmpty()
          ? "the index keeps no columns; build it with PointFile.keep"
          : "the kept columns are " + Messages.list(names);
    }
    if (!byFoldedName.isEmpty()) {
      return "the columns are " + Messages.list(names);
    }
    if (names.isEmpty()) {
      return "there are no columns";
    }
    List<String> shown =
        IntStream.range(0, examples.size())
            .mapToObj(column -> (column + 1) + " = " + quote(examples.get(column)))
            .toList();
    return "there is no header, so the columns are 1 to "
        + width()
        + (shown.isEmpty() ? "" : ", with values such as " + Messages.list(shown));
  }

  private List<Integer> named(String name) {
    return byFoldedName.getOrDefault(fold(name), List.of());
  }

  private int numbered(String column) {
    int number = !kept && isNumber(column) ? Integer.parseInt(column) : 0;
    return number <= width() ? number - 1 : -1;
  }
}
