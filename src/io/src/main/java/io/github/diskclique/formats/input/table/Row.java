package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A line, record or feature. Immutable. */
public final class Row {
  /** The cell of a formula that was saved without its value. Its text is empty. */
  static final Object UNSAVED_FORMULA =
      new Object() {
        @Override
        public String toString() {
          return "";
        }
      };

  private final long number;
  private final @Nullable Object[] cells;
  private final Supplier<Geometry> geometry;

  /** Creates a row whose cells are strings, {@link Literal}s or null. */
  Row(long number, @Nullable Object[] cells, Supplier<Geometry> geometry) {
    this.number = number;
    this.cells = cells;
    this.geometry = geometry;
  }

  Row(long number, @Nullable Object[] cells) {
    this(number, cells, Geometries::none);
  }

  /** Returns the 1-based number by which a user finds the row in its file. */
  public long number() {
    return number;
  }

  /** Returns the number of cells, empty ones included. */
  public int width() {
    return cells.length;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int filledWidth() {
    int width = cells.length;
    while (width > 0 && text(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns a string, a {@link Literal}, or null where the row has no such cell. */
  public @Nullable Object cell(int column) {
    return column < cells.length ? cells[column] : null;
  }

  /** Returns the cell without padding; it is empty where the row has no such cell. */
  public String text(int column) {
    return Cells.shown(cell(column));
  }

  /** Returns whether one of these columns has a formula that was saved without its value. */
  public boolean hasUnsavedFormula(IntPredicate columns) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] == UNSAVED_FORMULA && columns.test(column)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text of every cell. */
  public List<String> texts() {
    return IntStream.range(0, cells.length).mapToObj(this::text).toList();
  }

  /** Returns a row of these cells alone, so that a large geometry can be let go. */
  public Row withoutGeometry() {
    return new Row(number, cells);
  }

  /**
   * Returns a row with each cell moved to the column given for it; any further ones are dropped.
   */
  public Row rearranged(int[] columns, int width) {
    @Nullable Object[] moved = new Object[width];
    for (int from = 0; from < Math.min(columns.length, cells.length); from++) {
      moved[columns[from]] = cells[from];
    }
    return new Row(number, moved, geometry);
  }

  /** Returns a row with more cells, the first of them in the given column. */
  Row inserting(int column, List<String> added) {
    List<@Nullable Object> all =
        new ArrayList<>(Arrays.asList(Arrays.copyOf(cells, Math.max(cells.length, column))));
    all.addAll(column, added);
    return new Row(number, all.toArray(), geometry);
  }

  /**
   * Decodes the row's own geometry, which is empty if it has none.
   *
   * @throws InvalidInputException if this geometry is malformed; other rows may be sound
   */
  public Geometry geometry() {
    return geometry.get();
  }
}
