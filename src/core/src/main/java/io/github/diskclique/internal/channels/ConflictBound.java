package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cost that no plan avoids. The fixed points conflict among themselves. Each free point conflicts
 * with the fixed ones of its quietest channel, at least. And each of some disjoint groups, which
 * are cliques or nearly so, has at least the conflicts of its most even split, less its pairs that
 * miss. No pair is counted twice, so these add up. Not thread-safe.
 */
final class ConflictBound {
  /** Up to this size, a clique that forces nothing leaves its other members to be tried again. */
  private static final int SMALL_CLIQUE = 16;

  /** A point joins a group if its misses cost under this part of the conflicts that it adds. */
  private static final double TOLERANCE = 0.6;

  private static final int SAMPLED_ROWS = 64;
  private static final long UNAVAILABLE = Long.MAX_VALUE;

  private final Network network;
  private final SiteGraph graph;
  private final Tally tally;
  private final boolean anyFixed;
  private final List<CliqueGrower> kinds;
  private final BitSet largest = new BitSet();

  /** The free points of the current component's vertices, until a clique takes them. */
  private final int[] untaken;

  private double ofComponents;

  /** Bounds what a tally counts, given the vertices of a largest clique, which is taken first. */
  ConflictBound(Network network, Tally tally, int[] largest) {
    this.network = network;
    this.graph = network.graph;
    this.tally = tally;
    this.untaken = new int[graph.size()];
    this.anyFixed = IntStream.of(network.fixed).anyMatch(channel -> channel != 0);
    this.kinds =
        Stream.of(network.near, graph, network.together)
            .filter(Objects::nonNull)
            .distinct()
            .map(pairs -> new CliqueGrower(pairs, untaken))
            .toList();
    IntStream.of(largest).forEach(this.largest::set);
  }

  /** Returns the bound of the whole plan, in whole conflicts, once its components are added. */
  double total() {
    double bound = tally.total(network.fixed) + ofComponents;
    if (network.limitsChanges()) {
      // A change can at best remove all the conflicts of its point.
      int[] start = network.current.clone();
      Arrays.setAll(start, slot -> network.fixed[slot] == 0 ? start[slot] : network.fixed[slot]);
      long[] own = tally.ownCosts(start);
      Arrays.setAll(own, slot -> network.fixed[slot] == 0 ? -own[slot] : 0);
      double gain = -Arrays.stream(own).sorted().limit(network.spareChanges).asDoubleStream().sum();
      bound = Math.max(bound, tally.total(start) - gain);
    }
    return bound / (double) tally.unit;
  }

  /** Adds the bound of a component of the core, and returns it in the tally's units. */
  double add(int[] component) {
    double bound = 0;
    for (int vertex : anyFixed ? component : new int[0]) {
      tallyFixed(vertex);
      bound += free(vertex).mapToDouble(slot -> (double) tally.least(network.choices(slot))).sum();
    }
    // Each kind of pair has its own groups, and they may share pairs, so only the best counts.
    bound += kinds.stream().mapToDouble(kind -> ofGroups(component, kind)).max().orElse(0);
    ofComponents += bound;
    return bound;
  }

  private double ofGroups(int[] component, CliqueGrower kind) {
    for (int vertex : component) {
      untaken[vertex] = graph.empty(vertex, network.fixed);
    }
    int[] first = IntStream.of(component).filter(largest::get).toArray();
    double bound = kind.graph == network.near && first.length > 0 ? take(first, kind) : 0;
    for (int seed : component) {
      if (untaken[seed] > 0) {
        bound += take(kind.around(seed), kind);
        untaken[seed] = 0;
      }
    }
    return bound;
  }

  private double take(int[] clique, CliqueGrower kind) {
    network.deadline.check();
    int[] group = tally.unit > 1 ? clique : kind.widened(clique, TOLERANCE / network.apartCount);
    int points = 0;
    for (int vertex : group) {
      points += untaken[vertex];
    }
    long[] surcharges = merged(surcharges(group), kind.graph);
    double forced = cheapestSplit(points, surcharges, tally.unit);
    if (forced > 0 && (group.length > clique.length || tally.unit > 1)) {
      forced = lessShortfall(group, points, surcharges, kind.graph);
    }
    if (forced > 0 || clique.length > SMALL_CLIQUE) {
      Arrays.stream(group).forEach(vertex -> untaken[vertex] = 0);
    }
    return forced;
  }

  /** Returns what each channel costs any member in fixed points, beyond that member's quietest. */
  private long[] surcharges(int[] group) {
    long[] surcharges = new long[network.spectrum.size() + 1];
    Arrays.fill(surcharges, UNAVAILABLE);
    int[] last = null;
    for (int vertex : group) {
      if (anyFixed) {
        tallyFixed(vertex);
        last = null;
      }
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (network.fixed[slot] == 0 && network.choices(slot) != last) {
          last = network.choices(slot);
          long quietest = anyFixed ? tally.least(last) : 0;
          for (int channel : last) {
            surcharges[channel] =
                Math.min(surcharges[channel], anyFixed ? tally.cost(channel) - quietest : 0);
          }
        }
      }
    }
    return surcharges;
  }

  /** Makes one of each set of channels that all clash for this kind of pair. */
  private long[] merged(long[] surcharges, SiteGraph pairs) {
    Spectrum spectrum = network.spectrum;
    long[] merged = new long[surcharges.length];
    Arrays.fill(merged, UNAVAILABLE);
    for (int channel = 1, first = 0; channel < surcharges.length; channel++) {
      if (surcharges[channel] != UNAVAILABLE) {
        first = pairs == network.near && spectrum.areClose(first, channel) ? first : channel;
        int set = pairs == network.together ? spectrum.residues[channel] : first;
        merged[set] = Math.min(merged[set], surcharges[channel]);
      }
    }
    return Arrays.stream(merged).filter(surcharge -> surcharge != UNAVAILABLE).toArray();
  }

  /**
   * Charges each conflict one step, and refunds each pair what it would cost less than that. Any
   * step is right, and the best is the weight of the last conflict if the lightest pairs go first.
   */
  private double lessShortfall(int[] group, int points, long[] surcharges, SiteGraph pairs) {
    Arrays.sort(group);
    long step = tally.unit;
    if (step > 1) {
      int[] all =
          IntStream.iterate(0, i -> i < group.length, i -> i + 1 + group.length / SAMPLED_ROWS)
              .flatMap(i -> IntStream.of(weights(group[i], group, pairs)))
              .sorted()
              .toArray();
      double share = cheapestSplit(points, new long[surcharges.length], 2) / points / points;
      step = all[(int) Math.max(0, Math.ceil(share * all.length) - 1)];
    }
    double shortfall = 0;
    for (int vertex : group) {
      int[] weights = weights(vertex, group, pairs);
      for (int i = 0; i < group.length; i++) {
        shortfall += (double) Math.max(0, step - weights[i]) * untaken[vertex] * untaken[group[i]];
      }
    }
    return Math.max(0, cheapestSplit(points, surcharges, step) - shortfall / 2);
  }

  /** Returns what a conflict of a vertex with each of an ascending group costs: 0 if they miss. */
  private int[] weights(int vertex, int[] group, SiteGraph pairs) {
    network.deadline.check();
    int[] near = tally.unit > 1 ? network.near.neighbours(vertex) : new int[0];
    int[] weights = new int[group.length];
    for (int i = 0; i < group.length; i++) {
      int at = Arrays.binarySearch(near, group[i]);
      weights[i] =
          !pairs.joins(vertex, group[i])
              ? 0
              : at >= 0 && network.overlaps != null
                  ? network.overlaps[vertex][at]
                  : (int) tally.unit;
    }
    return weights;
  }

  /** Each further point on a channel costs a step more, so the cheapest places fill first. */
  private static double cheapestSplit(int points, long[] surcharges, long step) {
    LongPriorityQueue places = new LongHeapPriorityQueue(surcharges.clone());
    double total = 0;
    for (int left = points; left > 0; left--) {
      long cost = places.dequeueLong();
      total += (double) cost;
      places.enqueue(cost + step);
    }
    return total;
  }

  private IntStream free(int vertex) {
    return graph.slotsOf(vertex).filter(slot -> network.fixed[slot] == 0);
  }

  private void tallyFixed(int vertex) {
    network.deadline.check();
    tally.around(vertex, network.fixed);
  }
}
