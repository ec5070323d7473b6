package io.github.diskclique.formats.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A named value that each row of an output has. */
public record Column(String name, DataType type, Function<Row, ? extends @Nullable Object> cell) {
  /** What a column holds, beside nulls. The names are those of a GeoPackage. */
  public enum DataType {
    BOOLEAN,
    INTEGER,
    REAL,
    TEXT,
    /** An instant, as ISO text. */
    DATETIME,
    /** Anything that {@link Json} writes, and no other format. */
    JSON
  }

  /** Returns the column at some place of a windows or regions file. */
  public static Column ofRegions(String name, DataType type, int place) {
    return new Column(name, type, row -> row.region().cells().get(place));
  }

  @SafeVarargs
  static List<Column> join(List<Column>... parts) {
    List<Column> all = new ArrayList<>();
    for (List<Column> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  /** Returns columns under names that are free, and takes those. A taken one gains underscores. */
  static List<Column> claim(List<Column> columns, Set<String> taken) {
    List<Column> renamed = new ArrayList<>();
    for (Column column : columns) {
      String name = column.name;
      while (!taken.add(name)) {
        name += "_";
      }
      renamed.add(column.named(name));
    }
    return renamed;
  }

  Column named(String other) {
    return new Column(other, type, cell);
  }

  @Nullable Object of(Row row) {
    return cell.apply(row);
  }
}
