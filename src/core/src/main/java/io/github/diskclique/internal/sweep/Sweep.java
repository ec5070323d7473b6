package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Patch;

/**
 * Finds the steps of a patch, one first site at a time. Subclasses differ in how they work out S,
 * the weight of a slab's best clique between each top line and each bottom line. Not thread-safe.
 */
public abstract sealed class Sweep permits PivotSweep, TwoPhaseSweep {
  private final Patch patch;
  final Slab slab;

  Sweep(Patch patch) {
    this.patch = patch;
    this.slab = new Slab(patch);
  }

  /**
   * Reports the steps whose first site is this vertex.
   *
   * @return false if it met a slab that it cannot sweep, so that the steps are incomplete
   */
  public final boolean sweep(int first, StepSink sink) {
    sink.step(first, first, first, first, patch.weight(first));
    slab.start(first);
    while (slab.next()) {
      if (!sweepSlab(sink)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of alternating-path searches made so far. */
  public abstract long searches();

  abstract boolean sweepSlab(StepSink sink);
}
