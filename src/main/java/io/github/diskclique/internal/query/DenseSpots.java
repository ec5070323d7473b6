package io.github.diskclique.internal.query;

import static io.github.diskclique.internal.store.TileTree.NODE;

import io.github.diskclique.internal.cache.CellCache;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.LiveGroup;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.TileBlock;
import io.github.diskclique.internal.store.TileTree;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the live groups that a window cuts, for a clique heavier than the best stored one. The
 * result depends only on which sites the window holds, so it can be cached by cell.
 */
final class DenseSpots {
  /** The first sites of a live group that are in the window, and their bounds. */
  private record Cut(long weight, int[] firsts, Box box) {}

  private final IndexFile file;
  private final Metric metric;
  private final @Nullable CellCache cache;

  DenseSpots(IndexFile file, Metric metric, @Nullable CellCache cache) {
    this.file = file;
    this.metric = metric;
    this.cache = cache;
  }

  /** Returns whether a live group over the floor has a site in the window. Allocates nothing. */
  boolean mayBeat(long floor, double minX, double minY, double maxX, double maxY) {
    return mayBeat(TileTree.ROOT, file.tree().endOfRoots(), floor, minX, minY, maxX, maxY);
  }

  private boolean mayBeat(
      int from, int to, long floor, double minX, double minY, double maxX, double maxY) {
    TileTree tree = file.tree();
    for (int node = from; node < to && tree.weight(node) > floor; node += NODE) {
      if (tree.liveWeight(node) > floor
          && tree.sitesTouch(node, minX, minY, maxX, maxY)
          && (tree.isTile(node)
              ? file.hasLiveSite(tree.tile(node), floor, minX, minY, maxX, maxY)
              : mayBeat(
                  tree.firstChild(node),
                  tree.endOfChildren(node),
                  floor,
                  minX,
                  minY,
                  maxX,
                  maxY))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the window's best clique if it is heavier than the floor, or else the empty one. */
  SiteClique improveOn(long floor, Box window, Deadline deadline) {
    if (cache == null) {
      return search(floor, window, deadline);
    }
    Box cell = new CellFinder(file, window).find();
    SiteClique clique = cache.get(cell, deadline);
    if (clique == null) {
      clique = search(floor, window, deadline);
      cache.put(cell, clique);
    }
    return clique;
  }

  /** Takes the heaviest cut group together with its neighbours, which share most of its rows. */
  private SiteClique search(long floor, Box window, Deadline deadline) {
    List<Cut> cuts = new ArrayList<>();
    collect(TileTree.ROOT, file.tree().endOfRoots(), floor, window, cuts);
    cuts.sort(Comparator.comparingLong(cut -> -cut.weight));
    SiteClique best = SiteClique.EMPTY;
    while (!cuts.isEmpty()) {
      deadline.check();
      Cut heaviest = cuts.get(0);
      Window near = metric.reach(heaviest.box);
      IntSet firsts = new IntOpenHashSet();
      Box box = Box.EMPTY;
      for (Cut cut : cuts) {
        if (near.mayIntersect(cut.box)) {
          firsts.addAll(IntList.of(cut.firsts));
          box = box.union(cut.box);
        }
      }
      SiteClique found =
          new SiteSearch(metric, file.sitesFrom(box, metric, Window.of(window)), deadline)
              .best(firsts::contains, Math.max(floor, best.weight()), heaviest.weight);
      best = found == null ? best : found;
      long toBeat = best.weight();
      cuts.removeIf(cut -> cut.weight <= toBeat || near.mayIntersect(cut.box));
    }
    return best;
  }

  private void collect(int from, int to, long floor, Box window, List<Cut> into) {
    TileTree tree = file.tree();
    for (int node = from; node < to; node += NODE) {
      if (tree.liveWeight(node) <= floor || !window.intersects(tree.siteBox(node))) {
        continue;
      }
      if (tree.isTile(node)) {
        collectTile(tree.tile(node), floor, window, into);
      } else {
        collect(tree.firstChild(node), tree.endOfChildren(node), floor, window, into);
      }
    }
  }

  private void collectTile(int tile, long floor, Box window, List<Cut> into) {
    TileBlock block = file.tile(tile);
    SiteBlock sites = file.sitesOf(tile);
    for (int index = 0; index < block.groupCount(); index++) {
      LiveGroup group = block.group(index);
      if (group.weight() > floor) {
        Sites firsts = new Sites();
        sites.collect(group.sites(), window, firsts);
        if (firsts.size() > 0) {
          into.add(new Cut(group.weight(), firsts.numbers(), firsts.bounds()));
        }
      }
    }
  }
}
