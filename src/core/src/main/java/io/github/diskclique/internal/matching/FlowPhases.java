package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Grows a large {@link ComplementFlow} by Dinic's phases, where a search for each path would read
 * every row again. A phase sorts what spare capacity reaches into levels. Each free lower vertex
 * among them then draws all that it can back through the levels. Not thread-safe.
 */
final class FlowPhases {
  /** This bounds the recursion. A longer path is left to the flow's own search. */
  private static final int MAX_LEVELS = 64;

  private static final int NONE = -1;

  private final Graph graph;
  private final ComplementFlow flow;
  private final FlowEdges edges;

  /** The upper vertices of each level that may still have something to give. */
  private final long[][] levels = new long[MAX_LEVELS + 1][];

  /** The lower vertices that have been reached, and have not yet failed to draw. */
  private final long[] live;

  /** Each free lower vertex that was reached, and then its level. */
  private final IntArrayList targets = new IntArrayList();

  // The edges by which each upper vertex was reached, as lists of an edge and the next entry.
  private final int[] firstEntry;
  private final IntArrayList entries = new IntArrayList();

  FlowPhases(Graph graph, ComplementFlow flow, FlowEdges edges) {
    this.graph = graph;
    this.flow = flow;
    this.edges = edges;
    this.live = Bits.none(graph.size());
    this.firstEntry = new int[graph.size()];
  }

  /**
   * Runs phases until the flow is enough or a maximum.
   *
   * @return false if it stopped short, with only long paths left
   */
  boolean run(int[] uppers, int upperCount, long[] lower, int words, long enough) {
    while (flow.value() < enough) {
      long[] sources = cleared(0, words);
      for (int i = 0; i < upperCount; i++) {
        sources[uppers[i] >>> 6] |= (flow.spare(uppers[i]) > 0 ? 1L : 0) << uppers[i];
      }
      long[] reached = sources.clone();
      boolean isComplete = layOut(reached, lower);
      if (targets.isEmpty()) {
        if (isComplete) {
          flow.close(reached, live);
        }
        return isComplete;
      }
      for (int i = 0; i < targets.size() && flow.value() < enough; i += 2) {
        int target = targets.getInt(i);
        flow.fill(target, draw(target, targets.getInt(i + 1), flow.room(target)));
      }
    }
    return true;
  }

  /** Adds to the sources all that they reach, and returns false if the levels ran out first. */
  private boolean layOut(long[] reached, long[] lower) {
    long[] metByAll = new long[reached.length];
    Arrays.fill(live, 0);
    targets.clear();
    entries.clear();
    for (int level = 0; Bits.count(levels[level]) > 0; level++) {
      if (level == MAX_LEVELS) {
        return false;
      }
      graph.intersectRows(levels[level], metByAll);
      long[] next = cleared(level + 1, reached.length);
      for (int word = reached.length - 1; word >= 0; word--) {
        long found = lower[word] & ~live[word] & ~metByAll[word];
        live[word] |= found;
        for (; found != 0; found &= found - 1) {
          visit(Bits.lowest(word, found), level, reached, next);
        }
      }
    }
    return true;
  }

  /** Puts the upper vertices that send to a lower one in the next level, unless they have one. */
  private void visit(int lower, int level, long[] reached, long[] next) {
    if (flow.room(lower) > 0) {
      targets.add(lower);
      targets.add(level);
    }
    for (int edge = edges.first(lower); edge != FlowEdges.NONE; edge = edges.next(edge)) {
      int upper = edges.upper(edge);
      if (edges.amount(edge) > 0 && (!Bits.has(reached, upper) || Bits.has(next, upper))) {
        entries.add(edge);
        entries.add(Bits.has(next, upper) ? firstEntry[upper] : NONE);
        firstEntry[upper] = entries.size() - 2;
        Bits.add(reached, upper);
        Bits.add(next, upper);
      }
    }
  }

  /** Sends up to an amount to a lower vertex from the upper ones of a level. Returns how much. */
  private long draw(int lower, int level, long wanted) {
    if (!Bits.has(live, lower)) {
      return 0;
    }
    long[] row = graph.row(lower);
    long[] uppers = levels[level];
    long left = wanted;
    for (int word = uppers.length - 1; word >= 0 && left > 0; ) {
      long misses = uppers[word] & ~row[word];
      if (misses == 0) {
        word--;
        continue;
      }
      int upper = Bits.highest(word, misses);
      long amount = level == 0 ? flow.drain(upper, left) : release(upper, level, left);
      if (amount > 0) {
        edges.add(upper, lower, amount);
      }
      left -= amount;
      if (left > 0) {
        Bits.remove(uppers, upper);
      }
    }
    if (left > 0) {
      Bits.remove(live, lower);
    }
    return wanted - left;
  }

  /** Frees up to an amount of an upper vertex, by having its lower ones draw from elsewhere. */
  private long release(int upper, int level, long wanted) {
    long left = wanted;
    for (int at = firstEntry[upper]; at != NONE && left > 0; at = entries.getInt(at + 1)) {
      int edge = entries.getInt(at);
      // An emptied edge may have been reused.
      if (edges.upper(edge) == upper && edges.amount(edge) > 0) {
        long amount = draw(edges.lower(edge), level - 1, Math.min(left, edges.amount(edge)));
        edges.set(edge, edges.amount(edge) - amount);
        left -= amount;
      }
    }
    return wanted - left;
  }

  private long[] cleared(int level, int words) {
    levels[level] = new long[words];
    return levels[level];
  }
}
