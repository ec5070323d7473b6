package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.work.Deadline;
import java.util.function.DoubleConsumer;

/** Finds a plan with no conflict, and then takes away one channel at a time while it can. */
final class FewestChannels {
  private FewestChannels() {}

  /** Returns a plan that uses each channel up to its highest. It stops at a known lower bound. */
  static int[] plan(
      SiteGraph graph, int atLeast, int effort, Deadline deadline, DoubleConsumer progress) {
    int[] noPins = new int[graph.slotCount()];
    Peeling peeling = new Peeling(graph, noPins, atLeast, deadline);
    int[] core = peeling.core(atLeast);
    int[] best = noPins.clone();
    FirstFit firstFit = new FirstFit(graph, deadline);
    int channels = Math.max(atLeast, firstFit.fill(core, best));
    Allowance allowance = new Allowance(graph, core, effort, deadline, progress);
    EvictionSearch search = new EvictionSearch(graph, noPins, allowance);
    for (; channels > atLeast; channels--) {
      int[] smaller = peeling.core(channels - 1);
      int[] plan = new int[best.length];
      graph.copy(smaller, best, plan);
      if (!search.fit(smaller, plan, channels - 1, allowance.total() - allowance.spent())) {
        break;
      }
      best = plan;
    }
    firstFit.fill(peeling.rest(channels), best);
    return best;
  }
}
