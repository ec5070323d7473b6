package io.github.diskclique;

import io.github.diskclique.internal.cache.WindowCache;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.parts.FolderBounds;
import io.github.diskclique.internal.parts.IndexFolder;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.IndexHeader;
import io.github.diskclique.internal.view.View;
import java.lang.ref.Cleaner;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An open file, or a view of one that can be closed alone. Closing only drops a reference: a query
 * that is under way keeps its own, and so finishes with the right answer.
 */
final class OpenIndex {
  final IndexHeader header;
  final Box bounds;
  final int pointCount;
  final SpaceWarnings warnings;

  /** The file that this is a view of, or itself. */
  private final OpenIndex file;

  private final @Nullable WindowCache cache;
  private final Cleaner.@Nullable Cleanable cacheCloser;
  private volatile @Nullable View view;

  @SuppressWarnings("UnusedVariable") // It keeps them from being unmapped.
  private volatile List<?> parts = List.of();

  /** Holds the cleaner's thread, which starts only when an index has a cache. */
  private static final class Cleaning {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private OpenIndex(IndexHeader header, Engine engine, @Nullable WindowCache cache) {
    this.header = header;
    this.bounds = header.contents().bounds();
    this.pointCount = header.contents().pointCount();
    this.warnings = new SpaceWarnings(header.contents().space());
    this.file = this;
    this.cache = cache;
    this.view = View.of(engine);
    // An index need not be closed, so one that is dropped must let go of its cache's lock too.
    this.cacheCloser = cache == null ? null : Cleaning.CLEANER.register(this, cache::close);
  }

  private OpenIndex(OpenIndex file, @Nullable View view, Box bounds, int pointCount) {
    this.header = file.header;
    this.bounds = bounds;
    this.pointCount = pointCount;
    this.warnings = file.warnings;
    this.file = file;
    this.cache = file.cache;
    this.view = view;
    this.cacheCloser = null;
  }

  static OpenIndex of(IndexFile file, @Nullable WindowCache cache) {

    return new OpenIndex(file.header(), Engine.of(file, Engine.boundsOf(file), cache), cache);
  }

  static OpenIndex of(IndexFolder folder) {
    return new OpenIndex(folder.header(), Engine.of(folder, new FolderBounds(folder), null), null);
  }

  OpenIndex showing(View other) {
    SiteSource source = other.engine().source();
    return new OpenIndex(file, other, source.bounds(), source.pointCount());
  }

  OpenIndex copy() {
    return new OpenIndex(file, view, bounds, pointCount);
  }

  void mapAllParts() {
    if (file.view().root() instanceof IndexFolder folder) {
      file.parts = folder.holdParts();
    }
  }

  View view() {
    View open = view;
    if (open == null || file.view == null) {
      throw new IllegalStateException("the index is closed");
    }
    return open;
  }

  boolean isOpen() {
    return view != null && file.view != null;
  }

  /** Returns the distance of equal disks, or else twice the greatest radius. */
  double distance() {
    SiteSource source = view == file.view ? null : view().engine().source();
    return source != null && source.disks().haveOwnRadii()
        ? 2 * source.greatestRadius()
        : AsTyped.toDouble(header.contents().distance());
  }

  Map<String, String> properties() {
    return file.view().root().properties();
  }

  IndexStatistics statistics() {
    SiteSource stored = file.view().root();
    return new IndexStatistics(
        header,
        stored instanceof IndexFolder folder ? folder.partCount() : 0,
        view().editCount(),
        stored.liveSearches(),
        cache == null ? 0 : cache.hits());
  }

  void close() {
    view = null;
    parts = List.of();
    if (cacheCloser != null) {
      cacheCloser.clean();
    }
  }
}
