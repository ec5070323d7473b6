package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Literal;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One row, as {@code --where} and {@code --unique} compare it.
 *
 * @param cells each column's string, {@link Literal} or null
 * @param marks each column's decimal mark, if it has one. Only a cell such as {@code 1,234} asks.
 */
public record RowValues(
    IntFunction<@Nullable Object> cells, IntFunction<@Nullable DecimalMark> marks) {
  @Nullable Object cell(int column) {
    return cells.apply(column);
  }

  /** Returns the cell as a user would see it. */
  String shown(int column) {
    return Cells.shown(cell(column));
  }

  /** Returns the cell's number, if it holds one. */
  @Nullable BigDecimal number(int column) {
    Object cell = cell(column);
    String text = cell == null ? "" : Cells.trim(cell.toString());
    DecimalMark mark =
        cell instanceof String && DecimalMark.isAmbiguous(text) ? marks.apply(column) : null;
    String plain = mark == null ? text : mark.toPlain(text);
    return plain == null ? null : DecimalMark.exactly(plain);
  }
}
