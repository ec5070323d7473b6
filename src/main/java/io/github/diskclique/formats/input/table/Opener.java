package io.github.diskclique.formats.input.table;

import java.io.IOException;

/** Opens something afresh on each call. */
@FunctionalInterface
public interface Opener<T> {
  T open() throws IOException;
}
