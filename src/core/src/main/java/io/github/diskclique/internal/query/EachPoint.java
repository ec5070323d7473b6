package io.github.diskclique.internal.query;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.search.CrescentSearch;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for every point of an area, the weight of the best clique that holds it. That is the best
 * clique among its neighbours. The members of the area's best clique need no search.
 */
final class EachPoint {
  /** A tile's sites in the area, and the weight of each one's best clique. */
  private record Solved(int[] sites, long[] weights) {}

  private final Scope scope;
  private final SiteSource source;
  private final SiteFilter inArea;

  /** How to search a tile's patch, or null to search round each site. */
  private final LocalSearch.@Nullable Kind kind;

  /** The weight of a clique that holds each of some sites. A race to raise it changes no answer. */
  private final Map<Integer, Long> floors = new ConcurrentHashMap<>();

  private final long ceiling;

  /** Takes any clique that is known to be the area's best, or else the empty one. */
  EachPoint(Scope scope, LocalSearch.@Nullable Kind kind, SiteClique best) {
    this.scope = scope;
    this.source = scope.source();
    this.inArea = SiteFilter.of(scope.area());
    this.kind = kind;
    this.ceiling = best.weight() > 0 ? best.weight() : Long.MAX_VALUE;
    raiseFloors(best);
  }

  /** Solves every site, and only then reports the points, in input order. */
  void report(ObjLongConsumer<Member> action) {
    IntList tiles = source.tilesIn(inArea);
    // Dense tiles lie together. Shuffled, the share of tiles that is done is the share of the work.
    IntLists.shuffle(tiles, new Random(0));
    IntList sites = new IntArrayList();
    LongList cliqueWeights = new LongArrayList();
    Workers.run(
        scope.settings().threads(),
        tiles.size(),
        i -> solve(source.sitesIn(tiles.getInt(i), inArea)),
        (i, solved) -> {
          sites.addElements(sites.size(), solved.sites);
          cliqueWeights.addElements(cliqueWeights.size(), solved.weights);
          scope.settings().progress().accept((i + 1.0) / tiles.size());
        });
    PointOrder.forEach(
        source, sites, (point, index) -> action.accept(point, cliqueWeights.getLong(index)));
  }

  private Solved solve(Sites tile) {
    scope.deadline().check();
    Solved solved = new Solved(tile.numbers(), new long[tile.size()]);
    Arrays.fill(solved.weights, ceiling);
    Sites wanted = tile.where(i -> floorOf(tile.number(i)) < ceiling);
    if (wanted.size() > 0 && kind != null) {
      solveOnOnePatch(wanted, kind, solved);
    } else {
      solveSingly(wanted, solved);
    }
    return solved;
  }

  private void solveOnOnePatch(Sites wanted, LocalSearch.Kind search, Solved solved) {
    Sites around = source.sitesIn(SiteFilter.around(source.disks(), wanted, scope.area()));
    Patch patch = Patch.around(wanted.get(0), source.disks(), around, scope.deadline());
    IntSet numbers = new IntOpenHashSet(wanted.numbers());
    int[] vertices =
        Bits.toArray(
            patch.verticesWhere(site -> wanted.spansNumber(site) && numbers.contains(site)));
    long[] byVertex = CrescentSearch.weights(patch, vertices, search, scope.deadline());
    for (int vertex : vertices) {
      solved.weights[Arrays.binarySearch(solved.sites, patch.site(vertex))] = byVertex[vertex];
    }
  }

  /** What a site meets of its neighbour's clique is a close floor. */
  private void solveSingly(Sites wanted, Solved solved) {
    SiteClique previous = SiteClique.EMPTY;
    for (int i = 0; i < wanted.size(); i++) {
      long floor = floorOf(wanted.number(i));
      previous = scope.bestHolding(wanted.get(i), floor, previous);
      raiseFloors(previous);
      solved.weights[Arrays.binarySearch(solved.sites, wanted.number(i))] =
          Math.max(floor, previous.weight());
    }
  }

  private long floorOf(int site) {
    return floors.getOrDefault(site, 0L);
  }

  private void raiseFloors(SiteClique clique) {
    for (int site : clique.sites()) {
      floors.merge(site, clique.weight(), Math::max);
    }
  }
}
