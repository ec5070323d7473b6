package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/** Fits a graph into the channels that there are, one component of its core at a time. */
final class FewestConflicts {
  /** A plan, its conflicts other than those between two pins, and a lower bound on them. */
  record Fit(int[] plan, long conflicts, long atLeast) {}

  private final SiteGraph graph;
  private final int[] pins;
  private final int channels;
  private final Deadline deadline;
  private final Peeling peeling;
  private final int[] core;
  private final Allowance allowance;
  private final FirstFit firstFit;
  private final Annealing annealing;
  private final EvictionSearch evictions;
  private final int[] plan;
  private final int[] best;

  FewestConflicts(
      SiteGraph graph,
      int[] pins,
      int channels,
      int effort,
      Deadline deadline,
      DoubleConsumer progress) {
    this.graph = graph;
    this.pins = pins;
    this.channels = channels;
    this.deadline = deadline;
    this.peeling = new Peeling(graph, pins, channels, deadline);
    this.core = peeling.core(channels);
    this.allowance = new Allowance(graph, core, effort, deadline, progress);
    this.firstFit = new FirstFit(graph, deadline);
    this.annealing = new Annealing(graph, pins, channels, allowance);
    this.evictions = new EvictionSearch(graph, pins, allowance);
    this.plan = pins.clone();
    this.best = pins.clone();
  }

  /** Searches once, given the vertices of a largest clique. */
  Fit fit(IntPredicate inLargest) {
    ConflictBound bounds = new ConflictBound(graph, pins, channels, deadline);
    double passes = (double) allowance.total() / (double) Allowance.pass(graph, core);
    long conflicts = 0;
    long atLeast = 0;
    for (int[] component : components()) {
      long bound = bounds.of(component, inLargest);
      atLeast += bound;
      conflicts +=
          search(component, bound, (long) (passes * (double) Allowance.pass(graph, component)));
    }
    firstFit.fill(peeling.rest(channels), best);
    return new Fit(best, conflicts, atLeast);
  }

  private long search(int[] component, long bound, long work) {
    // Where there may be no need of any conflict, evictions get there far sooner than annealing
    // does.
    long forEvictions = bound == 0 ? work / 2 : 0;
    if (bound == 0) {
      firstFit.fill(component, plan);
      if (evictions.fit(component, plan, channels, forEvictions)) {
        graph.copy(component, plan, best);
        return 0;
      }
    }
    // The points that have a channel so far have no conflict.
    long conflicts = annealing.settle(component, plan);
    graph.copy(component, plan, best);
    // A sweep is fastest in the order of the slots.
    Arrays.sort(component);
    return annealing.improve(component, plan, best, conflicts, bound, work - forEvictions);
  }

  /** Splits the core, and keeps its order within each part: the most crowded vertices first. */
  private List<int[]> components() {
    int unseen = -1;
    int[] labels = new int[graph.size()];
    Arrays.stream(core).forEach(vertex -> labels[vertex] = unseen);
    List<IntList> components = new ArrayList<>();
    IntArrayList reached = new IntArrayList();
    for (int seed : core) {
      if (labels[seed] == unseen) {
        components.add(new IntArrayList());
        labels[seed] = components.size();
        reached.push(seed);
      }
      while (!reached.isEmpty()) {
        deadline.check();
        int[] row = graph.runs(reached.popInt());
        for (int run = 0; run < row.length; run += 2) {
          for (int other = row[run]; other < row[run + 1]; other++) {
            if (labels[other] == unseen) {
              labels[other] = labels[seed];
              reached.push(other);
            }
          }
        }
      }
      components.get(labels[seed] - 1).add(seed);
    }
    return components.stream().map(IntList::toIntArray).toList();
  }
}
