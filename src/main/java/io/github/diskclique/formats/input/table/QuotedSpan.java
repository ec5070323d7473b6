package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.table.LineReader.Line;
import io.github.diskclique.formats.input.value.Cells;
import java.util.List;

/**
 * The lines that a quotation mark holds together, each cut as if it were a row. They are one row
 * with a long note, or rows that a stray mark would swallow.
 */
record QuotedSpan(List<List<String>> rows) {
  static QuotedSpan of(List<Line> lines, Delimiter delimiter) {
    return new QuotedSpan(
        lines.stream()
            .map(line -> CellSplitter.cellsOf(line.text(), delimiter))
            .map(cells -> cells.stream().map(Cells::trim).toList())
            .filter(cells -> !cells.stream().allMatch(String::isEmpty))
            .toList());
  }

  /** Returns the number of cells in the first line. */
  int width() {
    return rows.get(0).size();
  }

  /** Returns whether two lines or more are as wide as the first, and hold a position. */
  boolean holdsRows() {
    return rows.stream().filter(this::isWhole).filter(Cells::holdPosition).limit(2).count() == 2;
  }

  /** Returns whether the lines are rows from first to last, but for the odd title or short one. */
  boolean isAllRows() {
    return holdsRows()
        && isWhole(rows.get(rows.size() - 1))
        && 4 * rows.stream().filter(this::isWhole).count() >= 3L * rows.size();
  }

  private boolean isWhole(List<String> cells) {
    return cells.size() == width();
  }
}
