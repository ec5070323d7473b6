package io.github.diskclique.web;

import java.net.URI;

/** The addresses that are no files of the page. Safe for any number of threads. */
interface Routes extends AutoCloseable {
  /** Reads a request, and leaves whatever may take long to the reply. */
  Reply reply(URI address);

  @Override
  default void close() {}
}
