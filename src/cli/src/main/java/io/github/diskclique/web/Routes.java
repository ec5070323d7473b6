package io.github.diskclique.web;

import io.github.diskclique.formats.view.Parameters;

/** The addresses that are no files of the page. Safe for any number of threads. */
interface Routes extends AutoCloseable {
  /** Reads a request, and leaves whatever may take long to the reply. */
  Reply reply(String path, Parameters parameters);

  @Override
  default void close() {}
}
