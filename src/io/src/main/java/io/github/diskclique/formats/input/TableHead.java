package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.AxisName.Pair;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Geometries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a grid, told apart into titles, a header and data.
 *
 * @param header the row of column names, if there is one
 * @param names the columns' names, which are empty if there is no header
 * @param position the columns that seem to hold the position, if any do
 * @param data the rows of data, in their order
 */
record TableHead(
    @Nullable Row header,
    List<String> names,
    List<Integer> position,
    List<Row> titles,
    List<Row> data) {
  private static final int MAX_TITLE_ROWS = 100;
  private static final double MAX_DEGREES = 360;
  private static final List<String> OTHER_DELIMITERS = List.of(",", ";", "\t", "\\|");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d{1,17}");

  static TableHead find(List<Row> rows, InputRequest options) {
    List<String> numbers = options.leadingColumns(new ColumnNames(List.of()));
    if (!numbers.isEmpty() && numbers.stream().allMatch(ColumnNames::isNumber)) {
      return byNumbers(
          rows, numbers.stream().map(text -> Math.max(Integer.parseInt(text) - 1, 0)).toList());
    }
    return byNames(rows, options).orElseGet(() -> byShape(rows, options));
  }

  /** Returns whether the row has a number or a geometry in each of these columns. */
  static boolean hasValues(Row row, List<Integer> columns) {
    return !columns.isEmpty() && columns.stream().map(row::text).allMatch(TableHead::isValue);
  }

  /**
   * Returns whether the row has a geometry or two fractions, in whichever columns, or would have a
   * position under another delimiter, as a row of a file that was joined to this one may.
   */
  boolean mayHoldPosition(Row row) {
    return hasFractions(row.texts()) || isOtherwiseDelimited(row);
  }

  /** Returns whether the row would have a position under another delimiter. */
  boolean isOtherwiseDelimited(Row row) {
    return OTHER_DELIMITERS.stream()
        .map(delimiter -> String.join(",", row.texts()).split(delimiter, -1))
        .map(cells -> Stream.of(cells).map(String::strip).toList())
        .anyMatch(cells -> cells.size() != row.width() && isLikeData(cells));
  }

  private boolean isLikeData(List<String> cells) {
    return hasFractions(cells)
        || (cells.size() == names.size()
            && !position.isEmpty()
            && position.stream().allMatch(at -> at < cells.size() && isValue(cells.get(at))));
  }

  private static boolean hasFractions(List<String> cells) {
    return Cells.holdPosition(
        cells.stream().filter(text -> !WHOLE_NUMBER.matcher(text).matches()).toList());
  }

  /** Looks for a row that names the position. A title may too, but is narrower than the data. */
  private static Optional<TableHead> byNames(List<Row> rows, InputRequest options) {
    int usualWidth = usualWidth(rows);
    TableHead narrow = null;
    for (int at = 0; at < searched(rows); at++) {
      Row row = rows.get(at);
      boolean isWide = row.filledWidth() >= usualWidth;
      if ((narrow != null && hasValues(row, narrow.position))
          || (isWide && row.texts().stream().allMatch(Cells::isNumeric))) {
        break;
      }
      if (!positionIn(row.texts(), options, rows.subList(at, at)).isEmpty()) {
        narrow = headed(rows, at, options);
        if (isWide) {
          break;
        }
      }
    }
    return Optional.ofNullable(narrow);
  }

  /** Takes the first row of full width for the header, unless it or one above has a position. */
  private static TableHead byShape(List<Row> rows, InputRequest options) {
    int usualWidth = usualWidth(rows);
    for (int at = 0; at < searched(rows); at++) {
      List<String> texts = rows.get(at).texts();
      boolean isWide = rows.get(at).filledWidth() >= usualWidth;
      if (texts.stream().anyMatch(Geometries::isGeometry)
          || (isWide && !options.namesPosition() && Cells.holdPosition(texts))) {
        return headless(rows, at, List.of());
      }
      if (isWide) {
        return headed(rows, at, options);
      }
    }
    return headless(rows, 0, List.of());
  }

  private static TableHead byNumbers(List<Row> rows, List<Integer> position) {
    int usualWidth = usualWidth(rows);
    for (int at = 0; at < searched(rows); at++) {
      Row row = rows.get(at);
      List<String> cells = position.stream().map(row::text).toList();
      // A first row that is half sound or has no position is data too, and is reported as such.
      if (row.filledWidth() >= usualWidth
          && cells.stream().noneMatch(TableHead::isValue)
          && !cells.stream().allMatch(Cells::isMissing)) {
        return headed(rows, at, position);
      }
      if (row.filledWidth() >= usualWidth || hasValues(row, position)) {
        // The first of several joined logs may be narrower than the others.
        boolean isHeaded =
            at > 0
                && rows.get(at - 1).filledWidth() >= row.filledWidth()
                && rows.stream().skip(at).anyMatch(TableHead::isHeaderAlone);
        return isHeaded ? headed(rows, at - 1, position) : headless(rows, at, position);
      }
    }
    return headless(rows, 0, position);
  }

  /** Returns whether the row is a header by its own words, whatever stands above it. */
  static boolean isHeaderAlone(Row row) {
    return !Cells.holdPosition(row.texts()) && !Pair.in(row.texts()).isEmpty();
  }

  private static TableHead headed(List<Row> rows, int at, InputRequest options) {
    List<Row> below = rows.subList(at + 1, rows.size());
    List<Integer> position = positionIn(namesIn(rows.get(at), below), options, below);
    return headed(rows, at, position.isEmpty() ? geometryColumn(below) : position);
  }

  /** A row above the header that has a position where the data has, as after a sort, is data. */
  private static TableHead headed(List<Row> rows, int at, List<Integer> position) {
    List<Row> below = rows.subList(at + 1, rows.size());
    List<String> names = namesIn(rows.get(at), below);
    List<Row> titles = new ArrayList<>();
    List<Row> data = new ArrayList<>();
    for (Row row : rows.subList(0, at)) {
      boolean isData =
          row.width() >= names.size()
              && row.filledWidth() <= names.size()
              && !row.text(0).startsWith("#")
              && hasValues(row, position)
              && isInRange(row, position, names);
      (isData ? data : titles).add(row);
    }
    data.addAll(below);
    return new TableHead(rows.get(at), names, position, titles, data);
  }

  private static TableHead headless(List<Row> rows, int firstData, List<Integer> position) {
    List<Row> data = rows.subList(firstData, rows.size());
    List<String> names = Collections.nCopies(median(data.stream().mapToInt(Row::width)), "");
    return new TableHead(null, names, position, rows.subList(0, firstData), data);
  }

  /** Returns the columns that the options name, or else a pair, best one that these rows fill. */
  private static List<Integer> positionIn(
      List<String> names, InputRequest options, List<Row> below) {
    if (options.namesPosition()) {
      ColumnNames header = new ColumnNames(names);
      List<String> leading = options.leadingColumns(header);
      return leading.stream().allMatch(column -> ColumnNames.isNumber(column) || header.has(column))
          ? leading.stream().map(header::likeliest).toList()
          : List.of();
    }
    List<List<Integer>> pairs =
        Pair.in(names).stream().map(pair -> List.of(pair.x(), pair.y())).toList();
    return pairs.stream()
        .filter(pair -> below.stream().anyMatch(row -> hasValues(row, pair)))
        .findFirst()
        .orElse(pairs.isEmpty() ? List.of() : pairs.get(0));
  }

  private static List<Integer> geometryColumn(List<Row> data) {
    return data.stream()
        .flatMap(
            row ->
                IntStream.range(0, row.width())
                    .filter(at -> Cells.isPosition(row.text(at)))
                    .boxed())
        .limit(1)
        .toList();
  }

  /** NumPy and gnuplot write the header as a comment: "# x y". */
  private static List<String> namesIn(Row header, List<Row> below) {
    List<String> names = header.texts();
    if (names.get(0).equals("#")
        && names.size() == median(below.stream().mapToInt(Row::width)) + 1) {
      return names.subList(1, names.size());
    }
    return Stream.concat(
            Stream.of(names.get(0).replaceFirst("^# (?=\\w+$)", "")), names.stream().skip(1))
        .toList();
  }

  /** Under the names of degrees, a title such as "Exported,2024,5" holds no position. */
  private static boolean isInRange(Row row, List<Integer> position, List<String> names) {
    return position.stream()
        .noneMatch(
            column ->
                column < names.size()
                    && AxisName.of(names.get(column))
                        .filter(axis -> axis.kind() == AxisName.Kind.DEGREES)
                        .filter(
                            axis ->
                                Math.abs(DecimalMark.parsePlain(row.text(column)))
                                    > (axis.isX() ? MAX_DEGREES : MAX_DEGREES / 4))
                        .isPresent());
  }

  private static boolean isValue(String text) {
    return Cells.isNumeric(text) || Cells.isPosition(text);
  }

  private static int searched(List<Row> rows) {
    return Math.min(rows.size(), MAX_TITLE_ROWS + 1);
  }

  /** Returns the median width of the later rows, which are the least likely to be titles. */
  private static int usualWidth(List<Row> rows) {
    return median(rows.stream().skip(rows.size() / 2).mapToInt(Row::filledWidth));
  }

  /** Returns the median, or 0 of nothing. */
  private static int median(IntStream values) {
    int[] widths = values.sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }
}
