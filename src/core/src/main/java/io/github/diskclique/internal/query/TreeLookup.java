package io.github.diskclique.internal.query;

import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.Witness;
import org.jspecify.annotations.Nullable;

/**
 * Finds the heaviest stored clique inside a rectangle, by walking a {@link CliqueTree} heaviest
 * node first. It leaves a node that cannot win, stops at one whose best clique is inside, and reads
 * a leaf that the window cuts. It allocates nothing, so its state travels as arguments.
 */
final class TreeLookup {
  /** Returns the greater of the floor and a leaf's heaviest clique inside the window. */
  interface LeafReader {
    long lookUp(
        int leaf,
        double minX,
        double minY,
        double maxX,
        double maxY,
        long floor,
        @Nullable Witness witness);
  }

  private TreeLookup() {}

  /** Returns the greater of the floor and the heaviest clique inside the window. */
  static long weight(
      CliqueTree tree,
      LeafReader leaves,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    return walk(
        tree, leaves, CliqueTree.ROOT, tree.endOfRoots(), minX, minY, maxX, maxY, floor, witness);
  }

  private static long walk(
      CliqueTree tree,
      LeafReader leaves,
      int from,
      int to,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    long best = floor;
    for (int node = from; node < to && tree.weight(node) > best; node += CliqueTree.NODE) {
      if (!tree.touches(node, minX, minY, maxX, maxY)) {
        continue;
      }
      if (tree.bestFits(node, minX, minY, maxX, maxY)) {
        if (witness != null) {
          witness.foundBestOf(node);
        }
        return tree.weight(node);
      }
      best =
          tree.isLeaf(node)
              ? leaves.lookUp(tree.leaf(node), minX, minY, maxX, maxY, best, witness)
              : walk(
                  tree,
                  leaves,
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
}
