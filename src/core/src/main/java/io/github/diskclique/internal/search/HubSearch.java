package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.HubGraph;
import io.github.diskclique.internal.matching.Crown;
import io.github.diskclique.internal.work.Deadline;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds the best clique whose hub is in some {@linkplain HubBox rectangles}. It halves the one with
 * the highest bound, until that has few candidates beyond a clique. Their conflicts are then nearly
 * bipartite, and a flow settles them. Exponential at worst. Not thread-safe.
 */
public final class HubSearch {
  // A rectangle is solved whole when any of these holds. The benchmark is flat near each.
  private static final int FEW_CANDIDATES = 24;
  private static final double TIMES_THE_FLOOR = 1.6;
  private static final double TIMES_THE_CENTRAL = 1.3;

  // A flow among fewer candidates than this is so cheap that fewer of them need be central.
  private static final int SMALL = 1000;
  private static final double SMALL_TIMES_THE_CENTRAL = 1.7;
  private final Queue<HubBox> queue = new PriorityQueue<>(HubSearch::mostPromisingFirst);
  private final Deadline deadline;
  private long floor;
  private SiteClique best = SiteClique.EMPTY;

  /** Starts a search for a clique that is heavier than the floor. */
  public HubSearch(long floor, Deadline deadline) {
    this.floor = floor;
    this.deadline = deadline;
  }

  /**
   * Returns a clique at least as heavy as any whose hub is in a rectangle, or the empty one if none
   * beats the floor.
   */
  public static SiteClique best(HubBox hubs, long floor, Deadline deadline) {
    HubSearch search = new HubSearch(floor, deadline);
    search.add(hubs);
    return search.finish();
  }

  /** Returns the weight to beat. */
  public long floor() {
    return floor;
  }

  public void add(HubBox hubs) {
    if (hubs.depth() > floor) {
      accept(hubs.pierced());
    }
    if (hubs.bound() > floor) {
      queue.add(hubs);
    }
  }

  /** Works until no rectangle that is left could hold a clique over this weight and the floor. */
  public void searchAbove(long weight) {
    while (!queue.isEmpty() && queue.element().bound() > Math.max(weight, floor)) {
      deadline.check();
      HubBox hubs = queue.remove();
      if (hubs.count() <= FEW_CANDIDATES
          || (double) hubs.weight() <= TIMES_THE_FLOOR * (double) floor
          || hubs.isMostlyCentral(
              hubs.count() < SMALL ? SMALL_TIMES_THE_CENTRAL : TIMES_THE_CENTRAL)) {
        solve(hubs);
      } else {
        hubs.halves().forEach(this::add);
      }
    }
  }

  /** Returns the best clique, or the empty one if none beats the first floor. */
  public SiteClique finish() {
    searchAbove(0);
    return best;
  }

  private void solve(HubBox hubs) {
    HubGraph graph = hubs.graph(deadline);
    long[] clique = Bits.none(graph.size());
    long weight = new Crown(graph, deadline).solve(Bits.all(graph.size()), floor, clique);
    if (weight != Crown.NOT_HEAVIER) {
      accept(new SiteClique(weight, graph.siteNumbers(clique)));
    }
  }

  private void accept(SiteClique clique) {
    best = clique;
    floor = clique.weight();
  }

  private static int mostPromisingFirst(HubBox a, HubBox b) {
    return a.bound() != b.bound()
        ? Long.compare(b.bound(), a.bound())
        : Long.compare(b.depth(), a.depth());
  }
}
