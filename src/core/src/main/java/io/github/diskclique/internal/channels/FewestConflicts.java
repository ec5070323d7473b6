package io.github.diskclique.internal.channels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Fits a network into the channels that there are, one component of its core at a time. */
final class FewestConflicts {
  private final Network network;
  private final SiteGraph graph;
  private final Peeling peeling;
  private final int[] core;
  private final Allowance allowance;
  private final ToDoubleFunction<int[]> bounds;
  private final Annealing annealing;
  private final EvictionSearch evictions;
  private final BitSet everyChannel = new BitSet();
  private final int[] plan;
  private final int[] best;

  /** Prepares one search, given what bounds the cost of a component. */
  FewestConflicts(Network network, ToDoubleFunction<int[]> bounds, DoubleConsumer progress) {
    this.network = network;
    this.graph = network.graph;
    this.peeling = new Peeling(network, network.offered.length);
    this.core = peeling.core(network.offered.length);
    this.allowance = new Allowance(network, core, progress);
    this.bounds = bounds;
    this.plan = network.fixed.clone();
    this.best = network.fixed.clone();
    this.annealing = new Annealing(network, plan, best, allowance);
    this.evictions = new EvictionSearch(network, network.fixed, allowance);
    everyChannel.set(1, network.spectrum.size() + 1);
  }

  int[] plan() {
    // A limit on changes ties the components together, so a search of them all may have to follow.
    // If even a greedy plan is past the limit, only that search is worth any work.
    long work = network.limitsChanges() ? allowance.total() / 2 : allowance.total();
    double share = network.limitsChanges() ? shareOfGreedyChanges() : 1;
    double passes = share < 1 ? 0 : (double) work / (double) Allowance.pass(graph, core);
    IntStream.Builder improvable = IntStream.builder();
    for (int[] component : graph.components(core, network.deadline)) {
      if (search(component, (long) (passes * (double) Allowance.pass(graph, component)))) {
        IntStream.of(component).forEach(improvable);
      }
    }
    if (share < 1 || network.changes(best) > network.rules.maxChanges) {
      // Few changes seldom meet, so their search is short.
      annealing.ration(
          improvable.build().sorted().toArray(), (long) (share * share * share * (double) work));
    }
    FirstFit.fill(network, peeling.rest(network.offered.length), best);
    return best;
  }

  private double shareOfGreedyChanges() {
    annealing.start(core);
    return Math.min(1, (network.rules.maxChanges + 1.0) / (network.changes(plan) + 1.0));
  }

  /** Plans a component, and returns whether its current channels may be bettered. */
  private boolean search(int[] component, long work) {
    double cost = annealing.start(component);
    double bound = cost == 0 ? 0 : bounds.applyAsDouble(component);
    // Where there may be no need of any conflict, evictions get there far sooner than annealing.
    long forEvictions = cost > 0 && bound == 0 ? work / 2 : 0;
    if (cost > 0 && bound == 0) {
      annealing.vacateConflicts(component);
      if (evictions.fit(component, plan, everyChannel, forEvictions)) {
        graph.copy(component, plan, best);
        cost = 0;
      }
    }
    // A sweep is fastest in the order of the slots.
    Arrays.sort(component);
    return annealing.improve(component, cost, bound, work - forEvictions) > 0 || cost > bound;
  }
}
