package io.github.diskclique.internal.search;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.function.IntPredicate;

/** The sites that a list's earlier cliques have taken. Threads may read it while none adds. */
final class TakenSites {
  /** A bit for each site, by its number over 64. */
  private final Int2LongOpenHashMap words = new Int2LongOpenHashMap();

  void addAll(int[] sites) {
    for (int site : sites) {
      words.put(site >>> 6, words.get(site >>> 6) | 1L << site);
    }
  }

  /** Returns a test for one thread, which is fastest where sites come tile by tile. */
  IntPredicate test() {
    return new IntPredicate() {
      private int latest = -1;
      private long word;

      @Override
      public boolean test(int site) {
        if (site >>> 6 != latest) {
          latest = site >>> 6;
          word = words.get(latest);
        }
        return (word >>> site & 1) != 0;
      }
    };
  }
}
