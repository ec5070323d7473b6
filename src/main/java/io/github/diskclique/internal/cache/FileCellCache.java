package io.github.diskclique.internal.cache;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.Header;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One index's cells in a cache file, which is opened when first needed. */
public final class FileCellCache implements CellCache {
  private final Path path;
  private final CellCodec codec;
  private @Nullable CacheFile file;
  private boolean stopped;

  public FileCellCache(Path path, Header index) {
    this.path = path;
    this.codec = new CellCodec(index);
  }

  @Override
  public synchronized @Nullable SiteClique get(Box cell) {
    if (stopped) {
      return null;
    }
    try {
      if (file == null) {
        file = new CacheFile(path);
      }
      byte[] key = codec.key(cell);
      byte[] value = file.get(key);
      return value == null ? null : CellCodec.decode(key, value);
    } catch (IOException | RuntimeException | LinkageError e) {
      stop(e);
      return null;
    }
  }

  @Override
  public synchronized void put(Box cell, SiteClique clique) {
    if (file != null && !stopped) {
      byte[] key = codec.key(cell);
      try {
        file.put(key, CellCodec.encode(key, clique));
      } catch (RuntimeException e) {
        stop(e);
      }
    }
  }

  @Override
  public synchronized void close() {
    stopped = true;
    if (file != null) {
      file.close();
    }
  }

  private void stop(Throwable cause) {
    stopped = true;
    System.getLogger("io.github.diskclique")
        .log(System.Logger.Level.WARNING, "going on without the cache " + path + ": " + cause);
  }
}
