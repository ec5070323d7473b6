package io.github.diskclique.formats.input.table;

import io.github.diskclique.internal.work.BadInputException;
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

  /** After the last row, returns warnings about what was left out or may be misread. */
  default List<String> caveats() {
    return List.of();
  }

  /**
   * Checks that a row's cells have not slid out of their columns, as those of delimited text can.
   *
   * @throws BadInputException if they have
   */
  default void checkWidth(Row row, int columns) {}
}
