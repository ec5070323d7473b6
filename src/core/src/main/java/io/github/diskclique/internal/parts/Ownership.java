package io.github.diskclique.internal.parts;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.IndexFile;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Which sites of a part's file are in its core, and the rank of each among those. Only the tiles
 * along the core's edge are read to find out. Immutable.
 */
final class Ownership {
  static final int NOT_OWNED = -1;

  private final IndexFile file;
  private final Box core;
  private final int tileSize;

  /** For each tile, a bit for each of its sites that is owned. */
  private final long[] owned;

  /** For each tile, how many sites the earlier ones own; and last, how many all do. */
  private final int[] ranks;

  /** The owned points beneath each node of the tile tree that has others too. */
  private final Int2IntMap edgeCounts = new Int2IntOpenHashMap();

  Ownership(IndexFile file, Box core) {
    this.file = file;
    this.core = core;
    Contents contents = file.contents();
    this.tileSize = contents.tileSize();
    this.owned = new long[contents.tileCount()];
    Arrays.setAll(owned, tile -> -1L >>> (Long.SIZE - contents.sitesIn(tile)));
    countPoints(CliqueTree.ROOT, file.tree().endOfRoots());
    this.ranks = Runs.ofLengths(owned.length, tile -> Long.bitCount(owned[tile]));
  }

  int siteCount() {
    return ranks[owned.length];
  }

  /** Returns the rank of one of the file's sites, or {@link #NOT_OWNED}. */
  int rankOf(int site) {
    int tile = site / tileSize;
    long bit = 1L << (site % tileSize);
    return (owned[tile] & bit) == 0
        ? NOT_OWNED
        : ranks[tile] + Long.bitCount(owned[tile] & (bit - 1));
  }

  /** Returns the file's number for the owned site of this rank. */
  int siteAt(int rank) {
    int tile = Runs.holding(ranks, rank);
    long bits = owned[tile];
    for (int skipped = ranks[tile]; skipped < rank; skipped++) {
      bits &= bits - 1;
    }
    return tile * tileSize + Long.numberOfTrailingZeros(bits);
  }

  /** Walks the file's tree as if it had no margin. */
  void walk(SiteSource.Gate gate, IntConsumer tile) {
    file.checkUnchanged();
    CliqueTree tree = file.tree();
    tree.walk(
        node -> {
          Box box = tree.box(node);
          if (core.contains(box)) {
            return gate.opens(Extent.of(box), tree.pointCount(node));
          }
          int points = edgeCounts.get(node);
          return points > 0 && gate.opens(Extent.of(box.intersection(core)), points);
        },
        tile);
  }

  private int countPoints(int from, int to) {
    CliqueTree tree = file.tree();
    int total = 0;
    for (int node = from; node < to; node += CliqueTree.NODE) {
      int points = tree.pointCount(node);
      if (!core.contains(tree.box(node))) {
        points =
            tree.isLeaf(node)
                ? readEdge(tree.leaf(node))
                : countPoints(tree.firstChild(node), tree.endOfChildren(node));
        edgeCounts.put(node, points);
      }
      total += points;
    }
    return total;
  }

  /** Notes which sites of a tile are owned, and returns how many points they hold. */
  private int readEdge(int tile) {
    int[] points = {0};
    owned[tile] = 0;
    for (int site : file.sitesIn(tile, SiteFilter.of(core)).numbers()) {
      owned[tile] |= 1L << (site % tileSize);
      file.forEachPoint(site, (point, weight) -> points[0]++);
    }
    return points[0];
  }
}
