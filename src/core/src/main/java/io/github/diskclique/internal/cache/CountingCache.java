package io.github.diskclique.internal.cache;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts the hits of another cache. Thread-safe. */
public final class CountingCache implements CellCache {
  private final CellCache cache;
  private final LongAdder hits = new LongAdder();

  public CountingCache(CellCache cache) {
    this.cache = cache;
  }

  public long hits() {
    return hits.sum();
  }

  @Override
  public @Nullable SiteClique get(Box cell, Deadline deadline) {
    SiteClique clique = cache.get(cell, deadline);
    if (clique != null) {
      hits.increment();
    }
    return clique;
  }

  @Override
  public void put(Box cell, SiteClique clique) {
    cache.put(cell, clique);
  }

  @Override
  public void close() {
    cache.close();
  }
}
