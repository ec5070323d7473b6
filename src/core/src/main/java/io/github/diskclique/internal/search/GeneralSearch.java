package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.BranchAndBound;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.work.Deadline;

/**
 * Runs a {@link BranchAndBound} among each first site's later neighbours. Geometry helps through
 * the order of the sites: a first site's later neighbours lie to one side of it, so their misses
 * are nearly bipartite, and the bounds settle most first sites with no branching. Not thread-safe.
 */
final class GeneralSearch implements LocalSearch {
  private final Patch graph;
  private final BranchAndBound search;

  GeneralSearch(Patch graph, Deadline deadline) {
    this.graph = graph;
    this.search = new BranchAndBound(graph, deadline);
  }

  @Override
  public void improve(long[] firsts, long[] available, Incumbent best) {
    long[] remaining = available.clone();
    for (int rank = 0; rank < graph.size(); rank++) {
      int first = graph.atRank(rank);
      if (Bits.has(firsts, first) && Bits.has(remaining, first)) {
        long[] later = Bits.and(remaining, graph.row(first), remaining.clone());
        search.improve(later, Bits.none(graph.size()), best);
      }
      Bits.remove(remaining, first);
    }
  }
}
