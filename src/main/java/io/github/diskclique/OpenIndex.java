package io.github.diskclique;

import io.github.diskclique.internal.cache.CellCache;
import io.github.diskclique.internal.parts.FolderBounds;
import io.github.diskclique.internal.parts.IndexFolder;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.query.HubBounds;
import io.github.diskclique.internal.query.StoredBounds;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.IndexFile;
import java.lang.ref.Cleaner;
import org.jspecify.annotations.Nullable;

/**
 * What all views of one index share. Closing only drops the file: a query that is under way keeps
 * its own reference, and so finishes with the right answer.
 */
final class OpenIndex {
  final Contents contents;
  private final Cleaner.@Nullable Cleanable cacheCloser;
  private volatile @Nullable Engine engine;

  /** Holds the cleaner's thread, which starts only when an index has a cache. */
  private static final class Cleaning {
    static final Cleaner CLEANER = Cleaner.create();
  }

  OpenIndex(IndexFile file, @Nullable CellCache cache) {
    this.contents = file.contents();
    this.engine =
        new Engine(
            file, contents.ownRadii() ? new HubBounds(file, cache) : new StoredBounds(file, cache));
    // An index need not be closed, so one that is dropped must let go of its cache's lock too.
    this.cacheCloser = cache == null ? null : Cleaning.CLEANER.register(this, cache::close);
  }

  OpenIndex(IndexFolder folder) {
    this.contents = folder.header().contents();
    this.engine = new Engine(folder, new FolderBounds(folder));
    this.cacheCloser = null;
  }

  Engine engine() {
    Engine open = engine;
    if (open == null) {
      throw new IllegalStateException("the index is closed");
    }
    return open;
  }

  void close() {
    engine = null;
    if (cacheCloser != null) {
      cacheCloser.clean();
    }
  }
}
