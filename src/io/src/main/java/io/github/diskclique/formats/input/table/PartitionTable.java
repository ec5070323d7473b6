package io.github.diskclique.formats.input.table;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file's rows, with a column for each key=value folder above it that the file itself lacks. */
public final class PartitionTable implements Table {
  private final Table file;
  private final List<String> keys = new ArrayList<>();
  private final List<String> values = new ArrayList<>();

  /** The first added column. They follow the file's own, unless those are not yet known. */
  private final int start;

  /** Adds to a table whose schema names its columns. */
  public PartitionTable(Table file, Map<String, String> partition) {
    List<String> own =
        file.schema().naming() == Schema.Naming.GROWING ? List.of() : file.schema().columns();
    this.file = file;
    this.start = own.size();
    partition.forEach(
        (key, value) -> {
          if (own.stream().noneMatch(key::equalsIgnoreCase)) {
            keys.add(key);
            values.add(value);
          }
        });
  }

  @Override
  public Schema schema() {
    Schema own = file.schema();
    List<String> columns =
        new AbstractList<>() {
          @Override
          public String get(int column) {
            return isAdded(column) ? keys.get(column - start) : own.columns().get(inFile(column));
          }

          @Override
          public int size() {
            return own.columns().size() + keys.size();
          }
        };
    return new Schema(own.rowNoun(), own.naming(), columns, own.hasGeometry(), own.crs());
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = file.next();
    return row == null ? null : row.inserting(start, values);
  }

  @Override
  public void narrowTo(Set<Integer> columns) {
    file.narrowTo(
        columns.stream()
            .filter(column -> !isAdded(column))
            .map(this::inFile)
            .collect(Collectors.toSet()));
  }

  @Override
  public void abridge() {
    file.abridge();
  }

  @Override
  public Optional<String> geometryName() {
    return file.geometryName();
  }

  @Override
  public int titles() {
    return file.titles();
  }

  @Override
  public void checkLastRow() {
    file.checkLastRow();
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean isAdded(int column) {
    return column >= start && column < start + keys.size();
  }

  private int inFile(int column) {
    return column < start ? column : column - keys.size();
  }
}
