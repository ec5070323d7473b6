package io.github.diskclique.formats.output;

import java.io.IOException;

/** Prints answers in one format, as they come. It neither flushes nor closes its destination. */
public interface AnswerWriter {
  void write(Answer answer) throws IOException;

  /** Completes the document. It is not called after a failure, so a cut one never looks whole. */
  default void finish() throws IOException {}
}
