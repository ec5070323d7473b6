package io.github.diskclique.formats.input;

import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.Notation.Survey;
import io.github.diskclique.formats.input.value.ValueReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The notation of each column, from all the rows of all the files. Columns match by name. */
final class Notations {
  private final @Nullable DateOrder declared;
  private final List<OfLayer> layers = new ArrayList<>();
  private final Map<String, ValueReader> readers = new HashMap<>();
  private final Map<String, Notation> surveyed = new HashMap<>();

  /** What one layer shows. Kept columns are watched as it is read, and others cost a pass. */
  static final class OfLayer {
    private final OpenLayer rows;
    private final ColumnNames names;
    private final boolean hasCommas;
    private final Map<Integer, Survey> watched = new HashMap<>();
    private boolean sawAll;

    private OfLayer(OpenLayer rows, ColumnNames names, boolean hasCommas) {
      this.rows = rows;
      this.names = names;
      this.hasCommas = hasCommas;
    }

    /** Takes each row in turn, before any is left out. */
    void watch(Row row) {
      watched.forEach((column, survey) -> survey.add(row.cell(column)));
    }

    /** Call it after the last row. */
    void finish() {
      sawAll = true;
    }

    private Notation of(String name) {
      if (!names.knows(name)) {
        return Notation.NONE;
      }
      int column = names.likeliest(name);
      if (sawAll && watched.containsKey(column)) {
        return watched.get(column).result();
      }
      Survey survey = new Survey(hasCommas);
      rows.find(
          Set.of(column),
          row -> {
            survey.add(row.cell(column));
            return survey.isComplete();
          });
      return survey.result();
    }
  }

  Notations(@Nullable DateOrder declared) {
    this.declared = declared;
  }

  /** Takes in a layer. All must be added before any cell is read. */
  OfLayer add(OpenLayer rows, ColumnNames names, DecimalMarks marks, Collection<Integer> kept) {
    OfLayer layer = new OfLayer(rows, names, marks.haveComma());
    kept.forEach(column -> layer.watched.put(column, new Survey(layer.hasCommas)));
    layers.add(layer);
    return layer;
  }

  Notation of(String column) {
    return layers.stream().map(layer -> layer.of(column)).reduce(Notation.NONE, Notation::and);
  }

  /** Returns the order in which a column's dates were read, if any needed one. It costs no pass. */
  Optional<DateOrder> orderInUse(String column) {
    return Optional.ofNullable(declared)
        .or(() -> surveyed.getOrDefault(column, Notation.NONE).orders().stream().findAny());
  }

  ValueReader reader(String column) {
    return readers.computeIfAbsent(
        column,
        name -> new ValueReader(name, () -> surveyed.computeIfAbsent(name, this::of), declared));
  }
}
