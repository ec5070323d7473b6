package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.search.SiteClique;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * A finished plan, with what is known of how good it is.
 *
 * @param names of the channels, by their numbers
 * @param plan each slot's channel
 * @param current each slot's channel before, or 0
 * @param ownConflicts of each slot
 * @param clique a clique of the most points, which needs as many channels
 * @param pinnedPairs the slots of the first few conflicts between two pins, two by two
 */
public record Allocation(
    Slots slots,
    List<String> names,
    int[] plan,
    int[] current,
    long[] ownConflicts,
    SiteClique clique,
    int channelsAtLeast,
    Bounded span,
    Bounded conflicts,
    Bounded cost,
    int changes,
    long conflictsBefore,
    int pinnedPoints,
    long pinnedConflicts,
    IntList pinnedPairs) {
  /** A measure of the plan, and a lower bound on it for any plan. */
  public record Bounded(double value, double atLeast) {
    public boolean isLeast() {
      return value <= atLeast;
    }
  }
}
