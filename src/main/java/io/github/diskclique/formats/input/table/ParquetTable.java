package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.parquet.ParquetRows;
import io.github.diskclique.formats.input.value.Messages;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet or GeoParquet file. */
final class ParquetTable implements Table {
  private final FileChannel channel;
  private final ParquetRows rows;
  private final Schema schema;
  private long number;

  private ParquetTable(FileChannel channel) throws IOException {
    this.channel = channel;
    rows = new ParquetRows(channel);
    schema =
        new Schema("row", Schema.Naming.DECLARED, rows.names(), rows.hasGeometry(), rows.crs());
  }

  static Table open(Path file) throws IOException {
    return Opener.owning(FileChannel.open(file), ParquetTable::new);
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public void narrowTo(Set<Integer> columns) {
    rows.narrowTo(columns::contains);
  }

  @Override
  public @Nullable Row next() throws IOException {
    ParquetRows.Values values = rows.next();
    return values == null ? null : new Row(++number, values.cells(), values.geometry());
  }

  @Override
  public List<String> caveats() {
    return rows.leftOut().isEmpty()
        ? List.of()
        : List.of(
            "left out the geometry columns that are not in the system of the primary one: "
                + Messages.list(rows.leftOut()));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
