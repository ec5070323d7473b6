package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.ComplementFlow;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.matching.SlabSolver;
import io.github.diskclique.internal.work.Deadline;

/**
 * The sweep of section 4 of Keil and Mondal. Phase one raises the top line and inserts upper sites.
 * At each stop, phase two raises the bottom line and deletes lower sites from a copy of the flow.
 * With unit weights each update costs at most one alternating-path search, so a slab of n sites
 * takes O(n²) of them.
 */
public final class TwoPhaseSweep extends Sweep {
  private final Patch patch;
  private final ComplementFlow phaseOne;
  private final ComplementFlow phaseTwo;
  private final SlabSolver solver;

  // S by bottom level, for the present top line and for the one before it.
  private long[] row;
  private long[] previousRow;

  public TwoPhaseSweep(Patch patch) {
    super(patch);
    this.patch = patch;
    this.phaseOne = new ComplementFlow(patch);
    this.phaseTwo = new ComplementFlow(patch);
    this.solver = new SlabSolver(patch, Deadline.NONE);
    this.row = new long[patch.size()];
    this.previousRow = new long[patch.size()];
  }

  @Override
  public long searches() {
    return phaseOne.searches() + phaseTwo.searches() + solver.searches();
  }

  @Override
  boolean sweepSlab(StepSink sink) {
    Levels tops = slab.tops;
    boolean straight = slab.isStraight();
    long total = slab.endsWeight() + patch.weight(slab.lower);
    phaseOne.start(slab.lower);
    for (int top = 0; top < tops.count(); top++) {
      if (straight) {
        for (int i = tops.start(top); i < tops.start(top + 1); i++) {
          phaseOne.addUpper(tops.vertex(i));
        }
        total += tops.weight(top);
        raiseBottomLine(total);
      } else {
        solveEachCell(top);
      }
      reportSteps(top, sink);
    }
    return true;
  }

  private void raiseBottomLine(long wholeWeight) {
    Levels bottoms = slab.bottoms;
    long total = wholeWeight;
    phaseTwo.copyFrom(phaseOne);
    for (int bottom = bottoms.count() - 1; bottom > 0; bottom--) {
      row[bottom] = total - phaseTwo.value();
      for (int i = bottoms.start(bottom); i < bottoms.start(bottom + 1); i++) {
        phaseTwo.removeLower(bottoms.vertex(i));
      }
      total -= bottoms.weight(bottom);
    }
    row[0] = total - phaseTwo.value();
  }

  /** A table must have every cell, even of a slab that the ellipsoid has bent. */
  private void solveEachCell(int top) {
    Incumbent best = new Incumbent(0, Long.MAX_VALUE);
    for (int bottom = 0; bottom < slab.bottoms.count(); bottom++) {
      solver.solve(outTo(slab.tops, top), outTo(slab.bottoms, bottom), best);
      row[bottom] = slab.endsWeight() + best.weight();
    }
  }

  private long[] outTo(Levels levels, int level) {
    long[] vertices = Bits.none(patch.size());
    for (int i = 0; i < levels.start(level + 1); i++) {
      Bits.add(vertices, levels.vertex(i));
    }
    return vertices;
  }

  private void reportSteps(int top, StepSink sink) {
    for (int bottom = 0; bottom < slab.bottoms.count(); bottom++) {
      assert (top == 0 || row[bottom] >= previousRow[bottom])
              && (bottom == 0 || row[bottom] >= row[bottom - 1])
          : "moving a line outward never lowers S";
      boolean needsTop = top == 0 || row[bottom] > previousRow[bottom];
      boolean needsBottom = bottom == 0 || row[bottom] > row[bottom - 1];
      if (needsTop && needsBottom) {
        slab.report(sink, bottom, top, row[bottom]);
      }
    }
    long[] reused = previousRow;
    previousRow = row;
    row = reused;
  }
}
