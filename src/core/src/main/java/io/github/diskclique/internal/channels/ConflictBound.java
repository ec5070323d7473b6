package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cost that no plan avoids. The fixed points conflict among themselves. Each free point conflicts
 * with the fixed ones of its quietest channel, at least. And each of a set of disjoint cliques has
 * at least the conflicts of its most even split. No pair is counted twice, so these add up. Not
 * thread-safe.
 */
final class ConflictBound {
  /** Up to this size, a clique that forces nothing leaves its other members to be tried again. */
  private static final int SMALL_CLIQUE = 16;

  private static final long UNAVAILABLE = Long.MAX_VALUE;

  private final Network network;
  private final SiteGraph graph;
  private final Tally tally;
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
    for (int vertex : component) {
      tallyFixed(vertex);
      bound += free(vertex).mapToDouble(slot -> (double) tally.least(network.choices(slot))).sum();
    }
    // Each kind of pair has its own cliques, and they may share pairs, so only the best counts.
    bound +=
        Stream.of(network.near, graph, network.together)
            .filter(Objects::nonNull)
            .distinct()
            .mapToDouble(pairs -> ofCliques(component, pairs))
            .max()
            .orElse(0);
    ofComponents += bound;
    return bound;
  }

  private double ofCliques(int[] component, SiteGraph pairs) {
    for (int vertex : component) {
      untaken[vertex] = graph.empty(vertex, network.fixed);
    }
    CliqueGrower grower = new CliqueGrower(pairs, untaken);
    double bound =
        pairs == network.near
            ? take(IntStream.of(component).filter(largest::get).toArray(), pairs)
            : 0;
    for (int seed : component) {
      if (untaken[seed] > 0) {
        bound += take(grower.around(seed), pairs);
        untaken[seed] = 0;
      }
    }
    return bound;
  }

  private double take(int[] clique, SiteGraph pairs) {
    // What each channel costs any member in fixed points, beyond that member's quietest channel.
    long[] surcharges = new long[network.spectrum.size() + 1];
    Arrays.fill(surcharges, UNAVAILABLE);
    int points = 0;
    for (int vertex : clique) {
      tallyFixed(vertex);
      for (int[] choices : free(vertex).mapToObj(network::choices).distinct().toList()) {
        long quietest = tally.least(choices);
        for (int channel : choices) {
          surcharges[channel] = Math.min(surcharges[channel], tally.cost(channel) - quietest);
        }
      }
      points += untaken[vertex];
    }
    double forced = cheapestSplit(points, merged(surcharges, pairs), lightest(clique));
    if (forced > 0 || clique.length > SMALL_CLIQUE) {
      Arrays.stream(clique).forEach(vertex -> untaken[vertex] = 0);
    }
    return forced;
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

  /** Returns the least that a conflict within a clique costs. */
  private long lightest(int[] clique) {
    long lightest = tally.unit;
    if (tally.unit > 1 && network.overlaps != null) {
      int[] members = IntStream.of(clique).sorted().toArray();
      for (int vertex : members) {
        int[] others = network.near.neighbours(vertex);
        for (int i = 0; i < others.length; i++) {
          if (Arrays.binarySearch(members, others[i]) >= 0) {
            lightest = Math.min(lightest, network.overlaps[vertex][i]);
          }
        }
      }
    }
    return lightest;
  }

  /** Each further point on a channel costs a step more, so the cheapest places fill first. */
  private static double cheapestSplit(int points, long[] surcharges, long step) {
    LongPriorityQueue places = new LongHeapPriorityQueue(surcharges);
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
