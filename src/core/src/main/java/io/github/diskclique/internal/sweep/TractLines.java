package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;

/** The lines that still matter in a tract: its own edges, and those of its unsettled sites. */
final class TractLines {
  private final Tract tract;

  // Counted from the tract's own left and bottom.
  private final long[] columns;
  private final long[] rows;

  TractLines(Tract tract) {
    this.tract = tract;
    this.columns = Bits.none(tract.right() - tract.left() + 1);
    this.rows = Bits.none(tract.top() - tract.bottom() + 1);
    add(tract);
  }

  void add(Tract presence) {
    Tract inside = presence.within(tract);
    Bits.add(columns, inside.left() - tract.left());
    Bits.add(columns, inside.right() - tract.left());
    Bits.add(rows, inside.bottom() - tract.bottom());
    Bits.add(rows, inside.top() - tract.bottom());
  }

  int[] columns() {
    return list(columns, tract.left());
  }

  int[] rows() {
    return list(rows, tract.bottom());
  }

  /** Returns the same part of the tract, counted in these lines alone. */
  Tract regrid(Tract presence) {
    Tract inside = presence.within(tract);
    return new Tract(
        Bits.countBelow(columns, inside.left() - tract.left()),
        Bits.countBelow(columns, inside.right() - tract.left()),
        Bits.countBelow(rows, inside.bottom() - tract.bottom()),
        Bits.countBelow(rows, inside.top() - tract.bottom()));
  }

  private static int[] list(long[] lines, int origin) {
    int[] listed = Bits.toArray(lines);
    for (int i = 0; i < listed.length; i++) {
      listed[i] += origin;
    }
    return listed;
  }
}
