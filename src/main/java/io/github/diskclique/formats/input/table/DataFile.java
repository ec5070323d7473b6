package io.github.diskclique.formats.input.table;

import io.github.diskclique.LimitExceededException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of any supported format, as layers. Its content decides the format, never its name. */
public final class DataFile implements Closeable {
  private static final int HEAD_BYTES = 4096;
  private static final int MAX_ARCHIVE_DEPTH = 4;

  private final Scratch scratch = new Scratch();

  /** Returns the layers of a file, which can be read until this is closed. */
  public List<Layer> layers(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("this is a folder; name a file in it");
    }
    if (Files.isRegularFile(file)) {
      return layers(Source.of(file), 0);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return layers(pipe);
    }
  }

  /** Returns the layers of a stream. It is copied, since some decisions need a second pass. */
  public List<Layer> layers(InputStream stream) throws IOException {
    return layers(Source.of(scratch.copy(stream), "input", Source.Folder.EMPTY), 0);
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private List<Layer> layers(Source source, int depth) throws IOException {
    if (depth > MAX_ARCHIVE_DEPTH) {
      throw new LimitExceededException(
          "past the limit of " + MAX_ARCHIVE_DEPTH + " archives within each other");
    }
    byte[] head = source.head(HEAD_BYTES);
    if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
      return layers(Archives.gunzip(source), depth + 1);
    }
    if (head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
      List<Layer> layers = new ArrayList<>();
      for (Source file : Archives.unzip(source, scratch)) {
        layers.addAll(layers(file, depth + 1));
      }
      return layers;
    }
    return List.of(new Layer(source.name(), () -> DelimitedTable.open(source)));
  }
}
