package io.github.diskclique.internal.query;

import io.github.diskclique.internal.cache.CellCache;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.Bundle;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the bundles that a window cuts, for a clique heavier than the best stored one. The
 * result depends only on which sites the window holds, so it can be cached by cell.
 */
final class DenseSpots {
  /** The first sites of a bundle that are in the window, and their bounds. */
  private record Cut(long weight, Sites firsts, Box box) {}

  private final IndexFile file;
  private final Disks disks;
  private final @Nullable CellCache cache;

  DenseSpots(IndexFile file, @Nullable CellCache cache) {
    this.file = file;
    this.disks = file.disks();
    this.cache = cache;
  }

  /** Returns whether a bundle over the floor has a site in the window. Allocates nothing. */
  boolean mayBeat(long floor, double minX, double minY, double maxX, double maxY) {
    return mayBeat(CliqueTree.ROOT, file.tree().endOfRoots(), floor, minX, minY, maxX, maxY);
  }

  private boolean mayBeat(
      int from, int to, long floor, double minX, double minY, double maxX, double maxY) {
    CliqueTree tree = file.tree();
    for (int node = from; node < to && tree.weight(node) > floor; node += CliqueTree.NODE) {
      if (tree.liveWeight(node) <= floor || !tree.touches(node, minX, minY, maxX, maxY)) {
        continue;
      }
      if (tree.isLeaf(node)
          ? file.hasLiveSite(tree.leaf(node), floor, minX, minY, maxX, maxY)
          : mayBeat(
              tree.firstChild(node), tree.endOfChildren(node), floor, minX, minY, maxX, maxY)) {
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
    Box cell = cellOf(window);
    SiteClique clique = cache.get(cell, deadline);
    if (clique == null) {
      clique = search(floor, window, deadline);
      cache.put(cell, clique);
    }
    return clique;
  }

  /** Snaps a window inward to the bounds of the sites in it, which name its cell of M. */
  private Box cellOf(Box window) {
    Box[] cell = {Box.EMPTY};
    file.walk(
        (extent, points) -> {
          Box box = extent.box();
          cell[0] = window.contains(box) ? cell[0].union(box) : cell[0];
          return window.intersects(box) && !cell[0].contains(window.intersection(box));
        },
        tile -> cell[0] = cell[0].union(file.sitesIn(tile, Catchment.of(window)).bounds()));
    return cell[0];
  }

  /** Takes the heaviest cut bundle together with its neighbours, which share most of its rows. */
  private SiteClique search(long floor, Box window, Deadline deadline) {
    List<Cut> cuts = cuts(floor, window);
    SiteClique best = SiteClique.EMPTY;
    while (!cuts.isEmpty()) {
      deadline.check();
      Cut heaviest = cuts.get(0);
      Window near = disks.metric().reach(heaviest.box);
      IntSet firsts = new IntOpenHashSet();
      Box box = Box.EMPTY;
      for (Cut cut : cuts) {
        if (near.mayIntersect(cut.box)) {
          firsts.addAll(IntList.of(cut.firsts.numbers()));
          box = box.union(cut.box);
        }
      }
      Sites sites = file.sitesIn(Catchment.from(disks, box, Window.of(window)));
      SiteClique found =
          new SiteSearch(heaviest.firsts.get(0), disks, sites, LocalSearch.Kind.SLAB, deadline)
              .best(firsts::contains, Math.max(floor, best.weight()), heaviest.weight);
      best = found.weight() > 0 ? found : best;
      long toBeat = best.weight();
      cuts.removeIf(cut -> cut.weight <= toBeat || near.mayIntersect(cut.box));
    }
    return best;
  }

  /** Returns the bundles over the floor that have a site in the window, heaviest first. */
  private List<Cut> cuts(long floor, Box window) {
    CliqueTree tree = file.tree();
    List<Cut> cuts = new ArrayList<>();
    tree.walk(
        node -> tree.liveWeight(node) > floor && window.intersects(tree.box(node)),
        tile -> {
          for (Bundle bundle : file.tile(tile).bundles()) {
            if (bundle.weight() > floor) {
              Sites firsts = file.sitesOf(tile).inside(bundle.sites(), window);
              if (firsts.size() > 0) {
                cuts.add(new Cut(bundle.weight(), firsts, firsts.bounds()));
              }
            }
          }
        });
    cuts.sort(Comparator.comparingLong(cut -> -cut.weight));
    return cuts;
  }
}
