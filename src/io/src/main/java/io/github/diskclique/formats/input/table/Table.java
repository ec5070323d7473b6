package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the rows of a layer. A damaged or truncated file gives an {@link IOException} whose
 * message is fit to follow the file's name.
 */
public interface Table extends Closeable {
  /** Returns the next row, or null after the last. A grid leaves out its blank rows. */
  @Nullable Row next() throws IOException;

  /** Reads on as far as the first row that meets the test. */
  default Optional<Row> find(Predicate<Row> test) throws IOException {
    Row row = next();
    while (row != null && !test.test(row)) {
      row = next();
    }
    return Optional.ofNullable(row);
  }

  /** Returns what is known about the table. */
  Schema schema();

  /** Says, before the first row, that only these columns are used. Other cells may then be null. */
  default void narrowTo(Set<Integer> columns) {}

  /** Says, before the first row, that the pass is only for a look, so long cells may be cut. */
  default void abridge() {}

  /** Returns the name of the column that gives each row its geometry, where the format has one. */
  default Optional<String> geometryName() {
    return Optional.empty();
  }

  /** Returns whether the edges of its geometries follow the globe, and so are not straight. */
  default boolean hasSphericalEdges() {
    return false;
  }

  /** Returns the number of rows that were passed over above the first header or the data. */
  default int titles() {
    return 0;
  }

  /**
   * Checks the last row as it was written, before it is taken for a point.
   *
   * @throws InvalidInputException if its cells are not what they seem
   */
  default void checkLastRow() {}

  /**
   * After the last row, returns notes on how the rows were read.
   *
   * @throws InvalidInputException if the whole has shown that some rows are missing
   */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Checks that a row's cells have not slid out of their columns, as those of delimited text can.
   *
   * @throws InvalidInputException if they have
   */
  default void checkWidth(Row row, int columns) {}
}
