package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.Layer;
import io.github.diskclique.formats.input.table.Opener;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Cells;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One pass over a layer's rows of data, with its header and a look at its first rows. */
final class DataRows implements Closeable {
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CHARS = 4 << 20;

  private final Layer layer;
  private final InputRequest.PositionColumns position;
  private final Table table;
  private final List<Row> sample;
  private final Iterator<Row> unreadSample;
  private final @Nullable Row headerRow;
  private final int titleRows;

  private ColumnNames header;

  private DataRows(Layer layer, InputRequest.PositionColumns position, Table table)
      throws IOException {
    this.layer = layer;
    this.position = position;
    this.table = table;
    List<Row> first = readSample(table);
    boolean isGrid = table.schema().naming() == Schema.Naming.IN_ROWS;
    GridStart start = isGrid ? GridStart.find(first, position) : new GridStart(null, 0);
    headerRow = start.header();
    titleRows = start.firstData() - (headerRow == null ? 0 : 1);
    sample = first.subList(start.firstData(), first.size());
    unreadSample = sample.iterator();
    if (headerRow != null) {
      header = new ColumnNames(withoutCommentSign(headerRow.texts(), usualWidth(sample)));
    } else if (isGrid) {
      header = new ColumnNames(Collections.nCopies(usualWidth(sample), ""));
    } else {
      header = new ColumnNames(List.copyOf(table.schema().columns()));
    }
  }

  static DataRows open(Layer layer, InputRequest.PositionColumns position) throws IOException {
    return Opener.owning(layer.open(), table -> new DataRows(layer, position, table));
  }

  /** Starts another pass over the same rows. */
  DataRows reopen() throws IOException {
    return open(layer, position);
  }

  Schema schema() {
    return table.schema();
  }

  ColumnNames header() {
    return header;
  }

  /** Returns the number of rows that were passed over above the header or the data. */
  int titleRows() {
    return titleRows;
  }

  /** Returns the first rows. */
  List<Row> sample() {
    return sample;
  }

  /** Returns a column's first values, less the missing ones. */
  Stream<String> sampleOf(int column) {
    return sample.stream().map(row -> row.text(column)).filter(text -> !Cells.isMissing(text));
  }

  /** Finds a column as {@link ColumnNames#find} does, even if only a late row has it. */
  int find(String flag, String column) throws IOException {
    return resolve(names -> names.find(flag, column));
  }

  /** Looks columns up, and if one is missing, again with those that only late rows have. */
  <T> T resolve(Function<ColumnNames, T> lookUp) throws IOException {
    try {
      return lookUp.apply(header);
    } catch (ColumnNames.NoSuchColumnException notInFirstRows) {
      findLateColumns();
      return lookUp.apply(header);
    }
  }

  void findLateColumns() throws IOException {
    if (schema().naming() == Schema.Naming.GROWING) {
      try (Table all = layer.open()) {
        while (all.next() != null) {
          if (all.schema().columns().size() > header.width()) {
            header = new ColumnNames(all.schema().columns());
          }
        }
      }
    }
  }

  /** Returns the next row, less the copies of the header that joining files leaves. */
  @Nullable Row next() throws IOException {
    while (true) {
      Row row = unreadSample.hasNext() ? unreadSample.next() : table.next();
      if (row == null || !repeatsHeader(row)) {
        return row;
      }
    }
  }

  /** Refuses a row whose cells may have slid into the wrong columns. */
  void checkWidth(Row row) {
    table.checkWidth(row, header.width());
  }

  List<String> caveats() {
    return table.caveats();
  }

  /** Returns whether one of the first rows has points (dimension 0) or polygons (2). */
  boolean hasGeometryOfDimension(int dimension) {
    return sample.stream().anyMatch(row -> dimensionOf(row) == dimension);
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private static int dimensionOf(Row row) {
    try {
      Geometry geometry = row.geometry();
      return geometry.isEmpty() ? -1 : geometry.getDimension();
    } catch (IllegalArgumentException malformed) {
      return -1;
    }
  }

  private boolean repeatsHeader(Row row) {
    return headerRow != null
        && row.text(0).equals(headerRow.text(0))
        && row.texts().equals(headerRow.texts());
  }

  private static int usualWidth(List<Row> rows) {
    return GridStart.median(rows.stream().mapToInt(Row::width));
  }

  /** NumPy and gnuplot write the header as a comment: "# x y". */
  private static List<String> withoutCommentSign(List<String> names, int dataWidth) {
    if (names.get(0).equals("#") && names.size() == dataWidth + 1) {
      return names.subList(1, names.size());
    }
    return Stream.concat(
            Stream.of(names.get(0).replaceFirst("^# (?=\\w+$)", "")), names.stream().skip(1))
        .toList();
  }

  private static List<Row> readSample(Table table) throws IOException {
    List<Row> rows = new ArrayList<>();
    long chars = 0;
    for (Row row;
        rows.size() < SAMPLE_ROWS && chars < SAMPLE_CHARS && (row = table.next()) != null; ) {
      rows.add(row);
      for (int column = 0; column < row.width(); column++) {
        chars += 1 + row.text(column).length();
      }
    }
    return rows;
  }
}
