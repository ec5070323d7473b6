package io.github.diskclique.internal.solve;

import io.github.diskclique.internal.geometry.Bits;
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
      for (int ofClass : Arrays.stream(firsts).map(graph::classOf).distinct().toArray()) {
        int[] group = Arrays.stream(firsts).filter(v -> graph.classOf(v) == ofClass).toArray();
        Arrays.sort(group);
        search.search(group, Bits.all(graph.size()));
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
