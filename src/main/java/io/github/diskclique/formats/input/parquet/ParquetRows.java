package io.github.diskclique.formats.input.parquet;

import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One pass over the rows of a Parquet file. It holds one page of each column that it reads. */
public final class ParquetRows {
  private final ParquetFile file;
  private final @Nullable GeoColumn shape;
  private final List<ParquetColumn> columns;
  private final List<String> leftOut;
  private final Iterator<RowGroup> groups;
  private final @Nullable ColumnCursor[] cellCursors;
  private final List<ColumnCursor> shapeCursors = new ArrayList<>();
  private IntPredicate isWanted = column -> true;
  private long leftInGroup;

  /** A row: its cells, and the way to decode its geometry. */
  public record Values(@Nullable Object[] cells, Supplier<Geometry> geometry) {}

  /** Reads the footer. The caller closes the channel after the last row. */
  public ParquetRows(FileChannel channel) throws IOException {
    file = new ParquetFile(channel);
    List<GeoColumn> shapes = GeoColumn.allOf(file);
    shape = shapes.isEmpty() ? null : shapes.get(0);
    // As cells, they would pass for positions in the system of the first.
    List<GeoColumn> foreign =
        shapes.stream().filter(other -> !Objects.equals(other.crs(), shapes.get(0).crs())).toList();
    leftOut = foreign.stream().map(GeoColumn::name).toList();
    columns =
        file.columns().stream()
            .filter(leaf -> shapes.isEmpty() || !shapes.get(0).holds(leaf))
            .filter(leaf -> foreign.stream().noneMatch(other -> other.holds(leaf)))
            .toList();
    groups = file.groups().stream().filter(group -> group.getNum_rows() > 0).iterator();
    cellCursors = new ColumnCursor[columns.size()];
  }

  public List<String> names() {
    return columns.stream().map(ParquetColumn::name).toList();
  }

  /** Returns the names of the further geometry columns that are in another system. */
  public List<String> leftOut() {
    return leftOut;
  }

  public boolean hasGeometry() {
    return shape != null;
  }

  /** Returns the code or definition of the geometry's system, if it is known. */
  public @Nullable String crs() {
    return shape == null ? null : shape.crs();
  }

  /** From the next row group on, leaves the other columns unread and their cells null. */
  public void narrowTo(IntPredicate wanted) {
    isWanted = wanted;
  }

  /** Returns the next row, or null after the last. A list is given as JSON text. */
  public @Nullable Values next() throws IOException {
    if (leftInGroup == 0) {
      if (!groups.hasNext()) {
        return null;
      }
      start(groups.next());
    }
    leftInGroup--;
    @Nullable Object[] cells = new Object[cellCursors.length];
    for (int i = 0; i < cells.length; i++) {
      ColumnCursor cursor = cellCursors[i];
      Object value = cursor == null ? null : read(cursor);
      cells[i] = value instanceof List ? ParquetCells.json(value) : value;
    }
    @Nullable Object[] parts = new Object[shapeCursors.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = read(shapeCursors.get(i));
    }
    GeoColumn field = shape;
    return new Values(cells, field == null ? Geometries::none : () -> field.geometry(parts));
  }

  private @Nullable Object read(ColumnCursor cursor) throws IOException {
    Object value = cursor.next();
    if (leftInGroup == 0) {
      cursor.finish();
    }
    return value;
  }

  private void start(RowGroup group) throws IOException {
    leftInGroup = group.getNum_rows();
    for (int i = 0; i < cellCursors.length; i++) {
      ParquetColumn column = columns.get(i);
      cellCursors[i] =
          isWanted.test(i) ? file.cursor(group, column, ParquetCells.of(column.element())) : null;
    }
    shapeCursors.clear();
    for (ParquetColumn leaf : shape == null ? List.<ParquetColumn>of() : shape.leaves()) {
      shapeCursors.add(file.cursor(group, leaf, UnaryOperator.identity()));
    }
  }
}
