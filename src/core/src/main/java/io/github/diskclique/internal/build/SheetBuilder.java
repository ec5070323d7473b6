package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Squares;
import io.github.diskclique.internal.store.SheetWriter;
import io.github.diskclique.internal.sweep.SheetSweep;
import io.github.diskclique.internal.work.Deadline;
import java.nio.ByteBuffer;

/** Builds one sheet, as a pure function of the sites that its squares hold. */
final class SheetBuilder {
  /** A sheet's block, and what the tree needs to know of it. */
  record BuiltSheet(ByteBuffer block, Box touched, long weight, Box bestBox) {}

  private SheetBuilder() {}

  /** Returns the sites that any square of the sheet holds. */
  static SiteFilter filter(Squares squares, Squares.SheetKey sheet) {
    return SiteFilter.of(
        Squares.sitesOf(squares.positions(sheet), squares.width(sheet.row()), squares.height()));
  }

  static BuiltSheet build(Disks disks, Squares squares, Squares.SheetKey sheet, Sites sites) {
    Box positions = squares.positions(sheet);
    double width = squares.width(sheet.row());
    Patch patch = Patch.around(sites.get(0), disks, sites, Deadline.NONE);
    SheetSweep sweep = new SheetSweep(patch, positions, width, squares.height());
    SheetWriter writer = new SheetWriter();
    sweep.sweep(writer::add);

    SheetWriter.Peak peak = writer.peak();
    Sites best = patch.sites(sweep.cliqueAt(peak.column(), peak.row(), peak.weight()));
    return new BuiltSheet(
        writer.encode(width, squares.height(), sweep.xs(), sweep.ys(), best.numbers()),
        Squares.touchedBy(positions, width, squares.height()),
        peak.weight(),
        best.bounds());
  }
}
