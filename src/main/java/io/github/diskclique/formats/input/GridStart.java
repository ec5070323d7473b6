package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the data starts among the first rows of a grid, below any titles.
 *
 * @param header the row of column names, if there is one
 * @param firstData the index of the first row of data
 */
record GridStart(@Nullable Row header, int firstData) {
  private static final int MAX_TITLE_ROWS = 100;

  static GridStart find(List<Row> rows, InputRequest.PositionColumns position) {
    List<String> named = position.names();
    int searched = Math.min(rows.size(), MAX_TITLE_ROWS + 1);
    int usualWidth = usualWidth(rows);
    if (named.isEmpty() || !named.stream().allMatch(ColumnNames::isNumber)) {
      // A title may name the columns too, but is narrower than the data.
      GridStart narrow = null;
      for (int at = 0; at < searched && !isData(rows.get(at), usualWidth); at++) {
        Row row = rows.get(at);
        if (namesPosition(row, named)) {
          if (row.filledWidth() >= usualWidth) {
            return new GridStart(row, at + 1);
          }
          narrow = new GridStart(row, at + 1);
        }
      }
      if (narrow != null) {
        return narrow;
      }
    }
    for (int at = 0; at < searched; at++) {
      Row row = rows.get(at);
      boolean isWide = row.filledWidth() >= usualWidth;
      if (holdsPosition(row, named, isWide)) {
        return new GridStart(null, at);
      }
      if (isWide) {
        return new GridStart(row, at + 1);
      }
    }
    return new GridStart(null, 0);
  }

  private static boolean namesPosition(Row row, List<String> named) {
    ColumnNames header = new ColumnNames(row.texts());
    return named.isEmpty()
        ? !Position.pairs(header.names()).isEmpty()
        : named.stream().allMatch(column -> ColumnNames.isNumber(column) || header.has(column));
  }

  /** Returns whether the row is so like data that passing over it as a title could lose a point. */
  private static boolean isData(Row row, int usualWidth) {
    return row.filledWidth() >= usualWidth && row.texts().stream().allMatch(Cells::isNumeric);
  }

  private static boolean holdsPosition(Row row, List<String> named, boolean isWide) {
    if (named.isEmpty() || !named.stream().allMatch(ColumnNames::isNumber)) {
      List<String> texts = row.texts();
      return texts.stream().anyMatch(Geometries::isGeometry)
          || (isWide && texts.stream().filter(Cells::isNumeric).count() >= 2 && named.isEmpty());
    }
    List<String> cells =
        named.stream().map(column -> row.text(Math.max(Integer.parseInt(column) - 1, 0))).toList();
    Predicate<String> isValue = text -> Cells.isNumeric(text) || Geometries.isGeometry(text);
    // A first row that is half sound or has no position is data too, and is reported as such.
    return cells.stream().allMatch(isValue)
        || (isWide
            && (cells.stream().anyMatch(isValue) || cells.stream().allMatch(Cells::isMissing)));
  }

  /** Returns the median width of the later rows, which are the least likely to be titles. */
  private static int usualWidth(List<Row> rows) {
    return median(rows.stream().skip(rows.size() / 2).mapToInt(Row::filledWidth));
  }

  /** Returns the median, or 0 of nothing. */
  static int median(IntStream values) {
    int[] widths = values.sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }
}
