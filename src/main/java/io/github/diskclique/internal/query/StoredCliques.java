package io.github.diskclique.internal.query;

import static io.github.diskclique.internal.store.TileTree.NODE;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.TileBlock;
import io.github.diskclique.internal.store.TileTree;
import io.github.diskclique.internal.store.Witness;
import org.jspecify.annotations.Nullable;

/** Looks up the heaviest stored clique inside a rectangle, and recovers its members. */
final class StoredCliques {
  private final IndexFile file;
  private final Metric metric;

  StoredCliques(IndexFile file, Metric metric) {
    this.file = file;
    this.metric = metric;
  }

  /** Returns the weight, and allocates nothing. */
  long weight(double minX, double minY, double maxX, double maxY, @Nullable Witness witness) {
    TileTree tree = file.tree();
    return search(tree, TileTree.ROOT, tree.endOfRoots(), minX, minY, maxX, maxY, 0, witness);
  }

  private long search(
      TileTree tree,
      int from,
      int to,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    long best = floor;
    for (int node = from; node < to && tree.weight(node) > best; node += NODE) {
      if (!tree.sitesTouch(node, minX, minY, maxX, maxY)) {
        continue;
      }
      if (tree.bestFits(node, minX, minY, maxX, maxY)) {
        if (witness != null) {
          witness.foundBestOf(node);
        }
        return tree.weight(node);
      }
      best =
          tree.isTile(node)
              ? file.searchTile(tree.tile(node), minX, minY, maxX, maxY, best, witness)
              : search(
                  tree,
                  tree.firstChild(node),
                  tree.endOfChildren(node),
                  minX,
                  minY,
                  maxX,
                  maxY,
                  best,
                  witness);
    }
    return best;
  }

  /** Returns the members behind a weight that a look-up found. */
  SiteClique recover(Witness witness, long weight, Deadline deadline) {
    if (weight == 0) {
      return SiteClique.EMPTY;
    }
    return switch (witness.kind()) {
      case TILE_BEST -> bestOf(witness.node(), weight, deadline);
      case STEP -> step(witness, weight, deadline);
      case GROUP ->
          inBox(
              witness.tile(),
              file.tile(witness.tile()).group(witness.group()).box(),
              weight,
              deadline);
    };
  }

  private SiteClique bestOf(int node, long weight, Deadline deadline) {
    TileTree tree = file.tree();
    int[] members = file.tile(tree.tile(node)).bestMembers();
    return members.length > 0
        ? new SiteClique(weight, members)
        : inBox(tree.tile(node), tree.bestBox(node), weight, deadline);
  }

  private SiteClique step(Witness step, long weight, Deadline deadline) {
    TileBlock tile = file.tile(step.tile());
    int[] members = tile.wholeStep(step, weight);
    return members != null
        ? new SiteClique(weight, members)
        : SiteSearch.recover(metric, tile.sitesIn(step), weight, deadline);
  }

  /** A box across the antimeridian goes round the globe, so only its part near the tile is read. */
  private SiteClique inBox(int tile, Box box, long weight, Deadline deadline) {
    Sites sites = file.sitesFrom(file.sitesOf(tile).bounds(), metric, Window.of(box));
    return SiteSearch.recover(metric, sites, weight, deadline);
  }
}
