package io.github.diskclique.internal.cache;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Remembers cells of M that were solved live, for one index file. It may forget anything, but never
 * returns a wrong value, throws, or waits for long. Thread-safe.
 */
public interface CellCache extends AutoCloseable {
  /** Returns what was put for a snapped rectangle, or null. The deadline is the query's. */
  @Nullable SiteClique get(Box cell, Deadline deadline);

  void put(Box cell, SiteClique clique);

  @Override
  void close();
}
