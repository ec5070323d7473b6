package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.points.TileTree;
import io.github.diskclique.internal.points.TileTree.Node;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.Contents;
import java.util.stream.IntStream;

/**
 * A tile's own sites together with all that could follow them in a clique. It is all that building
 * the tile needs to know of the other tiles.
 */
record Halo(Disks disks, Sites own, Sites all) {
  static Halo of(Tiling tiling, int tile) {
    Sites own = tiling.sitesIn(tile, SiteFilter.EVERYTHING);
    return new Halo(tiling.disks(), own, tiling.sitesIn(filter(tiling, tile)));
  }

  /** Returns at least the size of each tile's halo, counted in a tree with no site read. */
  static int[] sizes(Tiling tiling, Contents contents) {
    TileTree sites =
        new TileTree(
            IntStream.range(0, contents.tileCount())
                .mapToObj(
                    t -> Node.leaf(t, Extent.of(tiling.extent(t).box()), 0, contents.sitesIn(t)))
                .toList());
    return IntStream.range(0, contents.tileCount())
        .map(tile -> (int) sites.weightIn(filter(tiling, tile)))
        .toArray();
  }

  /** Returns what catches a tile's halo. */
  static SiteFilter filter(Tiling tiling, int tile) {
    return SiteFilter.from(tiling.disks(), tiling.extent(tile).box(), Window.EVERYTHING);
  }

  /** Returns the place in the tile of one of its own sites, and otherwise -1. */
  int placeOf(int site) {
    return own.spansNumber(site) ? site - own.number(0) : -1;
  }
}
