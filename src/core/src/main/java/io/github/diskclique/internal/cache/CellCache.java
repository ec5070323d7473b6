package io.github.diskclique.internal.cache;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the windows of one index file that were searched live. It may forget anything, but
 * never returns a wrong value, throws, or waits for long. Thread-safe.
 */
public interface CellCache extends AutoCloseable {
  /** Returns what was put for a rectangle, or null. The deadline is the query's. */
  @Nullable SiteClique get(Box cell, Deadline deadline);

  void put(Box cell, SiteClique clique);

  /** Returns what was put for a rectangle, or else runs a search and puts its result. */
  default SiteClique getOrSearch(Box cell, Deadline deadline, Supplier<SiteClique> search) {
    SiteClique clique = get(cell, deadline);
    if (clique == null) {
      clique = search.get();
      put(cell, clique);
    }
    return clique;
  }

  @Override
  void close();
}
