package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.matching.Component;

/**
 * Fills the cells of one leaf. Components add up, so each is halved on its own sites' lines alone,
 * and what it settles is added to a table of differences. Used once.
 */
final class LeafSweep {
  /** Renumbering pays for a component that will be halved on more lines than this. */
  private static final int MIN_LINES_TO_RENUMBER = 6;

  private final Tract whole;
  private final int stride;

  /** A cell's weight is the sum of the entries that are neither right of it nor above it. */
  private final long[] differences;

  LeafSweep(int columns, int rows, long settled) {
    this.whole = new Tract(0, columns, 0, rows);
    this.stride = columns + 1;
    this.differences = new long[stride * (rows + 1)];
    differences[0] = settled;
  }

  void add(Tract tract, long weight) {
    differences[tract.bottom() * stride + tract.left()] += weight;
    differences[tract.bottom() * stride + tract.right()] -= weight;
    differences[tract.top() * stride + tract.left()] -= weight;
    differences[tract.top() * stride + tract.right()] += weight;
  }

  /** Adds the best clique of a kernel that has been narrowed to the leaf. */
  void addComponents(Kernel kernel) {
    addComponents(whole, kernel);
  }

  /** Returns the weight of each cell, row by row. */
  long[] weights() {
    int columns = whole.right();
    long[] weights = new long[columns * whole.top()];
    for (int row = 0, cell = 0; row < whole.top(); row++) {
      long along = 0;
      for (int column = 0; column < columns; column++, cell++) {
        along += differences[row * stride + column];
        weights[cell] = along + (row == 0 ? 0 : weights[cell - columns]);
      }
    }
    return weights;
  }

  private void addComponents(Tract tract, Kernel kernel) {
    long[] left = kernel.active();
    while (Bits.count(left) > 0) {
      long[] vertices = Component.removeFrom(left, kernel.graph()).vertices();
      if (Bits.count(vertices) <= 2) {
        addFew(tract, kernel, Bits.toArray(vertices));
      } else {
        halve(tract, kernel.part(vertices));
      }
    }
  }

  /**
   * Adds one site, or two that miss each other: each where it is present, less the lighter where
   * both are.
   */
  private void addFew(Tract tract, Kernel kernel, int[] vertices) {
    Tract both = tract;
    long lighter = Long.MAX_VALUE;
    for (int vertex : vertices) {
      add(kernel.presence()[vertex].within(tract), kernel.graph().weight(vertex));
      both = both.within(kernel.presence()[vertex]);
      lighter = Math.min(lighter, kernel.graph().weight(vertex));
    }
    if (vertices.length == 2 && both.left() < both.right() && both.bottom() < both.top()) {
      add(both, -lighter);
    }
  }

  private void halve(Tract tract, Kernel component) {
    long columns = 0;
    long rows = 0;
    for (int word = 0; word < component.active().length; word++) {
      long optional = component.active()[word] & ~component.sure()[word];
      for (long bits = optional; bits != 0; bits &= bits - 1) {
        Tract present = component.presence()[Bits.lowest(word, bits)];
        columns |= 1L << present.left() | 1L << present.right();
        rows |= 1L << present.bottom() | 1L << present.top();
      }
    }
    columns &= between(tract.left(), tract.right());
    rows &= between(tract.bottom(), tract.top());
    int lineCount = Long.bitCount(columns) + Long.bitCount(rows);
    if (lineCount == 0) {
      add(tract, component.solver().settle(component.active(), component.sure()));
      return;
    }
    Kernel kernel = lineCount >= MIN_LINES_TO_RENUMBER ? component.shrunk(0.5) : component;
    boolean upright = Long.bitCount(columns) >= Long.bitCount(rows);
    int line = median(upright ? columns : rows);
    narrow(tract.before(upright, line), kernel.copy());
    narrow(tract.after(upright, line), kernel);
  }

  private void narrow(Tract tract, Kernel kernel) {
    add(tract, kernel.narrowTo(tract));
    addComponents(tract, kernel);
  }

  /** Returns the lines strictly between two. */
  private static long between(int low, int high) {
    return (1L << high) - (2L << low);
  }

  private static int median(long lines) {
    long upper = lines;
    for (int skipped = Long.bitCount(lines) / 2; skipped > 0; skipped--) {
      upper &= upper - 1;
    }
    return Long.numberOfTrailingZeros(upper);
  }
}
