package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;

/**
 * Finds the best clique of a graph so small that each set is one word. That takes less time than
 * preparing a flow does. Used once.
 */
public final class WordSearch {
  /** Even at its worst, a search of so many vertices takes a few milliseconds. */
  public static final int MAX_SIZE = 48;

  private final long[] rows;
  private final long[] weights;
  private long floor;
  private long best;

  private WordSearch(long[] rows, long[] weights, long floor) {
    this.rows = rows;
    this.weights = weights;
    this.floor = floor;
  }

  /**
   * Returns the vertices of the best clique, or none unless it beats the floor.
   *
   * @param rows each vertex's neighbours, itself among them
   */
  public static long best(long[] rows, long[] weights, long floor) {
    WordSearch search = new WordSearch(rows, weights, floor);
    search.extend(0, 0, Bits.below(rows.length, 0));
    return search.best;
  }

  /** Searches the cliques of all the taken vertices and some open ones, which all meet those. */
  private void extend(long takenBefore, long weightBefore, long openBefore) {
    long taken = takenBefore;
    long weight = weightBefore;
    for (long open = openBefore; weight + bound(open) > floor; ) {
      int pivot = -1;
      int most = 0;
      for (long bits = open; bits != 0; bits &= bits - 1) {
        int vertex = Long.numberOfTrailingZeros(bits);
        int misses = Long.bitCount(open & ~rows[vertex]);
        if (misses == 0) {
          taken |= 1L << vertex;
          weight += weights[vertex];
        } else if (misses > most) {
          most = misses;
          pivot = vertex;
        }
      }
      if (pivot < 0) {
        floor = weight;
        best = taken;
        return;
      }
      open &= ~(taken | 1L << pivot);
      extend(taken | 1L << pivot, weight + weights[pivot], open & rows[pivot]);
    }
  }

  /** A clique has at most one vertex of each greedy set of mutual misses. */
  private long bound(long vertices) {
    long bound = 0;
    for (long left = vertices; left != 0; ) {
      long heaviest = 0;
      for (long eligible = left; eligible != 0; ) {
        int vertex = Long.numberOfTrailingZeros(eligible);
        heaviest = Math.max(heaviest, weights[vertex]);
        left &= ~(1L << vertex);
        eligible &= ~rows[vertex];
      }
      bound += heaviest;
    }
    return bound;
  }
}
