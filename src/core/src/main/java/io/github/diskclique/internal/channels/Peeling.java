package io.github.diskclique.internal.channels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes vertices away, the least loaded first (Matula and Beck, 1983). One that meets at most k
 * points when it goes, its own included, can be given channels last, and k always suffice. The rest
 * are the <em>core</em> for k channels, and only they need a search. Fixed points never go. Under
 * rules that leave no channel sure to be free, all are in the core, and only their order is of use.
 */
final class Peeling {
  private final SiteGraph graph;
  private final int[] pins;
  private final boolean isPlain;

  /** The vertices that have a free point, as they went. */
  private final int[] order;

  /** The channels that suffice for each of those. They never fall. */
  private final int[] levels;

  /** The points that each vertex still meets. One that has gone has more than there can be. */
  private final int[] loads;

  private int gone;

  /** Peels the whole graph, for plans of at least so many channels. */
  Peeling(Network network, int leastChannels) {
    this.graph = network.graph;
    this.pins = network.fixed;
    this.isPlain = network.isPlain();
    this.loads = new int[graph.size()];
    Arrays.fill(loads, Integer.MAX_VALUE);
    int[] left = IntStream.of(graph.inside()).filter(v -> graph.empty(v, pins) > 0).toArray();
    for (int vertex : left) {
      loads[vertex] = graph.load(vertex);
    }
    this.order = new int[left.length];
    this.levels = new int[left.length];
    for (int level = isPlain ? leastChannels : 0, next = 0, count = left.length; count > 0; ) {
      for (int i = 0; i < count; i++) {
        takeIfAtMost(level, left[i]);
      }
      for (; next < gone; next++) {
        network.deadline.check();
        unload(order[next], level);
      }
      count = keepPresent(left, count);
      level = Arrays.stream(left, 0, count).map(vertex -> loads[vertex]).min().orElse(level);
    }
  }

  /** Returns the core for so many channels, the last to go first. */
  int[] core(int channels) {
    return lastFirst(countUpTo(channels), order.length);
  }

  /**
   * Returns the other vertices that have a free point, in an order in which the channels suffice.
   */
  int[] rest(int channels) {
    return lastFirst(0, countUpTo(channels));
  }

  private int countUpTo(int channels) {
    int count = isPlain ? levels.length : 0;
    while (count > 0 && levels[count - 1] > channels) {
      count--;
    }
    return count;
  }

  private int[] lastFirst(int from, int to) {
    return IntStream.range(0, to - from).map(i -> order[to - 1 - i]).toArray();
  }

  private void unload(int vertex, int level) {
    int points = graph.empty(vertex, pins);
    int[] row = graph.runs(vertex);
    for (int run = 0; run < row.length; run += 2) {
      for (int other = row[run], end = row[run + 1]; other < end; other++) {
        loads[other] -= points;
        takeIfAtMost(level, other);
      }
    }
  }

  private void takeIfAtMost(int level, int vertex) {
    if (loads[vertex] <= level) {
      loads[vertex] = Integer.MAX_VALUE;
      levels[gone] = level;
      order[gone++] = vertex;
    }
  }

  private int keepPresent(int[] vertices, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (loads[vertices[i]] <= graph.slotCount()) {
        vertices[kept++] = vertices[i];
      }
    }
    return kept;
  }
}
