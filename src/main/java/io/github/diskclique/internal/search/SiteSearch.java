package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Sites;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The {@link LiveSearch} in terms of site numbers. Repeated searches share their rows. */
public final class SiteSearch {
  private final Patch patch;
  private final LiveSearch search;
  private final long[] available;

  public SiteSearch(Metric metric, Sites sites, Deadline deadline) {
    this.patch = Patch.flattened(metric, sites);
    this.search = new LiveSearch(patch, deadline);
    this.available = Bits.all(patch.size());
  }

  /** Returns a clique of a known weight, from sites that lie within its bounds. */
  public static SiteClique recover(Metric metric, Sites sites, long weight, Deadline deadline) {
    SiteSearch search = new SiteSearch(metric, sites, deadline);
    Patch patch = search.patch;
    long[] leftmost = Bits.none(patch.size());
    for (int vertex = 0; vertex < patch.size(); vertex++) {
      if (patch.x(vertex) == patch.x(patch.atRank(0))) {
        Bits.add(leftmost, vertex);
      }
    }
    SiteClique clique = search.best(leftmost, weight - 1, weight);
    if (clique == null) {
      throw new IllegalStateException("no clique of weight " + weight + " is where one was stored");
    }
    return clique;
  }

  /** Leaves sites out of all later searches. */
  public void exclude(IntPredicate site) {
    long[] excluded = patch.verticesWhere(site);
    for (int word = 0; word < available.length; word++) {
      available[word] &= ~excluded[word];
    }
  }

  /**
   * Returns a clique at least as heavy as any that begins at a first site, or null if none beats
   * the floor.
   *
   * @param ceiling no clique that begins at a first site weighs more
   */
  public @Nullable SiteClique best(IntPredicate isFirst, long floor, long ceiling) {
    return best(patch.verticesWhere(isFirst), floor, ceiling);
  }

  private @Nullable SiteClique best(long[] firsts, long floor, long ceiling) {
    Incumbent best = new Incumbent(floor, ceiling);
    search.improve(firsts, available, best);
    long[] vertices = best.vertices();
    return vertices == null ? null : new SiteClique(best.weight(), patch.sites(vertices));
  }
}
