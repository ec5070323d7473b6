package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.Layer;
import io.github.diskclique.formats.input.table.Opener;
import io.github.diskclique.formats.input.table.PartitionTable;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A layer's rows of data, over which any number of passes can be made. Closing releases the file.
 *
 * @param partition the columns that the folders above its file add
 */
record OpenLayer(
    DataFile file,
    Location location,
    Layer layer,
    InputRequest request,
    Map<String, String> partition)
    implements AutoCloseable {
  OpenLayer under(Map<String, String> folders) {
    return new OpenLayer(file, location, layer, request, folders);
  }

  /** Starts a pass. The table's schema names the columns, even those of a grid. */
  Table open() throws IOException {
    Table named =
        Opener.owning(
            layer.open(),
            table ->
                table.schema().naming() == Schema.Naming.IN_ROWS
                    ? new ConcatenatedTable(table, request)
                    : table);
    return partition.isEmpty() ? named : new PartitionTable(named, partition);
  }

  /** Reads these columns in a pass of its own, as far as the first row that meets the test. */
  Optional<Row> find(Set<Integer> columns, Predicate<Row> test) {
    return location.read(
        () -> {
          try (Table table = open()) {
            table.narrowTo(columns);
            return table.find(test);
          }
        });
  }

  @Override
  public void close() {
    location.close(file);
  }
}
