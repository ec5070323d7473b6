package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;

/** Some vertices of a graph, numbered afresh in the same order so that their rows are short. */
public final class Subgraph extends Graph {
  private final Graph whole;
  private final long[] kept;
  private final int[] originals;

  /** For each word of the whole graph, how many kept vertices come before it. */
  private final int[] keptBefore;

  public static Subgraph of(Graph whole, long[] kept) {
    return new Subgraph(whole, kept.clone(), Bits.toArray(kept));
  }

  private Subgraph(Graph whole, long[] kept, int[] originals) {
    super(weightsOf(whole, originals), Deadline.NONE);
    this.whole = whole;
    this.kept = kept;
    this.originals = originals;
    this.keptBefore = new int[kept.length];
    for (int word = 1; word < kept.length; word++) {
      keptBefore[word] = keptBefore[word - 1] + Long.bitCount(kept[word - 1]);
    }
  }

  /** Returns a vertex's number in the whole graph. */
  public int original(int vertex) {
    return originals[vertex];
  }

  /** Returns those of the whole graph's vertices that were kept, in the new numbers. */
  public long[] renumber(long[] vertices) {
    long[] renumbered = Bits.none(size());
    for (int word = 0; word < kept.length; word++) {
      flip(renumbered, word, vertices[word]);
    }
    return renumbered;
  }

  /** A reduced graph has few misses, so they are what is carried over. */
  @Override
  protected long[] computeRow(int vertex) {
    long[] original = whole.row(originals[vertex]);
    long[] row = everyVertex().clone();
    for (int word = 0; word < kept.length; word++) {
      flip(row, word, ~original[word]);
    }
    return row;
  }

  private void flip(long[] set, int word, long originalBits) {
    for (long bits = originalBits & kept[word]; bits != 0; bits &= bits - 1) {
      int vertex = keptBefore[word] + Long.bitCount(kept[word] & (Long.lowestOneBit(bits) - 1));
      set[vertex >>> 6] ^= 1L << vertex;
    }
  }

  private static long[] weightsOf(Graph whole, int[] originals) {
    long[] weights = new long[originals.length];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      weights[vertex] = whole.weight(originals[vertex]);
    }
    return weights;
  }
}
