package io.github.diskclique.internal.matching;

import java.util.Arrays;

/** The conflicts that carry flow, listed by lower vertex. With unit weights, the matching. */
final class FlowEdges {
  static final int NONE = -1;

  private final int[] firstOfLower;
  private int[] next = new int[16];
  private int[] uppers = new int[16];
  private int[] lowers = new int[16];
  private long[] amounts = new long[16];
  private int count;

  FlowEdges(int vertexCount) {
    firstOfLower = new int[vertexCount];
  }

  /** Forgets all edges. Each lower vertex must be {@linkplain #open opened} before its next use. */
  void clear() {
    count = 0;
  }

  void open(int lower) {
    firstOfLower[lower] = NONE;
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

  void take(int edge, long amount) {
    amounts[edge] -= amount;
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
    count = other.count;
  }

  Routes routes() {
    return new Routes(
        Arrays.copyOf(uppers, count), Arrays.copyOf(lowers, count), Arrays.copyOf(amounts, count));
  }

  private int append(int lower) {
    if (count == next.length) {
      next = Arrays.copyOf(next, 2 * count);
      uppers = Arrays.copyOf(uppers, 2 * count);
      lowers = Arrays.copyOf(lowers, 2 * count);
      amounts = Arrays.copyOf(amounts, 2 * count);
    }
    next[count] = firstOfLower[lower];
    lowers[count] = lower;
    amounts[count] = 0;
    firstOfLower[lower] = count;
    return count++;
  }
}
