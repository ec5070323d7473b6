package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.matching.ConflictFlow;

/**
 * The linear relaxation of the clique problem: each vertex is taken to a degree from 0 to 1, and
 * the two ends of a conflict to at most 1 together. One flow solves it, between a lower and an
 * upper copy of all the vertices. Where a geometric graph's conflicts are nearly bipartite, along
 * whatever line, it is nearly exact. The crown reduction runs the same flow, but then branches with
 * no other bound. Not thread-safe.
 */
final class Relaxation {
  private final Graph graph;
  private final ConflictFlow flow;

  Relaxation(Graph graph) {
    this.graph = graph;
    this.flow = new ConflictFlow(graph);
  }

  /** Bounds the weight of a clique of the vertices, and stops tightening at the floor. */
  long bound(long[] vertices, long floor) {
    long doubled = 2 * graph.weight(vertices);
    flow.refill(vertices, vertices, doubled - 2 * floor - 1);
    return (doubled - flow.value()) / 2;
  }

  /**
   * After a bound above its floor, leaves open only the vertices that it takes by half, and adds to
   * {@code taken} those that it takes whole. By Nemhauser and Trotter's theorem, some maximum
   * clique agrees.
   *
   * @return whether any vertex was settled
   */
  boolean settle(long[] open, long[] taken) {
    boolean changed = false;
    for (int word = 0; word < open.length; word++) {
      long halves = flow.chosenLowers(word) ^ flow.chosenUppers(word);
      taken[word] |= flow.chosenLowers(word) & flow.chosenUppers(word);
      changed |= halves != open[word];
      open[word] = halves;
    }
    return changed;
  }
}
