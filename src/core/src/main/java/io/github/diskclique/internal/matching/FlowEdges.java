package io.github.diskclique.internal.matching;

import java.util.Arrays;

/** The misses that carry flow, listed by lower vertex. With unit weights, the matching. */
final class FlowEdges {
  /** Edges are numbered from 1, so that a new array lists none. */
  static final int NONE = 0;

  private final int[] firstOfLower;
  private int[] next;
  private int[] uppers;
  private int[] lowers;
  private long[] amounts;
  private int end = 1;

  FlowEdges(int vertexCount) {
    int capacity = Math.min(vertexCount, 256) + 2;
    firstOfLower = new int[vertexCount];
    next = new int[capacity];
    uppers = new int[capacity];
    lowers = new int[capacity];
    amounts = new long[capacity];
  }

  void clear() {
    while (end > 1) {
      firstOfLower[lowers[--end]] = NONE;
    }
  }

  int first(int lower) {
    return firstOfLower[lower];
  }

  int next(int edge) {
    return next[edge];
  }

  int upper(int edge) {
    return uppers[edge];
  }

  int lower(int edge) {
    return lowers[edge];
  }

  long amount(int edge) {
    return amounts[edge];
  }

  void set(int edge, long amount) {
    assert amount >= 0;
    amounts[edge] = amount;
  }

  void add(int upper, int lower, long amount) {
    // Reusing an emptied edge keeps the lists short: with unit weights, one entry long.
    int edge = firstOfLower[lower];
    while (edge != NONE && uppers[edge] != upper && amounts[edge] != 0) {
      edge = next[edge];
    }
    if (edge == NONE) {
      edge = append(lower);
    }
    uppers[edge] = upper;
    amounts[edge] += amount;
  }

  void copyFrom(FlowEdges other) {
    System.arraycopy(other.firstOfLower, 0, firstOfLower, 0, firstOfLower.length);
    next = other.next.clone();
    uppers = other.uppers.clone();
    lowers = other.lowers.clone();
    amounts = other.amounts.clone();
    end = other.end;
  }

  private int append(int lower) {
    if (end == next.length) {
      next = Arrays.copyOf(next, 2 * end);
      uppers = Arrays.copyOf(uppers, 2 * end);
      lowers = Arrays.copyOf(lowers, 2 * end);
      amounts = Arrays.copyOf(amounts, 2 * end);
    }
    next[end] = firstOfLower[lower];
    lowers[end] = lower;
    amounts[end] = 0;
    firstOfLower[lower] = end;
    return end++;
  }
}
