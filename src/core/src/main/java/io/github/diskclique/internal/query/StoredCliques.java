package io.github.diskclique.internal.query;

import static io.github.diskclique.internal.store.CliqueTree.NODE;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.TileBlock;
import io.github.diskclique.internal.store.Witness;
import io.github.diskclique.internal.work.Deadline;
import org.jspecify.annotations.Nullable;

/** Looks up the heaviest stored clique inside a rectangle, and recovers its members. */
final class StoredCliques {
  private final IndexFile file;
  private final TreeLookup.LeafReader tiles;

  StoredCliques(IndexFile file) {
    this.file = file;
    this.tiles = file::lookUp;
  }

  /** Returns the weight, and allocates nothing. */
  long weight(double minX, double minY, double maxX, double maxY, @Nullable Witness witness) {
    return TreeLookup.weight(file.tree(), tiles, minX, minY, maxX, maxY, 0, witness);
  }

  /** Returns the members behind a weight that a look-up found. */
  SiteClique recover(Witness witness, long weight, Deadline deadline) {
    if (weight == 0) {
      return SiteClique.EMPTY;
    }
    return switch (witness.kind()) {
      case NODE -> bestOf(witness.node(), weight, deadline);
      case STEP -> step(witness, weight, deadline);
      case BUNDLE ->
          inBox(
              witness.leaf(),
              file.tile(witness.leaf()).bundles().get(witness.bundle()).box(),
              weight,
              deadline);
      case SQUARE -> throw new IllegalStateException("a tile holds no squares");
    };
  }

  private SiteClique bestOf(int node, long weight, Deadline deadline) {
    CliqueTree tree = file.tree();
    int[] members = file.tile(tree.leaf(node)).bestMembers();
    return members.length > 0
        ? new SiteClique(weight, members)
        : inBox(tree.leaf(node), tree.bestBox(node), weight, deadline);
  }

  private SiteClique step(Witness step, long weight, Deadline deadline) {
    TileBlock tile = file.tile(step.leaf());
    int[] members = tile.wholeStep(step, weight);
    return members != null
        ? new SiteClique(weight, members)
        : SiteSearch.recover(file.disks(), tile.sitesIn(step), weight, deadline);
  }

  /** A box across the antimeridian goes round the globe, so only its part near the tile is read. */
  private SiteClique inBox(int tile, Box box, long weight, Deadline deadline) {
    Sites own = file.sitesIn(tile, Catchment.EVERYTHING);
    Sites sites = file.sitesIn(Catchment.from(file.disks(), own, Window.of(box)));
    return SiteSearch.recover(file.disks(), sites, weight, deadline);
  }
}
