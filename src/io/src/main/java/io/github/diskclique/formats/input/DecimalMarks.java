package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.DecimalMark;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The decimal mark of each column of numbers in a layer. It is the one that most of the first rows
 * show, or else the first that any row shows, and once known it never changes.
 */
final class DecimalMarks {
  /** A pass of its own over the layer, which ends at the first row that meets the test. */
  @FunctionalInterface
  interface Survey {
    void run(Predicate<Row> isLast);
  }

  private final Int2ObjectMap<DecimalMark> marks = new Int2ObjectOpenHashMap<>();
  private final List<NumberColumn> unsettled = new ArrayList<>();

  DecimalMarks(List<NumberColumn> columns, List<Row> firstRows) {
    for (NumberColumn column : columns) {
      DecimalMark mark =
          DecimalMark.prevailing(
              firstRows.stream().map(column::settledBy).filter(Objects::nonNull).toList());
      if (mark == null) {
        unsettled.add(column);
      } else {
        marks.putIfAbsent(column.index(), mark);
      }
    }
  }

  /** Returns the column's mark, or null if no row has shown it. */
  @Nullable DecimalMark of(NumberColumn column) {
    return marks.get(column.index());
  }

  /** Returns whether any column has shown decimal commas. */
  boolean haveComma() {
    return marks.containsValue(DecimalMark.COMMA);
  }

  /** Returns the names of the marks so far, by the numbers of their columns. */
  Map<String, String> byColumn() {
    Map<String, String> names = new HashMap<>();
    marks.forEach((column, mark) -> names.put(String.valueOf(column), mark.name()));
    return names;
  }

  /**
   * Finds the marks that a row needs before it is read. {@code 1.234} is a fraction unless another
   * column has decimal commas. There, as for {@code 1,234} anywhere, the survey must decide.
   */
  void settleFor(Row row, Survey survey) {
    for (int at = 0; at < unsettled.size(); at++) {
      NumberColumn column = unsettled.get(at);
      if (of(column) == null
          && column.hasMark(row)
          && !learn(column, row)
          && column.isAmbiguous(row)) {
        if (column.text(row).contains(",") || haveComma()) {
          survey.run(other -> learn(column, other));
        } else {
          marks.put(column.index(), DecimalMark.POINT);
        }
        unsettled.remove(at--);
      }
    }
  }

  private boolean learn(NumberColumn column, Row row) {
    DecimalMark shown = column.settledBy(row);
    if (shown != null) {
      marks.put(column.index(), shown);
    }
    return shown != null;
  }
}
