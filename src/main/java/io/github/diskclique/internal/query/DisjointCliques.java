package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.TileTree;
import io.github.diskclique.internal.store.Witness;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Lists an area's cliques best first, each a maximum clique of what the earlier ones left.
 *
 * <p>Every tile that may have a first site in the area is in one of two queues: bounded, or solved
 * with a clique in hand. Work goes to the highest bound, cheapest step first, until a solved clique
 * is at least as heavy. So a tile is searched only if the area's edge, or an earlier clique, has
 * cut its best stored clique. Not thread-safe.
 */
public final class DisjointCliques {
  private static final int KEPT_SEARCHES = 64;

  /** What is to be done next with a node of the tile tree. */
  private enum Stage {
    OPEN,
    RECOVER,
    SEARCH
  }

  /** A node, and a weight that no remaining clique which begins beneath it exceeds. */
  private static final class Entry {
    final int node;
    long bound;
    Stage stage = Stage.OPEN;
    final Witness witness = new Witness();
    SiteClique clique = SiteClique.EMPTY;

    Entry(int node, long bound) {
      this.node = node;
      this.bound = bound;
    }
  }

  private record KeptSearch(int node, SiteSearch search) {}

  private static final Comparator<Entry> HEAVIEST_FIRST =
      (a, b) ->
          a.bound != b.bound ? Long.compare(b.bound, a.bound) : Integer.compare(b.node, a.node);

  private final IndexFile file;
  private final TileTree tree;
  private final Metric metric;
  private final StoredCliques stored;
  private final Area area;
  private final Box bounds;
  private final Deadline deadline;
  private final Queue<Entry> bounded = new PriorityQueue<>(HEAVIEST_FIRST);
  private final Queue<Entry> solved = new PriorityQueue<>(HEAVIEST_FIRST);
  private final IntSet taken = new IntOpenHashSet();
  private final @Nullable KeptSearch[] searches = new KeptSearch[KEPT_SEARCHES];

  DisjointCliques(IndexFile file, Metric metric, Area area, Deadline deadline) {
    this.file = file;
    this.tree = file.tree();
    this.metric = metric;
    this.stored = new StoredCliques(file, metric);
    this.area = area;
    this.bounds = area.bounds();
    this.deadline = deadline;
    enqueue(TileTree.ROOT, tree.endOfRoots());
  }

  /** Leaves a clique's sites out of all later cliques. */
  public void take(SiteClique clique) {
    for (int site : clique.sites()) {
      taken.add(site);
    }
  }

  /** Returns the best clique of the sites not yet taken, which is empty when none is left. */
  public SiteClique best() {
    while (true) {
      deadline.check();
      Entry leader = solved.peek();
      Entry rival = bounded.peek();
      if (leader != null && isAnyTaken(leader.clique)) {
        requeue(solved.remove(), Stage.SEARCH, leader.bound);
      } else if (rival == null || (leader != null && leader.bound >= rival.bound)) {
        return leader == null ? SiteClique.EMPTY : leader.clique;
      } else {
        refine(bounded.remove(), leader == null ? 0 : leader.bound);
      }
    }
  }

  private void refine(Entry entry, long leadingWeight) {
    try {
      advance(entry, leadingWeight);
    } catch (RuntimeException stopped) {
      // A caller may ask again after an interrupt, and must not then miss this tile.
      bounded.add(entry);
      throw stopped;
    }
  }

  private void advance(Entry entry, long leadingWeight) {
    switch (entry.stage) {
      case OPEN -> open(entry);
      case RECOVER -> recover(entry);
      // Later rounds would repeat a search that only showed the tile to be under the leader.
      case SEARCH -> search(entry, taken.isEmpty() ? leadingWeight : 0);
    }
  }

  private void enqueue(int from, int to) {
    for (int node = from; node < to; node += TileTree.NODE) {
      if (area.mayIntersect(tree.siteBox(node))) {
        bounded.add(new Entry(node, tree.weight(node)));
      }
    }
  }

  /** Bounds a tile by its heaviest stored clique in the area's box. */
  private void open(Entry entry) {
    int node = entry.node;
    if (!tree.isTile(node)) {
      enqueue(tree.firstChild(node), tree.endOfChildren(node));
    } else if (bounds.contains(tree.bestBox(node))) {
      entry.witness.foundBestOf(node);
      recover(entry);
    } else {
      long weight =
          file.searchTile(
              tree.tile(node),
              bounds.minX(),
              bounds.minY(),
              bounds.maxX(),
              bounds.maxY(),
              0,
              entry.witness);
      long live = tree.liveWeight(node);
      requeue(entry, weight >= live ? Stage.RECOVER : Stage.SEARCH, Math.max(weight, live));
    }
  }

  private void recover(Entry entry) {
    SiteClique clique = stored.recover(entry.witness, entry.bound, deadline);
    if (!isAnyTaken(clique) && Arrays.stream(clique.sites()).allMatch(this::isInArea)) {
      solve(entry, clique);
    } else {
      requeue(entry, Stage.SEARCH, entry.bound);
    }
  }

  private void search(Entry entry, long floor) {
    SiteBlock own = file.sitesOf(tree.tile(entry.node));
    SiteSearch search = searchFor(entry.node);
    if (!taken.isEmpty()) {
      search.exclude(taken::contains);
    }
    SiteClique clique = search.best(own::holds, floor, entry.bound);
    if (clique == null) {
      requeue(entry, Stage.SEARCH, floor);
    } else {
      solve(entry, clique);
    }
  }

  /** A tile is often searched again after its clique is taken, so recent searches are kept. */
  private SiteSearch searchFor(int node) {
    int slot = tree.tile(node) % KEPT_SEARCHES;
    KeptSearch kept = searches[slot];
    if (kept == null || kept.node != node) {
      Box firsts = tree.siteBox(node).intersection(bounds);
      kept =
          new KeptSearch(
              node, new SiteSearch(metric, file.sitesFrom(firsts, metric, area), deadline));
      searches[slot] = kept;
    }
    return kept.search;
  }

  private void solve(Entry entry, SiteClique clique) {
    entry.clique = clique;
    entry.bound = clique.weight();
    solved.add(entry);
  }

  private void requeue(Entry entry, Stage stage, long bound) {
    entry.stage = stage;
    entry.bound = bound;
    if (bound > 0) {
      bounded.add(entry);
    }
  }

  private boolean isAnyTaken(SiteClique clique) {
    for (int site : clique.sites()) {
      if (taken.contains(site)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInArea(int site) {
    SiteBlock block = file.blockOfSite(site);
    return area.contains(block.x(site), block.y(site));
  }
}
