package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;

/**
 * A tile's own sites together with all that could follow them in a clique. It is all that building
 * the tile needs to know of the other tiles.
 */
record Halo(Disks disks, Sites own, Sites all) {
  static Halo of(SiteSource source, int tile) {
    Sites own = source.sitesIn(tile, SiteFilter.EVERYTHING);
    SiteFilter later = SiteFilter.from(source.disks(), own, Window.EVERYTHING);
    return new Halo(source.disks(), own, source.sitesIn(later));
  }

  /** Returns the place in the tile of one of its own sites, and otherwise -1. */
  int placeOf(int site) {
    return own.spansNumber(site) ? site - own.number(0) : -1;
  }
}
