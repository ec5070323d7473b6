package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;

/**
 * A weighted intersection graph whose bitset rows are computed when first read. Two vertices that
 * do not intersect are a <em>conflict</em>. Not thread-safe.
 */
public abstract class Graph {
  // Past 64 MiB of rows, a row is computed anew each time: density costs time, never the heap.
  private static final long MAX_KEPT_WORDS = 8 << 20;

  private final long[] weights;
  private final long[] heavy;
  private final long[] everyVertex;
  private final long[][] rows;
  private final Deadline deadline;
  private long keptWords;

  /** The deadline is checked before each new row, which is where a large search spends its time. */
  protected Graph(long[] weights, Deadline deadline) {
    this.deadline = deadline;
    this.weights = weights;
    this.heavy = Bits.none(weights.length);
    this.everyVertex = Bits.all(weights.length);
    this.rows = new long[weights.length][];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (weights[vertex] > 1) {
        Bits.add(heavy, vertex);
      }
    }
  }

  /** Returns the vertices that intersect this one, itself among them. */
  protected abstract long[] computeRow(int vertex);

  /** Returns the one row that all vertices with no conflicts can share. */
  protected final long[] everyVertex() {
    return everyVertex;
  }

  public final int size() {
    return weights.length;
  }

  public final long weight(int vertex) {
    return weights[vertex];
  }

  public final long weight(long[] set) {
    long total = 0;
    for (int word = 0; word < set.length; word++) {
      total += Long.bitCount(set[word]);
      for (long bits = set[word] & heavy[word]; bits != 0; bits &= bits - 1) {
        total += weights[Bits.lowest(word, bits)] - 1;
      }
    }
    return total;
  }

  /** Returns the vertices that intersect this one, itself among them. Do not change the array. */
  public final long[] row(int vertex) {
    long[] row = rows[vertex];
    return row != null ? row : newRow(vertex);
  }

  /** Returns a member of the set that conflicts with another, or -1 if the set is a clique. */
  public final int conflicted(long[] set) {
    for (int word = 0; word < set.length; word++) {
      for (long bits = set[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        long[] row = row(vertex);
        if (row != everyVertex && Bits.firstOutside(set, row) >= 0) {
          return vertex;
        }
      }
    }
    return -1;
  }

  private long[] newRow(int vertex) {
    deadline.check();
    long[] row = computeRow(vertex);
    if (keptWords < MAX_KEPT_WORDS) {
      keptWords += row == everyVertex ? 0 : row.length;
      rows[vertex] = row;
    }
    return row;
  }
}
