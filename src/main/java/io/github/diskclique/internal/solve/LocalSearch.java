package io.github.diskclique.internal.solve;

import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.GroupSearch;
import io.github.diskclique.internal.search.Incumbent;
import io.github.diskclique.internal.search.SlabSolver;
import java.util.Arrays;

/** The two ways to search a neighbourhood. */
public enum LocalSearch {
  SLAB {
    @Override
    void improve(Neighbourhood graph, int[] firsts, Incumbent best, Deadline deadline) {
      GroupSearch search = new GroupSearch(graph, new SlabSolver(graph, deadline), best);
      for (int from = 0, to = 1; to <= firsts.length; to++) {
        if (to == firsts.length || graph.classOf(firsts[to]) != graph.classOf(firsts[from])) {
          int[] ofOneClass = Arrays.copyOfRange(firsts, from, to);
          Arrays.sort(ofOneClass);
          search.search(ofOneClass, graph.fromRank(graph.rank(firsts[from])));
          from = to;
        }
      }
    }
  },

  GENERAL {
    @Override
    void improve(Neighbourhood graph, int[] firsts, Incumbent best, Deadline deadline) {
      new GeneralSearch(graph, best, deadline).search(firsts);
    }
  };

  /**
   * Improves the incumbent to the heaviest clique whose first site is one of {@code firsts}, which
   * are in order of rank. It takes no other clique, so whether it gains never depends on luck.
   */
  abstract void improve(Neighbourhood graph, int[] firsts, Incumbent best, Deadline deadline);
}
