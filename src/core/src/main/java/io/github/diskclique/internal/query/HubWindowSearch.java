package io.github.diskclique.internal.query;

import static io.github.diskclique.internal.store.CliqueTree.NODE;
import static io.github.diskclique.internal.store.CliqueTree.ROOT;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.HubBox;
import io.github.diskclique.internal.search.HubSearch;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/** One live search of a window, through the leaves of the hub tree, heaviest first. Used once. */
final class HubWindowSearch {
  // Among large disks, the leaves of a small window have much the same candidates. So once they
  // have had this many, and the window has few times more, it is searched whole.
  private static final int MANY_CANDIDATES = 64;
  private static final double TIMES_THE_CANDIDATES = 3;

  /** In a fuller window, the stored bounds save more than they cost. */
  private static final int MOST_POINTS_WHOLE = 2000;

  private final IndexFile file;
  private final CliqueTree tree;
  private final Window window;
  private final Box hubs;
  private final Deadline deadline;
  private final HubSearch search;
  private final IntHeapPriorityQueue nodes = new IntHeapPriorityQueue(this::heaviestFirst);
  private double points = Double.NaN;

  HubWindowSearch(IndexFile file, Window window, long floor, Deadline deadline) {
    this.file = file;
    this.tree = file.hubs();
    this.window = window;
    this.hubs = HubBounds.hubsOf(file, window);
    this.deadline = deadline;
    this.search = new HubSearch(floor, deadline);
  }

  /** Returns the window's best clique if it is heavier than the floor, or else the empty one. */
  SiteClique run() {
    if (hubs.isEmpty()) {
      return SiteClique.EMPTY;
    }
    if (tree.endOfRoots() == ROOT) {
      return searchWhole(Long.MAX_VALUE);
    }
    enqueue(ROOT, tree.endOfRoots());
    for (long candidates = 0; !nodes.isEmpty(); ) {
      deadline.check();
      int node = nodes.dequeueInt();
      long weight = tree.weight(node);
      search.searchAbove(weight - 1);
      if (weight <= search.floor()) {
        break;
      } else if (!tree.isLeaf(node)) {
        enqueue(tree.firstChild(node), tree.endOfChildren(node));
      } else if (candidates > MANY_CANDIDATES
          && points() <= Math.min(MOST_POINTS_WHOLE, TIMES_THE_CANDIDATES * candidates)) {
        return searchWhole(weight);
      } else {
        HubBox leaf = HubBox.read(file, window, tree.box(node).intersection(hubs), weight);
        candidates += leaf.count();
        search.add(leaf);
      }
    }
    return search.finish();
  }

  private SiteClique searchWhole(long ceiling) {
    search.add(HubBox.read(file, window, hubs, ceiling));
    return search.finish();
  }

  private void enqueue(int from, int to) {
    for (int node = from; node < to && tree.weight(node) > search.floor(); node += NODE) {
      if (tree.touches(node, hubs.minX(), hubs.minY(), hubs.maxX(), hubs.maxY())) {
        nodes.enqueue(node);
      }
    }
  }

  private int heaviestFirst(int node, int other) {
    return Long.compare(tree.weight(other), tree.weight(node));
  }

  /** Estimates the points in the window, by the share of each tile that it covers. */
  private double points() {
    if (Double.isNaN(points)) {
      CliqueTree tiles = file.tree();
      points = 0;
      tiles.walk(
          node -> {
            Box box = tiles.box(node);
            boolean settled = tiles.isLeaf(node) || hubs.contains(box) || !hubs.intersects(box);
            points += settled ? tiles.pointCount(node) * shareInside(box) : 0;
            return !settled;
          },
          tile -> {});
    }
    return points;
  }

  private double shareInside(Box box) {
    Box part = box.intersection(hubs);
    double area = box.width() * box.height();
    return part.isEmpty() ? 0 : area > 0 ? part.width() * part.height() / area : 1;
  }
}
