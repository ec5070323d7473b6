package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.Incumbent;
import io.github.diskclique.internal.search.LiveSearch;
import io.github.diskclique.internal.search.Workers;
import io.github.diskclique.internal.store.IdBlock;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.TileTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.function.ObjLongConsumer;

/**
 * Finds, for every point of an area, the weight of the best clique that holds it. That is the best
 * clique among its neighbours; and each one found gives a floor to the sites near it.
 */
final class EachPoint {
  private final IndexFile file;
  private final Metric metric;
  private final Area area;
  private final Deadline deadline;

  /** The leaves of the tile tree that reach into the area. */
  private final IntList leaves = new IntArrayList();

  EachPoint(IndexFile file, Metric metric, Area area, Deadline deadline) {
    this.file = file;
    this.metric = metric;
    this.area = area;
    this.deadline = deadline;
    file.forEachTile(area.bounds(), area, leaves::add);
  }

  /** Solves on all cores, and only then reports the points, in input order. */
  <T> void report(PointReader.Factory<T> factory, ObjLongConsumer<T> action) {
    int tileSize = file.contents().tileSize();
    long[][] weights = new long[leaves.size()][];
    // A point's number, above its site's place among the sites of the leaves.
    LongList order = new LongArrayList();
    Workers.run(
        Runtime.getRuntime().availableProcessors(),
        leaves.size(),
        this::solveTile,
        (leaf, tileWeights) -> {
          weights[leaf] = tileWeights;
          SiteBlock block = blockOf(leaf);
          for (int place = 0; place < tileWeights.length; place++) {
            int site = block.firstSite() + place;
            int end = tileWeights[place] == 0 ? 0 : block.firstSlot(site + 1);
            for (int slot = block.firstSlot(site); slot < end; slot++) {
              order.add((long) block.point(slot) << 32 | (leaf * tileSize + place));
            }
          }
        });
    long[] sorted = order.toLongArray();
    Arrays.sort(sorted);
    IdBlock.Reader ids = file.ids();
    // Each stack is stored in input order, so its points come up one after another.
    int[] reported = new int[leaves.size() * tileSize];
    for (long entry : sorted) {
      int leaf = (int) entry / tileSize;
      int place = (int) entry % tileSize;
      SiteBlock block = blockOf(leaf);
      int site = block.firstSite() + place;
      int slot = block.firstSlot(site) + reported[(int) entry]++;
      action.accept(PointReader.point(ids, block, site, slot, factory), weights[leaf][place]);
    }
  }

  private SiteBlock blockOf(int leaf) {
    return file.sitesOf(file.tree().tile(leaves.getInt(leaf)));
  }

  /** Returns the weights of a tile's sites, with 0 for those outside the area. */
  private long[] solveTile(int leaf) {
    deadline.check();
    TileTree tree = file.tree();
    SiteBlock own = blockOf(leaf);
    Box box = tree.siteBox(leaves.getInt(leaf)).intersection(area.bounds());
    Patch patch = Patch.flattened(metric, file.sitesAround(box, metric, area));
    LiveSearch search = new LiveSearch(patch, deadline);
    long[] weights = new long[own.endSite() - own.firstSite()];
    long[] unsolved = patch.verticesWhere(own::holds);
    long[] floors = new long[patch.size()];
    long[] soFar = Bits.none(patch.size());
    for (int rank = 0; rank < patch.size(); rank++) {
      int vertex = patch.atRank(rank);
      Bits.add(soFar, vertex);
      if (Bits.has(unsolved, vertex)) {
        Bits.remove(unsolved, vertex);
        Incumbent best = new Incumbent(floors[vertex], Long.MAX_VALUE);
        search.improve(soFar, patch.row(vertex), best);
        weights[patch.site(vertex) - own.firstSite()] = best.weight();
        long[] clique = best.vertices();
        if (clique != null) {
          raise(floors, patch, clique, Bits.and(unsolved, patch.row(vertex), unsolved.clone()));
        }
      }
    }
    return weights;
  }

  /** A site and the members that it meets are a clique too. */
  private static void raise(long[] floors, Patch patch, long[] clique, long[] vertices) {
    long[] joined = Bits.none(patch.size());
    for (int vertex : Bits.toArray(vertices)) {
      Bits.add(Bits.and(clique, patch.row(vertex), joined), vertex);
      floors[vertex] = Math.max(floors[vertex], patch.weight(joined));
    }
  }
}
