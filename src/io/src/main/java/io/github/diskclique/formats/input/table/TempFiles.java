package io.github.diskclique.formats.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The temporary files and open archives behind one input, released together. */
public final class TempFiles implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private static final Deque<Path> IN_USE = new ConcurrentLinkedDeque<>();

  private final Deque<Closeable> resources = new ArrayDeque<>();

  /** Deletes the files of every open input. A library sets no shutdown hook, but a program may. */
  public static void deleteAll() {
    IN_USE.forEach(path -> path.toFile().delete());
  }

  <T extends Closeable> T keep(T resource) {
    resources.push(resource);
    return resource;
  }

  /** Copies the rest of a stream to a temporary file, in a folder that only its owner can read. */
  Path copy(InputStream bytes) throws IOException {
    Path file = temporary(Files.createTempDirectory("diskclique-")).resolve("input");
    try (OutputStream out = Files.newOutputStream(temporary(file))) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int count; (count = bytes.read(buffer)) >= 0; ) {
        try {
          out.write(buffer, 0, count);
        } catch (IOException e) {
          // Unchecked, so that a full disk is not taken for a fault of the input.
          throw new UncheckedIOException(
              new IOException("cannot write " + file + ": " + e.getMessage(), e));
        }
      }
    }
    return file;
  }

  /** Returns the path, and deletes whatever is there in the end. */
  Path temporary(Path path) {
    IN_USE.push(path);
    resources.push(() -> IN_USE.remove(path));
    resources.push(() -> Files.deleteIfExists(path));
    return path;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }
}
