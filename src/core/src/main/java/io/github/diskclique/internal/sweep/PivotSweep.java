package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.ComplementFlow;

/**
 * Finds the same steps as {@link TwoPhaseSweep} with phase one alone, in O(n) searches a slab.
 *
 * <p>Upper sites are added outward, and always send their flow to the nearest free lower site that
 * a path reaches. The flow into the lower levels down to any bottom line is then a maximum flow for
 * that line, so phase two can be read off it. The farthest level that a top level needs is its
 * <em>pivot</em>: only above the pivot does it add to the clique.
 */
public final class PivotSweep extends Sweep {
  private final ComplementFlow flow;

  /** The weight of each bottom level that no flow has used. */
  private final long[] unmatched;

  public PivotSweep(Patch patch) {
    super(patch);
    this.flow = new ComplementFlow(patch);
    this.unmatched = new long[patch.size()];
  }

  @Override
  public long searches() {
    return flow.searches();
  }

  @Override
  boolean sweepSlab(StepSink sink) {
    if (!slab.isStraight()) {
      return false;
    }
    int bottomCount = slab.bottoms.count();
    for (int bottom = 0; bottom < bottomCount; bottom++) {
      unmatched[bottom] = slab.bottoms.weight(bottom);
    }
    flow.start(slab.lower);
    long upperWeight = slab.endsWeight();
    for (int top = 0; top < slab.tops.count(); top++) {
      int pivot = insertLevel(top);
      upperWeight += slab.tops.weight(top);
      long weight = upperWeight;
      for (int bottom = 0; bottom < (top == 0 ? bottomCount : pivot); bottom++) {
        weight += unmatched[bottom];
        if (bottom == 0 || unmatched[bottom] > 0) {
          slab.report(sink, bottom, top, weight);
        }
      }
    }
    return true;
  }

  /**
   * Adds a top level's sites and returns its pivot, which is past the end if any weight is left.
   */
  private int insertLevel(int top) {
    int pivot = 0;
    for (int i = slab.tops.start(top); i < slab.tops.start(top + 1); i++) {
      int upper = slab.tops.vertex(i);
      flow.admit(upper);
      while (flow.spare(upper) > 0) {
        int lower = flow.augmentToHighest(upper);
        if (lower == ComplementFlow.NONE) {
          pivot = slab.bottoms.count();
          break;
        }
        int level = slab.bottoms.levelOf(lower);
        unmatched[level] -= flow.lastAmount();
        assert unmatched[level] >= 0 : "a level carries no more than it weighs";
        pivot = Math.max(pivot, level);
      }
    }
    return pivot;
  }
}
