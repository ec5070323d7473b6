package io.github.diskclique.internal.query;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.search.CrescentSearch;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ObjLongConsumer;

/**
 * Finds, for every point of an area, the weight of the best clique that holds it. That is the best
 * clique among its neighbours, and the sites of a tile share one patch.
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
  void report(ObjLongConsumer<Member> action) {
    IntList tiles = source.tilesIn(inArea);
    // Dense tiles lie together. Shuffled, the share of tiles that is done is the share of the work.
    IntLists.shuffle(tiles, new Random(0));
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
    int[] wanted = Bits.toArray(patch.verticesWhere(own::spansNumber));
    long[] byVertex = CrescentSearch.weights(patch, wanted, scope.kind(), scope.deadline());
    for (int vertex : wanted) {
      weights[Arrays.binarySearch(numbers, patch.site(vertex))] = byVertex[vertex];
    }
    return new Solved(numbers, weights);
  }
}
