package io.github.diskclique.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.nio.file.Path;

/** An index with a cache, which counts the live searches that the cache did not save. */
final class CachedIndex implements AutoCloseable {
  private final IndexFile file;
  private final WindowCache cache;

  CachedIndex(Path index, Path cache) throws IOException {
    this.file = IndexFile.open(index);
    this.cache = WindowCache.of(cache, file.header());
    assertThat(this.cache).as("the tests' JVM has the cache's flags").isNotNull();
  }

  /** Opens, asks as {@link #searches()} does, and closes. */
  static int searches(Path index, Path cache) throws IOException {
    try (CachedIndex cached = new CachedIndex(index, cache)) {
      return cached.searches();
    }
  }

  /** Asserts that the sample windows get the same cliques as with no cache, and counts searches. */
  int searches() {
    int searches = 0;
    for (Box window : Sample.WINDOWS) {
      SiteClique expected = best(null, window);
      long before = file.liveSearches();
      SiteClique actual = best(cache, window);
      searches += file.liveSearches() > before ? 1 : 0;
      assertThat(actual.weight()).isEqualTo(expected.weight());
      assertThat(actual.sites()).isEqualTo(expected.sites());
    }
    return searches;
  }

  private SiteClique best(WindowCache through, Box box) {
    return Engine.of(file, Engine.boundsOf(file), through)
        .best(Window.of(box), SearchSettings.DEFAULT);
  }

  SiteClique get(Box window, Deadline deadline) {
    return cache.get(window, deadline);
  }

  void put(Box window, SiteClique clique) {
    cache.put(window, clique);
  }

  @Override
  public void close() {
    cache.close();
  }
}
