package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;

/**
 * A weighted intersection graph whose bitset rows are computed when first read. Two vertices that
 * do not intersect are a <em>miss</em>. Not thread-safe.
 */
public abstract class Graph {
  // Past 64 MiB of rows, a row is computed anew each time: density costs time, never the heap.
  private static final long MAX_KEPT_WORDS = 8 << 20;

  private static final int MAX_PLANES = 5;

  private final long[] weights;

  // A set is weighed by counting its members, and then those with each low bit set in the rest of
  // their weights. Only the heavy ones, which have higher bits, are visited one by one.
  private final int planeCount;
  private final long[] planes;
  private final long[] heavy;

  private final long[] everyVertex;
  private final long[][] rows;
  private final Deadline deadline;
  private long keptWords;

  /** The deadline is checked before each new row, which is where a large search spends its time. */
  protected Graph(long[] weights, Deadline deadline) {
    this.deadline = deadline;
    this.weights = weights;
    this.everyVertex = Bits.all(weights.length);
    this.rows = new long[weights.length][];
    int stacked = 0;
    for (long weight : weights) {
      stacked += weight > 1 ? 1 : 0;
    }
    this.planeCount = stacked > weights.length / 8 ? MAX_PLANES : 0;
    this.planes = new long[everyVertex.length * planeCount];
    this.heavy = Bits.none(weights.length);
    for (int vertex = 0; vertex < weights.length && stacked > 0; vertex++) {
      long excess = weights[vertex] - 1;
      for (int plane = 0; plane < planeCount; plane++) {
        planes[(vertex >>> 6) * MAX_PLANES + plane] |= (excess >>> plane & 1) << vertex;
      }
      heavy[vertex >>> 6] |= (excess >>> planeCount == 0 ? 0L : 1L) << vertex;
    }
  }

  /** Returns the vertices that intersect this one, itself among them. */
  protected abstract long[] computeRow(int vertex);

  /** Returns the one row that all vertices with no misses can share. */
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
      if (planeCount > 0 && set[word] != 0) {
        for (int plane = 0; plane < MAX_PLANES; plane++) {
          total += (long) Long.bitCount(set[word] & planes[word * MAX_PLANES + plane]) << plane;
        }
      }
      for (long bits = set[word] & heavy[word]; bits != 0; bits &= bits - 1) {
        total += (weights[Bits.lowest(word, bits)] - 1) >>> planeCount << planeCount;
      }
    }
    return total;
  }

  /** Returns the vertices that intersect this one, itself among them. Do not change the array. */
  public final long[] row(int vertex) {
    long[] row = rows[vertex];
    return row != null ? row : newRow(vertex);
  }

  /** Sets {@code into}, which may be short, to the vertices that meet all of a set. */
  public final void intersectRows(long[] set, long[] into) {
    Arrays.fill(into, -1);
    for (int word = 0; word < set.length; word++) {
      for (long bits = set[word]; bits != 0; bits &= bits - 1) {
        Bits.and(into, row(Bits.lowest(word, bits)), into);
      }
    }
  }

  /** Returns a member of the set that misses another, or -1 if the set is a clique. */
  public final int memberWithAMiss(long[] set) {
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
