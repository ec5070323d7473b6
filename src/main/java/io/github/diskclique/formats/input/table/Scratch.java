package io.github.diskclique.formats.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** The temporary files and open archives behind one input, released together. */
final class Scratch implements Closeable {
  private final Deque<Closeable> resources = new ArrayDeque<>();

  <T extends Closeable> T keep(T resource) {
    resources.push(resource);
    return resource;
  }

  /** Copies the rest of a stream to a temporary file that only its owner can read. */
  Path copy(InputStream bytes) throws IOException {
    Path file = Files.createTempFile("diskclique-", ".input");
    file.toFile().deleteOnExit();
    resources.push(() -> Files.deleteIfExists(file));
    try (OutputStream out = Files.newOutputStream(file)) {
      bytes.transferTo(out);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }
}
