package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.AxisName.Pair;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.InputLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a grid under one header, and where their cells belong among the grid's columns. */
final class TableSection {
  private static final int UNMATCHED = -1;

  private final TableHead start;
  private final int width;
  private final List<Integer> position;

  /** For each cell, its column; null where they are the same. */
  private final int @Nullable [] columnOf;

  private final int gridWidth;
  private final boolean namesStartAsValues;

  private TableSection(TableHead start, int width, int @Nullable [] columnOf) {
    this.start = start;
    this.width = width;
    this.columnOf = columnOf;
    this.gridWidth = columnOf == null ? width : Arrays.stream(columnOf).max().orElse(0) + 1;
    Row header = start.header();
    this.namesStartAsValues =
        header != null
            && start.position().stream().map(header::cell).anyMatch(Cells::startsAsValue);
    this.position =
        columnOf == null
            ? start.position()
            : start.position().stream().map(column -> indexOf(column, columnOf)).toList();
  }

  static TableSection first(TableHead start) {
    return new TableSection(start, start.names().size(), null);
  }

  int width() {
    return width;
  }

  /** Returns the cells that hold the position, as they are written. */
  List<Integer> position() {
    return position;
  }

  Row arrange(Row row) {
    return columnOf == null ? row : row.rearranged(columnOf, gridWidth);
  }

  /** A cheap test that nearly every row of data passes, and no header. */
  boolean isPlainlyData(Row row) {
    if (position.isEmpty() || namesStartAsValues) {
      return false;
    }
    for (int column : position) {
      if (!Cells.startsAsValue(row.cell(column))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the section that the row heads, if it is a header with the first one's position.
   *
   * @param columns the grid's columns, to which any new ones are added
   */
  Optional<TableSection> next(Row row, List<String> columns) {
    Row header = start.header();
    if (header != null
        && row.text(0).equals(header.text(0))
        && row.texts().equals(header.texts())) {
      return Optional.of(first(start));
    }
    if (header == null || position.isEmpty() || !mayBeHeader(row)) {
      return Optional.empty();
    }
    List<String> names = row.texts();
    int[] matched = matchByName(names, columns);
    for (int column : start.position()) {
      if (indexOf(column, matched) < 0 && !matchByAxis(column, names, matched)) {
        return Optional.empty();
      }
    }
    for (int cell = 0; cell < matched.length; cell++) {
      if (matched[cell] == UNMATCHED) {
        matched[cell] = columns.size();
        columns.add(names.get(cell));
      }
    }
    InputLimits.checkColumns(columns.size());
    return Optional.of(new TableSection(start, matched.length, matched));
  }

  /** Returns whether a row that heads no section is a header all the same. */
  boolean isForeignHeader(Row row) {
    return mayBeHeader(row) && TableHead.isHeaderAlone(row);
  }

  /** A row with no position is data, even if other cells have ticks such as "x" and "Y". */
  private boolean mayBeHeader(Row row) {
    return (row.width() != width || !position.stream().map(row::text).allMatch(Cells::isMissing))
        && !TableHead.hasValues(row, position);
  }

  /** Matches the nth cell of a name to the nth column of that name. */
  private static int[] matchByName(List<String> names, List<String> columns) {
    Map<String, List<Integer>> free = new HashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      free.computeIfAbsent(ColumnNames.fold(columns.get(column)), name -> new ArrayList<>())
          .add(column);
    }
    return names.stream()
        .map(name -> free.getOrDefault(ColumnNames.fold(name), List.of()))
        .mapToInt(same -> same.isEmpty() ? UNMATCHED : same.remove(0))
        .toArray();
  }

  /** Matches a column such as "lat" to the one cell such as "Latitude", if there is one. */
  private boolean matchByAxis(int column, List<String> names, int[] matched) {
    Optional<AxisName> axis =
        column < start.names().size()
            ? AxisName.loosely(start.names().get(column))
            : Optional.empty();
    List<Pair> pairs = Pair.in(names);
    if (axis.isEmpty() || pairs.size() != 1) {
      return false;
    }
    int cell = axis.get().isX() ? pairs.get(0).x() : pairs.get(0).y();
    boolean matches =
        matched[cell] == UNMATCHED
            && AxisName.loosely(names.get(cell)).filter(axis.get()::isSameAxis).isPresent();
    matched[cell] = matches ? column : matched[cell];
    return matches;
  }

  private static int indexOf(int column, int[] columnOf) {
    return IntStream.range(0, columnOf.length)
        .filter(cell -> columnOf[cell] == column)
        .findFirst()
        .orElse(UNMATCHED);
  }
}
