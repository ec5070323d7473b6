package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.geometry.Rim;
import io.github.diskclique.internal.geometry.RimGraph;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Tangent;
import io.github.diskclique.internal.matching.BranchAndBound;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.matching.WordSearch;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Solves one rectangle of hubs on one graph. A crown settles most of its candidates, and often all.
 * The crown turns any clique into the settled sites and a part of that clique, so what is left can
 * be halved by hubs again, and each flow starts from the last. Used once.
 */
public final class CrownSearch {
  /** Fewer sites than this are branched on sooner than halved. */
  private static final int FEW = 24;

  /** Nor does halving pay below this looseness, which also bounds the depth of the recursion. */
  private static final double LEAST_LOOSENESS = 1.05;

  /** Real data needs a few branches. Rings and lattices can need very many. */
  private static final int MAX_BRANCHES = 2000;

  private final Rim rim;
  private final Graph graph;
  private final BranchAndBound search;
  private final Incumbent best;

  /** Each contested site's vertex, by its index. It is made when it is first needed. */
  private int[] vertices = {};

  private CrownSearch(Rim rim, long maxBranches, Incumbent best, Deadline deadline) {
    this.rim = rim;
    this.graph = new RimGraph(rim, deadline);
    this.search = new BranchAndBound(graph, maxBranches, deadline);
    this.best = best;
  }

  /**
   * Returns a clique at least as heavy as any whose hub is in the rectangle, or the empty one if
   * none beats the floor.
   *
   * @param ceiling it may stop at a clique of this weight
   */
  static SiteClique best(Candidates candidates, long floor, long ceiling, Deadline deadline) {
    if (candidates.count() <= WordSearch.MAX_SIZE) {
      return bestOfFew(candidates, floor);
    }
    Rim rim = candidates.rim();
    if (rim.contested() > RimGraph.MAX_SIZE) {
      return fallBack(candidates, floor, ceiling, deadline);
    }
    IntArrayList members = new IntArrayList(candidates.count());
    for (int place = rim.contested(); place < candidates.count(); place++) {
      members.add(rim.index(place));
    }
    long sure = candidates.pool().weight(members.elements(), members.size());
    Incumbent best = new Incumbent(floor - sure, ceiling - sure);
    // Only equal disks have a polynomial method to fall back on.
    long maxBranches = candidates.disks().arePlain() ? MAX_BRANCHES : Long.MAX_VALUE;
    CrownSearch crowns = new CrownSearch(rim, maxBranches, best, deadline);
    crowns.solve(candidates, Bits.all(rim.contested()), Bits.none(rim.contested()));
    if (crowns.search.hasGivenUp()) {
      return fallBack(candidates, floor, ceiling, deadline);
    }
    long[] chosen = best.vertices();
    if (chosen == null) {
      return SiteClique.EMPTY;
    }
    members.addElements(members.size(), crowns.indexesOf(chosen));
    return SiteClique.of(candidates.pool(), members.toIntArray());
  }

  /** Returns a clique of a known weight, from equal disks in a box that is hardly larger. */
  public static SiteClique recover(Disks disks, Sites sites, long weight, Deadline deadline) {
    Box box = sites.bounds();
    SiteClique clique =
        sites.size() > WordSearch.MAX_SIZE
            ? ThinSearch.best(disks, sites, weight - 1, weight, deadline)
            : null;
    if (clique == null) {
      clique =
          disks.reach().isTooWide(box)
              ? search(disks, sites, weight - 1, weight, deadline)
              : best(Candidates.of(disks, sites, box), weight - 1, weight, deadline);
    }
    if (clique.weight() < weight) {
      throw new IllegalStateException("no clique of weight " + weight + " is where one was stored");
    }
    return clique;
  }

  private static SiteClique bestOfFew(Candidates candidates, long floor) {
    Sites sites = candidates.sites();
    long[] rows = new Tangent(candidates.disks(), sites, candidates.hubs()).rows();
    long members = WordSearch.best(rows, sites.weights(), floor);
    return SiteClique.of(sites, Bits.toArray(new long[] {members}));
  }

  private static SiteClique fallBack(
      Candidates candidates, long floor, long ceiling, Deadline deadline) {
    return search(candidates.disks(), candidates.sites(), floor, ceiling, deadline);
  }

  /** A patch makes its rows as they are needed, and keeps only so many. */
  private static SiteClique search(
      Disks disks, Sites sites, long floor, long ceiling, Deadline deadline) {
    return new SiteSearch(sites.get(0), disks, sites, LocalSearch.Kind.of(disks), deadline)
        .best(site -> true, floor, ceiling);
  }

  private void solve(Candidates candidates, long[] open, long[] taken) {
    if (!best.mayLoseTo(graph.weight(open) + graph.weight(taken))
        || !search.reduce(open, taken, best)) {
      return;
    }
    Candidates odd = Bits.count(open) > FEW ? candidates.only(indexesOf(open)) : null;
    if (odd == null || odd.looseness() <= LEAST_LOOSENESS) {
      search.improve(open, taken, best);
      return;
    }
    long bound = graph.weight(taken) + graph.weight(open) / 2;
    List<Candidates> halves = odd.halves();
    int heavier = halves.get(0).weight() >= halves.get(1).weight() ? 0 : 1;
    solve(halves.get(heavier), verticesOf(halves.get(heavier)), taken.clone());
    // Boxes that meet each other, and all meet one half, have a hub in that half too.
    boolean isCovered = odd.disks().arePlain() && halves.get(heavier).count() == odd.count();
    if (!isCovered && best.mayLoseTo(bound)) {
      solve(halves.get(1 - heavier), verticesOf(halves.get(1 - heavier)), taken);
    }
  }

  private int[] indexesOf(long[] set) {
    int[] indexes = Bits.toArray(set);
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = rim.index(indexes[i]);
    }
    return indexes;
  }

  private long[] verticesOf(Candidates some) {
    if (vertices.length == 0) {
      vertices = new int[some.pool().size()];
      for (int vertex = 0; vertex < graph.size(); vertex++) {
        vertices[rim.index(vertex)] = vertex;
      }
    }
    long[] set = Bits.none(graph.size());
    for (int place = 0; place < some.count(); place++) {
      Bits.add(set, vertices[some.index(place)]);
    }
    return set;
  }
}
