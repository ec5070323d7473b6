package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import java.util.Arrays;

/**
 * A cursor over the slabs of a first site a. The slab of a last site b holds the sites between them
 * in rank that meet both: the upper half above or on the segment ab, the lower half below it.
 */
public final class Slab {
  private final Patch patch;
  private final long[] passed;
  private final long[] inside;
  private long[] ahead;
  private int first;
  private int last;
  private int remaining;

  final long[] upper;
  final long[] lower;
  final Levels tops;
  final Levels bottoms;

  public Slab(Patch patch) {
    this.patch = patch;
    this.passed = Bits.none(patch.size());
    this.inside = Bits.none(patch.size());
    this.ahead = Bits.none(patch.size());
    this.upper = Bits.none(patch.size());
    this.lower = Bits.none(patch.size());
    this.tops = new Levels(patch);
    this.bottoms = new Levels(patch);
  }

  /** Moves to just before the slabs of a first site. */
  public void start(int firstVertex) {
    first = firstVertex;
    last = firstVertex;
    ahead = patch.laterNeighbours(firstVertex);
    remaining = Bits.count(ahead);
    Arrays.fill(passed, 0);
  }

  /** Moves to the next last site, if there is one. */
  public boolean next() {
    if (remaining == 0) {
      return false;
    }
    remaining--;
    if (last != first) {
      Bits.add(passed, last);
    }
    int rank = patch.rank(last);
    do {
      last = patch.atRank(++rank);
    } while (!Bits.has(ahead, last));
    patch.splitAlong(first, last, Bits.and(passed, patch.row(last), inside), upper, lower);
    tops.rise(upper, Math.max(first, last));
    bottoms.fall(lower, Math.min(first, last));
    assert tops.size() + bottoms.size() == Bits.count(inside) : "each site is on one level";
    return true;
  }

  /** Returns whether each half is a clique. In the plane it always is; on the ellipsoid, nearly. */
  public boolean isStraight() {
    return patch.memberWithAMiss(upper) < 0 && patch.memberWithAMiss(lower) < 0;
  }

  /** Returns the weight of a and b, which every clique of the slab holds. */
  long endsWeight() {
    return patch.weight(first) + patch.weight(last);
  }

  /** Reports the cell between a bottom level and a top level as a step. */
  void report(StepSink sink, int bottom, int top, long weight) {
    sink.step(first, last, bottoms.line(bottom), tops.line(top), weight);
  }
}
