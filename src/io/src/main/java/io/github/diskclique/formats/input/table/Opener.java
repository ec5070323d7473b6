package io.github.diskclique.formats.input.table;

import java.io.Closeable;
import java.io.IOException;

/** Opens something afresh on each call. */
@FunctionalInterface
public interface Opener<T> {
  T open() throws IOException;

  /** Builds something that takes over a resource. */
  @FunctionalInterface
  interface Owner<R, T> {
    T build(R resource) throws IOException;
  }

  /** Returns what the owner builds; if that fails, the resource is closed. */
  static <R extends Closeable, T> T owning(R resource, Owner<R, T> owner) throws IOException {
    try {
      return owner.build(resource);
    } catch (IOException | RuntimeException e) {
      resource.close();
      throw e;
    }
  }
}
