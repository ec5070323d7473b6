package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.work.Deadline;

/** A search on bitsets that is exact in any graph, and exponential at worst. Not thread-safe. */
final class BranchAndBound {
  private static final int NONE = -1;

  private final Graph graph;
  private final Deadline deadline;
  private final Colouring colouring;
  private final Relaxation relaxation;
  private final int[] listed;
  private final long[] neighbours;

  /** For each open vertex, the weight of its conflicts when it was last reduced. */
  private final double[] conflicts;

  BranchAndBound(Graph graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    this.colouring = new Colouring(graph);
    this.relaxation = new Relaxation(graph);
    this.listed = new int[graph.size()];
    this.neighbours = Bits.none(graph.size());
    this.conflicts = new double[graph.size()];
  }

  /**
   * Searches the cliques made of all the taken vertices and some open ones, and changes both sets.
   * Every taken vertex meets every other, and every open one.
   */
  void explore(long[] open, long[] taken, Incumbent best) {
    while (best.mayLoseTo(graph.weight(open) + graph.weight(taken))) {
      int pivot = reduce(open, taken, best);
      long floor = best.weight() - graph.weight(taken);
      if (pivot == NONE) {
        if (floor < 0) {
          best.improve(graph.weight(taken), taken);
        }
        return;
      }
      if (colouring.rulesOut(open, conflicts, floor)) {
        return;
      }
      // The relaxation is never below half the total, but with no floor it leads to a good clique.
      if (graph.weight(open) / 2 <= floor + floor / 8 || floor <= 0) {
        if (relaxation.bound(open, floor) <= floor) {
          return;
        }
        if (relaxation.settle(open, taken)) {
          continue;
        }
      }
      explore(Bits.and(open, graph.row(pivot), open.clone()), taken.clone(), best);
      Bits.remove(open, pivot);
    }
  }

  /**
   * Takes the open vertices that have no conflict, and drops those whose neighbours weigh too
   * little. Returns the one left with the most conflicts, or {@link #NONE}.
   */
  private int reduce(long[] open, long[] taken, Incumbent best) {
    long takenWeight = graph.weight(taken);
    long openWeight = graph.weight(open);
    int pivot = NONE;
    for (boolean dropped = true; dropped; ) {
      deadline.check();
      dropped = false;
      pivot = NONE;
      int count = Bits.list(open, listed);
      for (int i = 0; i < count; i++) {
        int vertex = listed[i];
        long met = graph.weight(Bits.and(open, graph.row(vertex), neighbours));
        if (takenWeight + met <= best.weight()) {
          dropped = true;
        } else if (met == openWeight) {
          Bits.add(taken, vertex);
          takenWeight += graph.weight(vertex);
        } else {
          conflicts[vertex] = (double) (openWeight - met);
          pivot = pivot == NONE || conflicts[vertex] > conflicts[pivot] ? vertex : pivot;
          continue;
        }
        Bits.remove(open, vertex);
        openWeight -= graph.weight(vertex);
      }
    }
    return pivot;
  }
}
