package io.github.diskclique.internal.solve;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.Incumbent;

/** A branch and bound on single vertices, for any graph. Not thread-safe. */
final class GeneralSearch {
  private final Neighbourhood graph;
  private final Incumbent best;
  private final Deadline deadline;
  private final Relaxation relaxation;

  GeneralSearch(Neighbourhood graph, Incumbent best, Deadline deadline) {
    this.graph = graph;
    this.best = best;
    this.deadline = deadline;
    this.relaxation = new Relaxation(graph);
  }

  void search(int[] firsts) {
    for (int first : firsts) {
      long[] later = graph.fromRank(graph.rank(first));
      explore(Bits.and(later, graph.row(first), later), Bits.none(graph.size()));
    }
  }

  /** Searches the cliques of the open vertices, which all meet the taken ones. */
  private void explore(long[] open, long[] taken) {
    while (true) {
      deadline.check();
      if (!best.mayLoseTo(graph.weight(open) + graph.weight(taken))) {
        return;
      }
      int pivot = reduce(open, taken);
      long takenWeight = graph.weight(taken);
      if (pivot < 0) {
        if (best.mayLoseTo(takenWeight)) {
          best.improve(takenWeight, taken);
        }
        return;
      }
      if (!best.mayLoseTo(
          takenWeight + relaxation.bound(open, best.weight() - takenWeight, relaxation.routes()))) {
        return;
      }
      if (relaxation.settle(open, taken)) {
        continue;
      }
      explore(Bits.and(open, graph.row(pivot), open.clone()), taken.clone());
      Bits.remove(open, pivot);
    }
  }

  private int reduce(long[] open, long[] taken) {
    long[] scratch = open.clone();
    long takenWeight = graph.weight(taken);
    while (true) {
      boolean changed = false;
      int pivot = -1;
      long least = Long.MAX_VALUE;
      for (int vertex : Bits.toArray(open)) {
        long weight = takenWeight + graph.weight(Bits.and(open, graph.row(vertex), scratch));
        if (weight <= best.weight()) {
          Bits.remove(open, vertex);
          changed = true;
        } else if (Bits.firstOutside(open, graph.row(vertex)) < 0) {
          Bits.remove(open, vertex);
          Bits.add(taken, vertex);
          takenWeight += graph.weight(vertex);
        } else if (weight < least) {
          least = weight;
          pivot = vertex;
        }
      }
      if (!changed) {
        return pivot;
      }
    }
  }
}
