package io.github.diskclique.internal.parts;

import static io.github.diskclique.internal.store.CliqueTree.NODE;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.query.WindowLookup;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;

/**
 * Answers a rectangle as the greatest answer of the parts whose cores it touches. The manifest
 * settles a part that cannot win, or whose best clique is inside, without opening it.
 */
final class FolderLookup implements WindowLookup {
  private final IndexFolder folder;
  private final CliqueTree tree;

  FolderLookup(IndexFolder folder) {
    this.folder = folder;
    this.tree = folder.tree();
  }

  @Override
  public long weight(double minX, double minY, double maxX, double maxY, SearchSettings settings) {
    // Given the settings, each part would start a clock of its own.
    return settings.timeout() == null
        ? weight(CliqueTree.ROOT, tree.endOfRoots(), minX, minY, maxX, maxY, 0, settings)
        : new Leader(new Box(minX, minY, maxX, maxY), settings.start()).clique.weight();
  }

  @Override
  public SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline) {
    Leader leader = new Leader(new Box(minX, minY, maxX, maxY), deadline);
    return leader.clique.weight() == 0
        ? leader.clique
        : folder.renumber(leader.part, leader.clique);
  }

  private long weight(
      int from,
      int to,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      SearchSettings settings) {
    long best = floor;
    for (int node = from; node < to && tree.weight(node) > best; node += NODE) {
      if (!tree.touches(node, minX, minY, maxX, maxY)) {
        continue;
      }
      if (tree.bestFits(node, minX, minY, maxX, maxY)) {
        return tree.weight(node);
      }
      best =
          tree.isLeaf(node)
              ? Math.max(
                  best,
                  folder.part(tree.leaf(node)).windows.weight(minX, minY, maxX, maxY, settings))
              : weight(
                  tree.firstChild(node),
                  tree.endOfChildren(node),
                  minX,
                  minY,
                  maxX,
                  maxY,
                  best,
                  settings);
    }
    return best;
  }

  /** The part with a window's best clique, and that clique in the part's own numbers. */
  private final class Leader {
    private final Box window;
    private final Deadline deadline;
    private SiteClique clique = SiteClique.EMPTY;
    private int part;

    Leader(Box window, Deadline deadline) {
      this.window = window;
      this.deadline = deadline;
      visit(CliqueTree.ROOT, tree.endOfRoots());
    }

    private void visit(int from, int to) {
      for (int node = from; node < to && tree.weight(node) > clique.weight(); node += NODE) {
        if (!tree.touches(node, window.minX(), window.minY(), window.maxX(), window.maxY())) {
          continue;
        }
        if (tree.isLeaf(node)
            || tree.bestFits(node, window.minX(), window.minY(), window.maxX(), window.maxY())) {
          ask(tree.leaf(node));
        } else {
          visit(tree.firstChild(node), tree.endOfChildren(node));
        }
      }
    }

    private void ask(int rival) {
      SiteClique found =
          folder
              .part(rival)
              .windows
              .best(window.minX(), window.minY(), window.maxX(), window.maxY(), deadline);
      if (found.weight() > clique.weight()) {
        clique = found;
        part = rival;
      }
    }
  }
}
