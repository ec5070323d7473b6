package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.table.ParquetColumn.Cursor;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet or GeoParquet file. It holds the columns in use of one row group. */
final class ParquetTable implements Table {
  private final ParquetFileReader file;
  private final @Nullable GeoColumn shape;
  private final List<ParquetColumn> shapeLeaves;
  private final List<ParquetColumn> columns;
  private final List<String> leftOut;
  private final Schema schema;
  private int[] wanted;
  private List<Cursor> cellCursors = List.of();
  private List<Cursor> shapeCursors = List.of();
  private long leftInGroup;
  private long number;

  private ParquetTable(ParquetFileReader file, @Nullable String geometry) throws IOException {
    this.file = file;
    MessageType fields = file.getFileMetaData().getSchema();
    InputLimit.COLUMNS.check(fields.getPaths().size());
    List<ParquetColumn> leaves =
        fields.getColumns().stream().map(leaf -> ParquetColumn.of(leaf, fields)).toList();
    List<GeoColumn> shapes = GeoColumn.allOf(leaves, file.getFileMetaData().getKeyValueMetaData());
    shapes.sort(Comparator.comparing(field -> !field.name().equalsIgnoreCase(geometry)));
    shape = shapes.isEmpty() ? null : shapes.get(0);
    shapeLeaves = shape == null ? List.of() : shape.leaves();
    // As cells, they would pass for positions in the system of the first.
    List<GeoColumn> foreign =
        shapes.stream().filter(other -> !Objects.equals(other.crs(), shapes.get(0).crs())).toList();
    leftOut = foreign.stream().map(GeoColumn::name).toList();
    columns =
        leaves.stream()
            .filter(leaf -> shapes.isEmpty() || !shapes.get(0).holds(leaf))
            .filter(leaf -> foreign.stream().noneMatch(other -> other.holds(leaf)))
            .toList();
    wanted = IntStream.range(0, columns.size()).toArray();
    List<String> names = columns.stream().map(ParquetColumn::name).toList();
    schema =
        new Schema(
            "row",
            Schema.Naming.DECLARED,
            names,
            shape != null,
            shape == null ? null : shape.crs());
  }

  /**
   * Reads the footer. Of several geometries, that of the given name comes before the primary one.
   */
  static Table open(Path path, @Nullable String geometry) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new ParquetCodecs())
            .usePageChecksumVerification()
            .build();
    try {
      return Opener.owning(
          ParquetFileReader.open(new LocalInputFile(path), options),
          file -> new ParquetTable(file, geometry));
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw explained(e, "the file is truncated, or its Parquet footer is damaged");
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Optional<String> geometryName() {
    return Optional.ofNullable(shape).map(GeoColumn::name);
  }

  @Override
  public boolean hasSphericalEdges() {
    return shape != null && shape.isSpherical();
  }

  @Override
  public void narrowTo(Set<Integer> used) {
    wanted = IntStream.of(wanted).filter(used::contains).toArray();
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      return leftInGroup > 0 || startGroup() ? row(--leftInGroup == 0) : null;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      boolean isChecksum = String.valueOf(e.getMessage()).contains("checksum");
      throw explained(
          e, "a Parquet page " + (isChecksum ? "does not match its checksum" : "is damaged"));
    }
  }

  @Override
  public List<String> warnings() {
    return leftOut.isEmpty()
        ? List.of()
        : List.of(
            "left out the geometry columns that are not in the system of the primary one: "
                + Messages.list(leftOut));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  static InvalidInputException unsupported(String feature) {
    return new InvalidInputException(
        "this Parquet file has "
            + feature
            + ", which is not supported; write it again with the default settings");
  }

  private Row row(boolean isLast) {
    @Nullable Object[] cells = new Object[columns.size()];
    for (int i = 0; i < wanted.length; i++) {
      Object value = cellCursors.get(i).next(isLast);
      cells[wanted[i]] = value instanceof List ? ParquetCells.json(value) : value;
    }
    @Nullable Object[] parts = new Object[shapeCursors.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = shapeCursors.get(i).next(isLast);
    }
    GeoColumn field = shape;
    return new Row(++number, cells, field == null ? Geometries::none : () -> field.geometry(parts));
  }

  private boolean startGroup() throws IOException {
    cellCursors = List.of();
    shapeCursors = List.of();
    List<ParquetColumn> used = IntStream.of(wanted).mapToObj(columns::get).toList();
    file.setRequestedSchema(
        Stream.concat(used.stream(), shapeLeaves.stream()).map(ParquetColumn::descriptor).toList());
    PageReadStore group = file.readNextRowGroup();
    if (group == null) {
      return false;
    }
    leftInGroup = group.getRowCount();
    cellCursors =
        used.stream().map(leaf -> new Cursor(leaf, group, ParquetCells.of(leaf.type()))).toList();
    shapeCursors =
        shapeLeaves.stream().map(leaf -> new Cursor(leaf, group, GeoColumn::stored)).toList();
    return true;
  }

  /** The library meets damage with any exception, and allocates whatever a damaged count asks. */
  private static IOException explained(Throwable failure, String damage) {
    if (failure instanceof OutOfMemoryError) {
      throw new LimitExceededException(
          "a Parquet row group needs more heap, which java -Xmx gives, or the file is damaged");
    }
    if (failure instanceof InvalidInputException) {
      throw (RuntimeException) failure;
    }
    return new IOException(damage, failure);
  }
}
