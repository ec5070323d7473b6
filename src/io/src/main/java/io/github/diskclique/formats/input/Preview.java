package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** A look at a layer's columns and first rows, by which all is decided before any point is read. */
final class Preview {
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CHARS = 4 << 20;
  private static final int CHARS_PER_VERTEX = 20;

  private final OpenLayer rows;
  private final Schema schema;
  private final int titles;
  private final Optional<String> geometryName;
  private final List<Row> sample;
  private final BitSet dimensions = new BitSet();

  private ColumnNames names;
  private boolean knowsAllColumns;

  private Preview(OpenLayer rows, Table table) throws IOException {
    this.rows = rows;
    this.schema = table.schema();
    this.titles = table.titles();
    this.geometryName = table.geometryName();
    table.abridge();
    this.sample = firstRows(table, this::measureGeometry);

    this.names = namesOf(schema);
    this.knowsAllColumns = schema.naming() == Schema.Naming.DECLARED;
  }

  static Preview of(OpenLayer rows) throws IOException {
    try (Table table = rows.open()) {
      return new Preview(rows, table);
    }
  }

  /** Returns the cells of as many rows as are worth holding, given the size of their geometry. */
  static List<Row> firstRows(Table table, ToLongFunction<Row> geometrySize) throws IOException {
    List<Row> rows = new ArrayList<>();
    long chars = 0;
    for (Row row;
        rows.size() < SAMPLE_ROWS && chars < SAMPLE_CHARS && (row = table.next()) != null; ) {
      rows.add(row.withoutGeometry());
      chars += geometrySize.applyAsLong(row);
      for (int column = 0; column < row.width(); column++) {
        chars += 1 + row.text(column).length();
      }
    }
    return rows;
  }

  OpenLayer rows() {
    return rows;
  }

  Schema schema() {
    return schema;
  }

  ColumnNames names() {
    return names;
  }

  /** Returns the number of rows that were passed over above the header or the data. */
  int titles() {
    return titles;
  }

  /** Returns whether this is the name of the format's own geometry, which is no column. */
  boolean isOwnGeometry(String name) {
    return geometryName.filter(name::equalsIgnoreCase).isPresent();
  }

  /** Returns the first rows, without their geometry. */
  List<Row> sample() {
    return sample;
  }

  /** Returns a column's first values, less the missing ones. */
  Stream<String> valuesOf(int column) {
    return sample.stream().map(row -> row.text(column)).filter(text -> !Cells.isMissing(text));
  }

  Optional<String> firstGeometry(int column) {
    return valuesOf(column).filter(Geometries::isGeometry).findFirst();
  }

  /** Returns whether over half of a column's first values pass the test. */
  boolean isMostly(int column, Predicate<String> test) {
    return 2 * valuesOf(column).filter(test).count() > valuesOf(column).count();
  }

  /** Returns whether one of the first rows has points (dimension 0), lines or polygons (2). */
  boolean hasGeometryOfDimension(int dimension) {
    return dimensions.get(dimension);
  }

  /** Finds a column as {@link ColumnNames#find} does, even if only a late row has it. */
  int find(String option, String column) throws IOException {
    return resolve(known -> known.find(option, column));
  }

  /** Looks columns up, and if one is missing, again with those that only late rows have. */
  <T> T resolve(Function<ColumnNames, T> lookUp) throws IOException {
    try {
      return lookUp.apply(names);
    } catch (ColumnNames.NoSuchColumnException notInFirstRows) {
      findLateColumns();
      return lookUp.apply(names);
    }
  }

  /** Reads the whole layer for its columns, unless its format lists them. */
  void findLateColumns() throws IOException {
    if (!knowsAllColumns) {
      try (Table all = rows.open()) {
        all.narrowTo(Set.of());
        all.find(row -> false);
        names = namesOf(all.schema());
        knowsAllColumns = true;
      }
    }
  }

  private ColumnNames namesOf(Schema known) {
    List<String> examples =
        IntStream.range(0, known.columns().size())
            .mapToObj(column -> valuesOf(column).findFirst().orElse(""))
            .toList();
    return new ColumnNames(known.columns(), examples);
  }

  private long measureGeometry(Row row) {
    try {
      Geometry geometry = row.geometry();
      if (!geometry.isEmpty()) {
        dimensions.set(geometry.getDimension());
      }
      return (long) CHARS_PER_VERTEX * geometry.getNumPoints();
    } catch (InvalidInputException reportedWhenRead) {
      return 0;
    }
  }
}
