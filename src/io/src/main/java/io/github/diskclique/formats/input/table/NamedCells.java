package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Gives a column to each name as it first appears, for formats whose rows name their values. */
final class NamedCells {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<@Nullable Object> cells = new ArrayList<>();

  /** Returns the names so far, as a view that grows. */
  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  void put(String name, @Nullable Object value) {
    int column = columns.computeIfAbsent(name, added -> names.size());
    if (column == names.size()) {
      InputLimit.COLUMNS.check(column + 1);
      names.add(name);
      cells.add(null);
    }
    cells.set(column, value);
  }

  /** Returns a row of the values put since the last. */
  Row finishRow(long number, Supplier<Geometry> geometry) {
    Row row = new Row(number, cells.toArray(), geometry);
    Collections.fill(cells, null);
    return row;
  }
}
