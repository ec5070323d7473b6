package io.github.diskclique.formats.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the rows of a layer. A damaged or truncated file gives an {@link IOException} whose
 * message is fit to follow the file's name.
 */
public interface Table extends Closeable {
  /** Returns the next row, or null after the last. A grid leaves out its blank rows. */
  @Nullable Row next() throws IOException;

  /** Returns what is known about the table. */
  Schema schema();

  /** Says, before the first row, that only these columns are used. Other cells may then be null. */
  default void narrowTo(Set<Integer> columns) {}

  /** After the last row, returns warnings about what was left out or may be misread. */
  default List<String> caveats() {
    return List.of();
  }

  /**
   * Checks that a row's cells have not slid out of their columns, as those of delimited text can.
   *
   * @throws IllegalArgumentException if they have
   */
  default void checkWidth(Row row, int columns) {}
}
