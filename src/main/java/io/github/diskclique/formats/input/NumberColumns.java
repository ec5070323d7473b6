package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.DecimalMark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the readers for the columns of numbers in one layer. */
final class NumberColumns {
  private final DataRows rows;
  private final Origin origin;
  private final List<NumberColumn> columns = new ArrayList<>();

  NumberColumns(DataRows rows, Origin origin) {
    this.rows = rows;
    this.origin = origin;
  }

  NumberColumn at(int column, NumberColumn.Kind kind) {
    NumberColumn reader =
        new NumberColumn(
            column,
            rows.header().label(column),
            kind,
            rows.sample(),
            settledBy -> origin.read(() -> search(settledBy)),
            () -> columns.stream().anyMatch(NumberColumn::hasDecimalCommas));
    columns.add(reader);
    return reader;
  }

  /** Returns the reader for the column that a flag names, or null if it was not given. */
  @Nullable NumberColumn named(String flag, @Nullable String column) throws IOException {
    return column == null ? null : at(rows.find(flag, column), NumberColumn.Kind.PLAIN);
  }

  private Optional<DecimalMark> search(Function<Row, Optional<DecimalMark>> settledBy)
      throws IOException {
    try (DataRows all = rows.reopen()) {
      return NumberColumn.firstSettled(all::next, settledBy);
    }
  }
}
