package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What each channel would cost a further point on one vertex. This is the one place that applies
 * the rules to a plan. One tally serves a whole stack, and a pair that breaks several rules counts
 * once. Not thread-safe.
 */
final class Tally {
  /** The cost of a whole conflict. */
  final long unit;

  private final Network network;
  private final SiteGraph graph;
  private final Spectrum spectrum;
  private final int @Nullable [][] weights;

  // A channel costs its own entry, and that of its residue.
  private final long[] costs;
  private final long[] residueCosts;

  private final long[] sums;

  private Tally(Network network, int @Nullable [][] weights) {
    this.network = network;
    this.graph = network.graph;
    this.spectrum = network.spectrum;
    this.weights = weights;
    this.unit = weights == null ? 1 : Overlaps.WHOLE;
    this.costs = new long[spectrum.size() + 1];
    this.residueCosts = new long[spectrum.residueCount() + 1];
    this.sums = new long[costs.length + 1];
  }

  static Tally ofConflicts(Network network) {
    return new Tally(network, null);
  }

  /** Returns a tally of what the plan is to minimise. */
  static Tally ofCosts(Network network) {
    return new Tally(network, network.overlaps);
  }

  /**
   * Counts the points that a plan has on and around a vertex, and returns how many it looked at.
   */
  int around(int vertex, int[] plan) {
    return around(vertex, plan, null, spectrum.size());
  }

  /**
   * The same, for the channels up to some number only.
   *
   * @param prices what a conflict with each point costs, in place of the unit
   */
  int around(int vertex, int[] plan, int @Nullable [] prices, int highest) {
    Arrays.fill(costs, 0, spectrum.ends[highest], 0);
    int[] row = graph.runs(vertex);
    int[] near = weights == null && !spectrum.crowded ? row : network.near.runs(vertex);
    int load = 0;
    for (int run = 0, seen = 0; run < near.length; run += 2) {
      if (weights == null) {
        load += addRun(near[run], near[run + 1], plan, prices);
      } else {
        for (int other = near[run]; other < near[run + 1]; other++) {
          load += addStack(other, plan, weights[vertex][seen++]);
        }
      }
    }
    if (spectrum.crowded) {
      spread(highest);
    }
    // Each near run lies within a run of the whole row, and what is left is two hops away.
    for (int run = 0, at = 0; near != row && run < row.length; run += 2) {
      int from = row[run];
      for (; at < near.length && near[at] < row[run + 1]; at += 2) {
        load += addRun(from, near[at], plan, prices);
        from = near[at + 1];
      }
      load += addRun(from, row[run + 1], plan, prices);
    }
    if (network.together != null) {
      addResidues(network.together.runs(vertex), plan, prices);
    }
    return load;
  }

  long cost(int channel) {
    return costs[channel] + residueCosts[spectrum.residues[channel]];
  }

  /** Returns what a point that was counted costs, on its own channel. */
  long ownCost(int channel) {
    return channel == 0 ? 0 : cost(channel) - unit;
  }

  /** Returns the least cost of some channels. */
  long least(int[] channels) {
    long least = Long.MAX_VALUE;
    for (int channel : channels) {
      least = Math.min(least, cost(channel));
    }
    return least;
  }

  /** Counts one more point on the vertex itself, or with a sign of −1 one fewer. */
  void add(int channel, int sign) {
    if (spectrum.crowded) {
      for (int close = spectrum.starts[channel]; close < spectrum.ends[channel]; close++) {
        costs[close] += sign * unit;
      }
    } else {
      costs[channel] += sign * unit;
    }
    addResidue(channel, sign * unit);
  }

  /** Returns the slots that a point of a vertex would conflict with on a channel. */
  IntList clashes(int vertex, int channel, int[] plan) {
    IntList slots = new IntArrayList();
    SiteGraph together = network.together;
    int start = spectrum.starts[channel];
    int end = spectrum.ends[channel];
    int[] row = graph.runs(vertex);
    for (int run = 0; run < row.length; run += 2) {
      int to = graph.firstSlot(row[run + 1]);
      for (int slot = graph.firstSlot(row[run]); slot < to; slot++) {
        int other = plan[slot];
        if ((other >= start
                && other < end
                && (other == channel || network.near.joins(vertex, graph.vertexOf(slot))))
            || (together != null
                && spectrum.residues[other] == spectrum.residues[channel]
                && together.joins(vertex, graph.vertexOf(slot)))) {
          slots.add(slot);
        }
      }
    }
    return slots;
  }

  private int addRun(int first, int end, int[] plan, int @Nullable [] prices) {
    int from = graph.firstSlot(first);
    int to = graph.firstSlot(end);
    for (int slot = from; slot < to; slot++) {
      costs[plan[slot]] += prices == null ? unit : prices[slot];
    }
    return to - from;
  }

  private int addStack(int vertex, int[] plan, int weight) {
    for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
      costs[plan[slot]] += weight;
    }
    return graph.stack(vertex);
  }

  /** Charges each channel for those that are too close to it. */
  private void spread(int highest) {
    for (int channel = 1; channel < spectrum.ends[highest]; channel++) {
      sums[channel + 1] = sums[channel] + costs[channel];
    }
    for (int channel = 1; channel <= highest; channel++) {
      costs[channel] = sums[spectrum.ends[channel]] - sums[spectrum.starts[channel]];
    }
  }

  private void addResidues(int[] row, int[] plan, int @Nullable [] prices) {
    Arrays.fill(residueCosts, 0);
    for (int run = 0; run < row.length; run += 2) {
      for (int slot = graph.firstSlot(row[run]); slot < graph.firstSlot(row[run + 1]); slot++) {
        addResidue(plan[slot], prices == null ? unit : prices[slot]);
      }
    }
  }

  /** Charges a channel's residue, less those of its channels that were charged as too close. */
  private void addResidue(int channel, long amount) {
    int residue = spectrum.residues[channel];
    if (residue != 0) {
      residueCosts[residue] += amount;
      for (int close = spectrum.starts[channel]; close < spectrum.ends[channel]; close++) {
        costs[close] -= spectrum.residues[close] == residue ? amount : 0;
      }
    }
  }

  /** Returns each point's own cost in a plan, for the points of the region. */
  long[] ownCosts(int[] plan) {
    long[] own = new long[graph.slotsInside()];
    forEachPlaced(plan, plan, slot -> own[slot] = ownCost(plan[slot]));
    return own;
  }

  /** Returns the cost of a plan, in units: that of the pairs with a point in the region. */
  double total(int[] plan) {
    return total(plan, ownCosts(plan));
  }

  double total(int[] plan, long[] ownCosts) {
    // A pair within the region is seen from both its ends, so one that leaves it is added again.
    double[] ends = {Arrays.stream(ownCosts).asDoubleStream().sum()};
    if (graph.slotsInside() < plan.length) {
      int[] outside = plan.clone();
      Arrays.fill(outside, 0, graph.slotsInside(), 0);
      forEachPlaced(plan, outside, slot -> ends[0] += (double) cost(plan[slot]));
    }
    return ends[0] / 2;
  }

  /** Visits the region's slots that have a channel, each after a tally of another plan. */
  private void forEachPlaced(int[] plan, int[] counted, IntConsumer action) {
    for (int vertex : graph.inside()) {
      int highest = 0;
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        highest = Math.max(highest, plan[slot]);
      }
      if (highest > 0) {
        network.deadline.check();
        around(vertex, counted, null, highest);
        graph.slotsOf(vertex).filter(slot -> plan[slot] != 0).forEach(action);
      }
    }
  }
}
