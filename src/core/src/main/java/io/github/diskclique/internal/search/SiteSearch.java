package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.work.Deadline;
import java.util.function.IntPredicate;

/** A {@link LocalSearch} in terms of site numbers. Repeated searches share their rows. */
public final class SiteSearch {
  private final Patch patch;
  private final LocalSearch.Kind kind;
  private final Deadline deadline;

  /** Prepares to search some sites for cliques that begin near the anchor. */
  public SiteSearch(
      Site anchor, Disks disks, Sites sites, LocalSearch.Kind kind, Deadline deadline) {
    this.patch = Patch.around(anchor, disks, sites, deadline);
    this.kind = kind;
    this.deadline = deadline;
  }

  /**
   * Returns a clique at least as heavy as any that begins at a first site, or the empty one if none
   * beats the floor.
   *
   * @param ceiling no clique that begins at a first site weighs more
   */
  public SiteClique best(IntPredicate isFirst, long floor, long ceiling) {
    long[] firsts = patch.firstsByRank(patch.verticesWhere(isFirst));
    return search(firsts, Bits.all(patch.size()), new Incumbent(floor, ceiling));
  }

  /** Returns the best clique that holds a site. */
  public SiteClique bestContaining(int site) {
    // It meets all of its neighbours, so their best clique holds it.
    long[] neighbours = patch.row(patch.vertexOf(site));
    return search(neighbours, neighbours, new Incumbent(0, Long.MAX_VALUE));
  }

  /** Returns the best clique of some sites, or the empty one if none beats the floor. */
  SiteClique bestAmong(IntPredicate isAvailable, long floor) {
    long[] available = patch.verticesWhere(isAvailable);
    return search(available, available, new Incumbent(floor, Long.MAX_VALUE));
  }

  private SiteClique search(long[] firsts, long[] available, Incumbent best) {
    kind.on(patch, deadline).improve(firsts, available, best);
    long[] vertices = best.vertices();
    return vertices == null
        ? SiteClique.EMPTY
        : new SiteClique(best.weight(), patch.siteNumbers(vertices));
  }
}
