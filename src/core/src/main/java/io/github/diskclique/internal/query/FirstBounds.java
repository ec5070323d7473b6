package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.search.BestFirst;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.Cell;
import io.github.diskclique.internal.search.FirstsCell;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.FirstBlock;
import io.github.diskclique.internal.store.IndexFile;

/**
 * The bounds of an index with a third axis. Each site has the best clique that begins at it, and
 * each node of the tile tree the weight of the heaviest beneath it.
 */
final class FirstBounds implements Bounds {
  private final IndexFile file;

  FirstBounds(IndexFile file) {
    this.file = file;
  }

  @Override
  public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
    return BY_WEIGHT.lookUp(hubs, window, floor, scope);
  }

  @Override
  public void addFirsts(Scope scope, BestFirst out) {
    file.checkUnchanged();
    boolean areMostUnsolved =
        file.header().coverage().unsolvedSites() > file.contents().siteCount() / 2;
    if (areMostUnsolved && FirstsCell.areAllNearInTime(scope)) {
      FirstsCell.addAll(scope, out);
    } else {
      open(CliqueTree.ROOT, file.tree().endOfRoots(), scope, out);
    }
  }

  /**
   * Goes down some siblings, heaviest first, for as long as nothing in the queue outweighs them.
   */
  private void open(int from, int to, Scope scope, BestFirst out) {
    CliqueTree tree = file.tree();
    Area area = scope.area();
    Box window = area.bounds();
    Period period = file.disks().axes().haveSpan() ? scope.source().times() : Period.ALWAYS;
    for (int node = from; node < to; node += CliqueTree.NODE) {
      if (!period.intersects(tree.times(node)) || !area.mayIntersect(tree.box(node))) {
        continue;
      }
      if (node > from && tree.weight(node) <= out.rival()) {
        out.add(new Siblings(this, node, to, tree.weight(node)));
        return;
      }
      if (tree.isLeaf(node)) {
        int tile = tree.leaf(node);
        FirstBlock firsts = file.firsts(tile);
        Box cut = window.contains(tree.box(node)) ? Box.EVERYTHING : window;
        Period part = period.contains(tree.times(node)) ? Period.ALWAYS : period;
        long bound = firsts.heaviest(file.placesIn(tile, cut, part));
        out.add(new FirstsCell(tile, bound, new Stored(firsts)));
      } else {
        open(tree.firstChild(node), tree.endOfChildren(node), scope, out);
      }
    }
  }

  /** The cliques that begin beneath a node, or beneath its lighter siblings. */
  private record Siblings(FirstBounds bounds, int from, int to, long bound) implements Cell {
    @Override
    public void step(Scope scope, long floor, BestFirst out) {
      bounds.open(from, to, scope, out);
    }
  }

  private record Stored(FirstBlock block) implements FirstsCell.Stored {
    @Override
    public long bound(int site) {
      return block.bound(site);
    }

    @Override
    public int[] members(int site) {
      return block.members(site);
    }
  }
}
