package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;

/**
 * The sure misses between the two sides of a {@link ThinRun}. Only an upper vertex has a row, and
 * only over the lower vertices, which is all that a flow reads.
 */
final class CrossRows extends Graph {
  private final int lowerCount;
  private final long[][] upperRows;

  /** Takes each vertex's place in the ribbon, the lower vertices first. */
  static CrossRows of(Ribbon ribbon, int[] places, int lowerCount, Deadline deadline) {
    long[] weights = new long[places.length];
    for (int vertex = 0; vertex < places.length; vertex++) {
      weights[vertex] = ribbon.weights[places[vertex]];
    }
    CrossRows graph = new CrossRows(weights, lowerCount);
    graph.fill(ribbon, places, deadline);
    return graph;
  }

  private CrossRows(long[] weights, int lowerCount) {
    super(weights, Deadline.NONE);
    this.lowerCount = lowerCount;
    this.upperRows = new long[weights.length - lowerCount][];
  }

  void addMiss(int upper, int lower) {
    Bits.remove(upperRows[upper - lowerCount], lower);
  }

  @Override
  protected long[] computeRow(int vertex) {
    return upperRows[vertex - lowerCount];
  }

  /** Works out one lower vertex's bit in all rows at once, half a word's worth at a time. */
  private void fill(Ribbon ribbon, int[] places, Deadline deadline) {
    int words = Bits.wordsFor(lowerCount);
    int[] us = new int[upperRows.length];
    int[] vs = new int[upperRows.length];
    for (int upper = 0; upper < us.length; upper++) {
      us[upper] = ribbon.us[places[lowerCount + upper]];
      vs[upper] = ribbon.vs[places[lowerCount + upper]];
      upperRows[upper] = new long[words];
    }
    int[] low = new int[us.length];
    int[] high = new int[us.length];
    for (int word = 0; word < words; word++) {
      deadline.check();
      Arrays.fill(low, 0);
      Arrays.fill(high, 0);
      for (int lower = Math.min(lowerCount, (word + 1) << 6) - 1; lower >= word << 6; lower--) {
        int place = places[lower];
        shiftIn((lower & 32) == 0 ? low : high, us, vs, ribbon.us[place], ribbon.vs[place]);
      }
      for (int upper = 0; upper < us.length; upper++) {
        upperRows[upper][word] = ~((long) high[upper] << 32 | Integer.toUnsignedLong(low[upper]));
      }
    }
  }

  /** The compiler turns this loop into vector instructions, so it must stay this plain. */
  private static void shiftIn(int[] misses, int[] us, int[] vs, int u, int v) {
    for (int i = 0; i < misses.length; i++) {
      int du = us[i] - u;
      int dv = vs[i] - v;
      misses[i] = misses[i] << 1 | (Ribbon.FAR_SQUARED - du * du - dv * dv) >>> 31;
    }
  }
}
