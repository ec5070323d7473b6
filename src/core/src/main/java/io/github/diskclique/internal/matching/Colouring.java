package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Graph;

/**
 * A greedy bound. A <em>colour</em> is a set of vertices that all miss each other, so a clique
 * holds at most one of them; each colour costs the weight that it takes off every member. Vertices
 * with few misses have few ways to share a colour, so they choose first and are chosen first. Not
 * thread-safe.
 */
final class Colouring {
  private final Graph graph;
  private final int[] order;
  private final int[] colour;
  private final long[] uncoloured;
  private final long[] eligible;
  private final long[] rest;

  Colouring(Graph graph) {
    this.graph = graph;
    this.order = new int[graph.size()];
    this.colour = new int[graph.size()];
    this.uncoloured = Bits.none(graph.size());
    this.eligible = Bits.none(graph.size());
    this.rest = new long[graph.size()];
  }

  /**
   * Returns true only if no clique of the vertices outweighs the floor.
   *
   * @param misses roughly how much each vertex misses
   */
  boolean rulesOut(long[] vertices, double[] misses, long floor) {
    int count = Bits.list(vertices, order);
    CoordinateSort.sort(order, 0, count, misses, misses);
    System.arraycopy(vertices, 0, uncoloured, 0, vertices.length);
    for (int i = 0; i < count; i++) {
      rest[order[i]] = graph.weight(order[i]);
    }
    long cost = 0;
    for (int i = 0; i < count && cost <= floor; i++) {
      while (rest[order[i]] > 0) {
        cost += addColour(order[i], misses);
      }
    }
    return cost <= floor;
  }

  private long addColour(int founder, double[] misses) {
    System.arraycopy(uncoloured, 0, eligible, 0, eligible.length);
    int size = 0;
    long cost = Long.MAX_VALUE;
    for (int member = founder; member >= 0; member = nextMember(member, misses)) {
      colour[size++] = member;
      cost = Math.min(cost, rest[member]);
    }
    for (int i = 0; i < size; i++) {
      rest[colour[i]] -= cost;
      if (rest[colour[i]] == 0) {
        Bits.remove(uncoloured, colour[i]);
      }
    }
    return cost;
  }

  /** Returns the vertex with the fewest misses that misses the whole colour, or -1. */
  private int nextMember(int newest, double[] misses) {
    long[] row = graph.row(newest);
    int next = -1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int word = 0; word < eligible.length; word++) {
      eligible[word] &= ~row[word];
      for (long bits = eligible[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        if (misses[vertex] < fewest) {
          fewest = misses[vertex];
          next = vertex;
        }
      }
    }
    return next;
  }
}
