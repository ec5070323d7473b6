package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Window;

/**
 * A tile's own sites together with all that could follow them in a clique.
 *
 * @param own the vertices of the tile's own sites, in the tile's order
 */
record Halo(Patch patch, int[] own) {
  static Halo of(Tiling tiling, Metric metric, int tile) {
    Patch patch = Patch.of(metric, tiling.sitesFrom(tiling.box(tile), metric, Window.EVERYTHING));
    int firstSite = tiling.contents().firstSite(tile);
    int[] own = new int[tiling.contents().sitesIn(tile)];
    for (int vertex = 0; vertex < patch.size(); vertex++) {
      int place = patch.site(vertex) - firstSite;
      if (place >= 0 && place < own.length) {
        own[place] = vertex;
      }
    }
    return new Halo(patch, own);
  }
}
