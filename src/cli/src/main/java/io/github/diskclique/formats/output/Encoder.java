package io.github.diskclique.formats.output;

/**
 * Writes rows in one format, as they come. It neither flushes nor closes a writer that it is given,
 * and a failure to write is unchecked.
 */
public interface Encoder extends AutoCloseable {
  void write(Row row);

  /** Completes the document. It is not called after a failure, so a cut one never looks whole. */
  default void finish() {}

  @Override
  default void close() {}
}
