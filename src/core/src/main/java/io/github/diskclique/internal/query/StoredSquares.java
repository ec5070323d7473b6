package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Squares;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SheetBlock;
import io.github.diskclique.internal.store.StoredSheets;
import io.github.diskclique.internal.store.Witness;
import io.github.diskclique.internal.work.Deadline;
import org.jspecify.annotations.Nullable;

/** Looks up the heaviest square inside a window that squares fit in, and recovers its members. */
final class StoredSquares {
  private final IndexFile file;
  private final Squares squares;
  private final StoredSheets sheets;
  private final TreeLookup.LeafReader reader;

  StoredSquares(IndexFile file) {
    this.file = file;
    this.squares = new Squares(file.disks(), file.bounds());
    this.sheets = file.sheets();
    this.reader = sheets::lookUp;
  }

  /**
   * Returns the greater of the floor and the best square, or {@link SheetBlock#UNSETTLED} if they
   * do not fit in the window. It allocates nothing.
   */
  long weight(
      double minX, double minY, double maxX, double maxY, long floor, @Nullable Witness witness) {
    return squares.fitIn(minX, minY, maxX, maxY)
        ? TreeLookup.weight(sheets.tree(), reader, minX, minY, maxX, maxY, floor, witness)
        : SheetBlock.UNSETTLED;
  }

  /** Returns whether the squares answer for every clique that begins in a tile. */
  boolean cover(int tile) {
    return sheets.cover(tile);
  }

  /** Returns the members behind a weight that a look-up found in this window. */
  SiteClique recover(Witness witness, long weight, Box window, Deadline deadline) {
    if (witness.kind() == Witness.Kind.NODE) {
      return new SiteClique(weight, sheets.bestMembers(sheets.tree().leaf(witness.node())));
    }
    Sites sites = file.sitesIn(Catchment.of(sheets.square(witness).intersection(window)));
    return SiteSearch.recover(file.disks(), sites, weight, deadline);
  }
}
