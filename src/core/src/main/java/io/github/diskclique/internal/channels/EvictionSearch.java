package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Looks for a plan with no conflict. A point that has no channel takes the one whose holders near
 * it are cheapest to evict, and they queue in turn. A point grows dearer each time it is evicted,
 * so the hard ones settle and the easy ones make way. This is the "conflict optimizer" of Crombez,
 * da Fonseca, Gerard and Gonzalez-Lorenzo (2022). A move costs one point's neighbours, and there is
 * no table of points by channels. Not thread-safe.
 */
final class EvictionSearch {
  private static final long SEED = 1;
  private static final int PRICELESS = Integer.MAX_VALUE;

  private final Network network;
  private final SiteGraph graph;
  private final int[] held;
  private final Allowance allowance;
  private final Tally tally;
  private final int[] prices;
  private final IntPriorityQueue waiting = new IntArrayFIFOQueue();
  private final SplittableRandom random = new SplittableRandom(SEED);

  /** Prepares a search that never moves the points that have a channel in {@code held}. */
  EvictionSearch(Network network, int[] held, Allowance allowance) {
    this.network = network;
    this.graph = network.graph;
    this.held = held;
    this.allowance = allowance;
    this.tally = Tally.ofConflicts(network);
    this.prices = Arrays.stream(held).map(channel -> channel == 0 ? 0 : PRICELESS).toArray();
  }

  /**
   * Fits the points of a core into some channels, and returns whether it could. If not, some are
   * left with none. No free point may have a conflict, nor be outside the core and meet one in it.
   *
   * @param work how much of the allowance it may use
   */
  boolean fit(int[] core, int[] plan, BitSet open, long work) {
    waiting.clear();
    for (int vertex : core) {
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (held[slot] == 0) {
          prices[slot] = 1;
          if (!open.get(plan[slot])) {
            plan[slot] = 0;
            waiting.enqueue(slot);
          }
        }
      }
    }
    allowance.spend(core.length);
    int highest = Math.max(0, open.length() - 1);
    for (long end = allowance.spent() + work; !waiting.isEmpty() && allowance.spent() < end; ) {
      int slot = waiting.dequeueInt();
      int vertex = graph.vertexOf(slot);
      allowance.spend(Allowance.OVERHEAD + tally.around(vertex, plan, prices, highest));
      int channel = cheapest(network.choices(slot), open, highest);
      if (channel == 0) {
        return false;
      }
      if (tally.cost(channel) > 0) {
        evict(tally.clashes(vertex, channel, plan), plan);
      }
      plan[slot] = channel;
    }
    return waiting.isEmpty();
  }

  /** Returns 0 if each choice is closed, or held nearby. */
  private int cheapest(int[] choices, BitSet open, int highest) {
    int cheapest = 0;
    long least = PRICELESS - 1;
    for (int i = 0, ties = 0; i < choices.length && choices[i] <= highest; i++) {
      long cost = tally.cost(choices[i]);
      if (cost <= least && open.get(choices[i])) {
        ties = cost < least ? 1 : ties + 1;
        least = cost;
        cheapest = ties == 1 || random.nextInt(ties) == 0 ? choices[i] : cheapest;
      }
    }
    return cheapest;
  }

  private void evict(IntList slots, int[] plan) {
    for (int i = 0; i < slots.size(); i++) {
      int slot = slots.getInt(i);
      plan[slot] = 0;
      prices[slot]++;
      waiting.enqueue(slot);
    }
  }
}
