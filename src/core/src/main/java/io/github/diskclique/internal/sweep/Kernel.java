package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.geometry.Subgraph;
import io.github.diskclique.internal.matching.BranchAndBound;
import io.github.diskclique.internal.work.Deadline;
import java.util.function.UnaryOperator;

/**
 * The sites that a tract has not yet settled: their graph, and the cells in which each is present.
 * A site that is present in the whole tract is <em>sure</em>. Not thread-safe.
 */
record Kernel(Graph graph, BranchAndBound solver, Tract[] presence, long[] active, long[] sure) {
  static Kernel of(Graph graph, Tract[] presence) {
    BranchAndBound solver = new BranchAndBound(graph, Deadline.NONE);
    return new Kernel(graph, solver, presence, Bits.all(graph.size()), Bits.none(graph.size()));
  }

  /** Returns a kernel of some of the active vertices, which it takes over. */
  Kernel part(long[] vertices) {
    return new Kernel(graph, solver, presence, vertices, Bits.and(sure, vertices, sure.clone()));
  }

  Kernel copy() {
    return part(active.clone());
  }

  /** Returns the same sites numbered afresh, with their cells changed to another grid's. */
  Kernel renumbered(UnaryOperator<Tract> regrid) {
    Subgraph small = Subgraph.of(graph, active);
    Tract[] kept = new Tract[small.size()];
    for (int vertex = 0; vertex < kept.length; vertex++) {
      kept[vertex] = regrid.apply(presence[small.original(vertex)]);
    }
    BranchAndBound smallSolver = new BranchAndBound(small, Deadline.NONE);
    return new Kernel(small, smallSolver, kept, Bits.all(kept.length), small.renumber(sure));
  }

  /**
   * Returns the same sites, numbered afresh if that makes their rows at most this share as long.
   */
  Kernel shrunk(double share) {
    return Bits.wordsFor(Bits.count(active)) <= share * active.length
        ? renumbered(UnaryOperator.identity())
        : this;
  }

  /** Narrows to a tract, and returns the weight that this settles for all of its cells. */
  long narrowTo(Tract tract) {
    for (int word = 0; word < active.length; word++) {
      for (long bits = active[word] & ~sure[word]; bits != 0; bits &= bits - 1) {
        Tract present = presence[Bits.lowest(word, bits)];
        if (present.misses(tract)) {
          active[word] ^= Long.lowestOneBit(bits);
        } else if (present.covers(tract)) {
          sure[word] |= Long.lowestOneBit(bits);
        }
      }
    }
    return solver.settle(active, sure);
  }

  /** Returns whether a vertex has no miss left, so that it just adds its weight. */
  boolean isLoose(int vertex) {
    return Bits.firstOutside(active, graph.row(vertex)) < 0;
  }
}
