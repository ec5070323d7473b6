package io.github.diskclique.internal.solve;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.matching.ConflictFlow;
import io.github.diskclique.internal.matching.Routes;

/**
 * The linear relaxation of the clique problem: each vertex is taken to a degree from 0 to 1, and
 * the two ends of a conflict to at most 1 together. One flow solves it, between a lower and an
 * upper copy of all the vertices. Where a geometric graph's conflicts are nearly bipartite, along
 * whatever line, it is nearly exact. Not thread-safe.
 */
final class Relaxation {
  private final Graph graph;
  private final ConflictFlow flow;
  private final long[] lower;
  private final long[] upper;

  Relaxation(Graph graph) {
    Graph copies = new TwoCopies(graph, 64 * Bits.none(graph.size()).length);
    this.graph = graph;
    this.flow = new ConflictFlow(copies);
    this.lower = Bits.none(copies.size());
    this.upper = Bits.none(copies.size());
  }

  /** Bounds the weight of a clique of the vertices, and stops tightening at the floor. */
  long bound(long[] vertices, long floor, Routes start) {
    System.arraycopy(vertices, 0, lower, 0, vertices.length);
    System.arraycopy(vertices, 0, upper, vertices.length, vertices.length);
    long doubled = 2 * graph.weight(vertices);
    flow.fill(upper, lower, start, doubled - 2 * floor - 1);
    return (doubled - flow.value()) / 2;
  }

  /** Returns the routes of the last bound's flow. */
  Routes routes() {
    return flow.routes();
  }

  /**
   * After a bound above its floor, leaves open only the vertices that it takes by half, and adds to
   * {@code taken} those that it takes whole. By Nemhauser and Trotter's theorem, some maximum
   * clique agrees.
   *
   * @return whether any vertex was settled
   */
  boolean settle(long[] open, long[] taken) {
    long[] chosen = flow.independentSet();
    boolean changed = false;
    for (int word = 0; word < open.length; word++) {
      long halves = chosen[word] ^ chosen[word + open.length];
      taken[word] |= chosen[word] & chosen[word + open.length];
      changed |= halves != open[word];
      open[word] = halves;
    }
    return changed;
  }

  /** A flow reads only the lower words of an upper vertex's row, so the copies can share rows. */
  private static final class TwoCopies extends Graph {
    private final Graph original;
    private final int offset;

    TwoCopies(Graph original, int offset) {
      super(twice(original, offset));
      this.original = original;
      this.offset = offset;
    }

    @Override
    protected long[] computeRow(int vertex) {
      return original.row(vertex - offset);
    }

    private static long[] twice(Graph graph, int offset) {
      long[] weights = new long[2 * offset];
      for (int vertex = 0; vertex < graph.size(); vertex++) {
        weights[vertex] = graph.weight(vertex);
        weights[vertex + offset] = graph.weight(vertex);
      }
      return weights;
    }
  }
}
