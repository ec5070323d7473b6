package io.github.diskclique.internal.channels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Finds a plan with no conflict, and then closes one channel at a time while it can. Where the
 * rules force conflicts, their points keep the channels that make them fewest. Not thread-safe.
 */
final class FewestChannels {
  /** Where points have their own lists, one try may take this part of the work that is left. */
  private static final int PARTS = 4;

  private final Network network;
  private final int atLeast;
  private final double spanAtLeast;
  private final Peeling peeling;
  private final Allowance allowance;
  private final int[] held;
  private final EvictionSearch search;
  private final BitSet open = new BitSet();
  private final BitSet heldChannels = new BitSet();
  private int[] best;

  /** Makes a first plan. The search stops at the lower bound on channels, or on the span. */
  FewestChannels(
      Network network,
      int atLeast,
      double spanAtLeast,
      ToDoubleFunction<int[]> bounds,
      DoubleConsumer progress) {
    this.network = network;
    this.atLeast = atLeast;
    this.spanAtLeast = spanAtLeast;
    this.peeling = new Peeling(network, atLeast);
    int[] core = peeling.core(atLeast);
    this.allowance = new Allowance(network, core, progress);
    this.best = network.fixed.clone();
    this.held = network.fixed.clone();
    if (!FirstFit.fill(network, core, best)) {
      best = new FewestConflicts(network, bounds, share -> {}).plan();
      long[] conflicts = Tally.ofConflicts(network).ownCosts(best);
      Arrays.setAll(held, slot -> conflicts[slot] > 0 ? best[slot] : held[slot]);
    }
    Arrays.stream(held).forEach(heldChannels::set);
    this.search = new EvictionSearch(network, held, allowance);
  }

  int[] plan() {
    boolean ownLists = network.rules.allowed != null;
    boolean bySpan = network.rules.separation > 0;
    Arrays.stream(best).filter(channel -> channel > 0).forEach(open::set);
    if (!ownLists || bySpan) {
      open.set(1, Math.max(atLeast + 1, open.length()));
    }
    // Without lists, the highest channel is as easy to close as any. A span closes from its ends.
    for (int channel = open.length() - 1; channel > 0; channel = open.previousSetBit(channel - 1)) {
      if (!close(channel, ownLists ? PARTS : 1) && (bySpan || !ownLists)) {
        break;
      }
    }
    for (boolean closed = ownLists && bySpan; closed && !open.isEmpty(); ) {
      closed = close(open.nextSetBit(0), PARTS);
    }
    FirstFit.fill(network, peeling.rest(open.cardinality()), best);
    return best;
  }

  private boolean close(int channel, int parts) {
    if (meetsBound() || heldChannels.get(channel)) {
      return false;
    }
    open.clear(channel);
    int[] core = peeling.core(open.cardinality());
    int[] plan = held.clone();
    network.graph.copy(core, best, plan);
    if (search.fit(core, plan, open, (allowance.total() - allowance.spent()) / parts)) {
      best = plan;
      return true;
    }
    open.set(channel);
    return false;
  }

  private boolean meetsBound() {
    return open.cardinality() <= atLeast
        || (network.rules.separation > 0
            && network.spectrum.span(open.nextSetBit(0), open.length() - 1) <= spanAtLeast);
  }
}
