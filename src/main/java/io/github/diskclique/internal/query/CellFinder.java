package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.TileTree;

/** Snaps a window inward to the bounds of the sites in it, which name its cell of M. */
final class CellFinder {
  private final IndexFile file;
  private final Box window;
  private Box cell = Box.EMPTY;

  CellFinder(IndexFile file, Box window) {
    this.file = file;
    this.window = window;
  }

  Box find() {
    visit(TileTree.ROOT, file.tree().endOfRoots());
    return cell;
  }

  private void visit(int from, int to) {
    TileTree tree = file.tree();
    for (int node = from; node < to; node += TileTree.NODE) {
      Box box = tree.siteBox(node);
      if (!window.intersects(box) || cell.contains(window.intersection(box))) {
        continue;
      }
      if (window.contains(box)) {
        cell = cell.union(box);
      } else if (tree.isTile(node)) {
        Sites sites = new Sites();
        file.sitesOf(tree.tile(node)).collect(window, Window.EVERYTHING, sites);
        cell = cell.union(sites.bounds());
      } else {
        visit(tree.firstChild(node), tree.endOfChildren(node));
      }
    }
  }
}
