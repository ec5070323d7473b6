package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.Arrays;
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
  private static final float PIN_PRICE = Float.POSITIVE_INFINITY;

  private final SiteGraph graph;
  private final int[] pins;
  private final Allowance allowance;
  private final float[] prices;
  private final IntPriorityQueue waiting = new IntArrayFIFOQueue();
  private final SplittableRandom random = new SplittableRandom(SEED);

  EvictionSearch(SiteGraph graph, int[] pins, Allowance allowance) {
    this.graph = graph;
    this.pins = pins;
    this.allowance = allowance;
    this.prices = new float[pins.length];
    for (int slot = 0; slot < pins.length; slot++) {
      prices[slot] = pins[slot] == 0 ? 0 : PIN_PRICE;
    }
  }

  /**
   * Fits the points of a core into so many channels, and returns whether it could. If not, some are
   * left with none. No free point outside the core may have a channel and meet one in it.
   *
   * @param work how much of the allowance it may use
   */
  boolean fit(int[] core, int[] plan, int channels, long work) {
    waiting.clear();
    for (int vertex : core) {
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (pins[slot] == 0) {
          prices[slot] = 1;
          if (plan[slot] == 0 || plan[slot] > channels) {
            plan[slot] = 0;
            waiting.enqueue(slot);
          }
        }
      }
    }
    allowance.spend(core.length);
    float[] costs = new float[channels + 1];
    for (long end = allowance.spent() + work; !waiting.isEmpty() && allowance.spent() < end; ) {
      int slot = waiting.dequeueInt();
      int[] row = graph.runs(graph.vertexOf(slot));
      allowance.spend(Allowance.OVERHEAD + price(row, plan, costs));
      int channel = cheapest(costs);
      if (costs[channel] == PIN_PRICE) {
        return false;
      }
      if (costs[channel] > 0) {
        evict(row, plan, channel);
      }
      plan[slot] = channel;
    }
    return waiting.isEmpty();
  }

  /** Finds what each channel would cost, and returns how many points it looked at. */
  private int price(int[] row, int[] plan, float[] costs) {
    Arrays.fill(costs, 0);
    int load = 0;
    for (int run = 0; run < row.length; run += 2) {
      int from = graph.firstSlot(row[run]);
      int to = graph.firstSlot(row[run + 1]);
      for (int slot = from; slot < to; slot++) {
        costs[plan[slot]] += prices[slot];
      }
      load += to - from;
    }
    return load;
  }

  private int cheapest(float[] costs) {
    int cheapest = 1;
    for (int channel = 2, ties = 1; channel < costs.length; channel++) {
      if (costs[channel] < costs[cheapest]) {
        cheapest = channel;
        ties = 1;
      } else if (costs[channel] == costs[cheapest] && random.nextInt(++ties) == 0) {
        cheapest = channel;
      }
    }
    return cheapest;
  }

  private void evict(int[] row, int[] plan, int channel) {
    for (int run = 0; run < row.length; run += 2) {
      int end = graph.firstSlot(row[run + 1]);
      for (int slot = graph.firstSlot(row[run]); slot < end; slot++) {
        if (plan[slot] == channel) {
          plan[slot] = 0;
          prices[slot]++;
          waiting.enqueue(slot);
        }
      }
    }
  }
}
