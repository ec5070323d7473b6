package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.internal.work.Workers;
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
  /** A tile's sites in the area, and the weight of each one's best clique. */
  private record Solved(int[] sites, long[] weights) {}

  private final Scope scope;
  private final SiteSource source;
  private final SearchSettings settings;
  private final Catchment inArea;

  EachPoint(Scope scope, SearchSettings settings) {
    this.scope = scope;
    this.source = scope.source();
    this.settings = settings;
    this.inArea = Catchment.of(scope.area());
  }

  /** Solves every site, and only then reports the points, in input order. */
  void report(ObjLongConsumer<PointData> action) {
    IntList tiles = source.tilesIn(inArea);
    IntList sites = new IntArrayList();
    LongList cliqueWeights = new LongArrayList();
    Workers.run(
        settings.threads(),
        tiles.size(),
        i -> solve(tiles.getInt(i)),
        (i, solved) -> {
          sites.addElements(sites.size(), solved.sites);
          cliqueWeights.addElements(cliqueWeights.size(), solved.weights);
          settings.progress().accept((i + 1.0) / tiles.size());
        });
    PointOrder.forEach(
        source, sites, (point, index) -> action.accept(point, cliqueWeights.getLong(index)));
  }

  private Solved solve(int tile) {
    scope.deadline().check();
    Sites own = source.sitesIn(tile, inArea);
    int[] numbers = own.numbers();
    long[] weights = new long[numbers.length];
    if (numbers.length == 0) {
      return new Solved(numbers, weights);
    }
    Sites around = source.sitesIn(Catchment.around(source.disks(), own, scope.area()));
    Patch patch = Patch.around(own.get(0), source.disks(), around, scope.deadline());
    LocalSearch search = scope.kind().on(patch, scope.deadline());
    long[] unsolved = patch.verticesWhere(own::spansNumber);
    long[] floors = new long[patch.size()];
    long[] soFar = Bits.none(patch.size());
    for (int rank = 0; rank < patch.size(); rank++) {
      int vertex = patch.atRank(rank);
      Bits.add(soFar, vertex);
      if (Bits.has(unsolved, vertex)) {
        Bits.remove(unsolved, vertex);
        Incumbent best = new Incumbent(floors[vertex], Long.MAX_VALUE);
        search.improve(soFar, patch.row(vertex), best);
        weights[Arrays.binarySearch(numbers, patch.site(vertex))] = best.weight();
        long[] clique = best.vertices();
        if (clique != null) {
          raise(floors, patch, clique, Bits.and(unsolved, patch.row(vertex), unsolved.clone()));
        }
      }
    }
    return new Solved(numbers, weights);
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
