package io.github.diskclique.internal.points;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Reorders sites in place, so that each run of a tile's size is a compact tile in (x, y) order,
 * each run of eight tiles is compact too, and so on. It is a k-d partition that always cuts the
 * longest side. Heights and radii count as sides, which keeps a few huge disks from widening the
 * search around their small neighbours. Time has no length to compare, so it takes its turn.
 */
final class TileSort {
  private static final int PARALLEL_DEPTH = 3;
  private static final int MIN_PARALLEL = 1 << 14;

  /** So many cuts make one in time, unless the run is too narrow to gain from any other. */
  private static final int CUTS_PER_CUT_IN_TIME = 2;

  private record Run(int from, int to, int depth) {}

  private final SiteColumns sites;
  private final int[] origins;
  private final int tileSize;
  private final Disks disks;

  private TileSort(SiteColumns sites, int count, int tileSize, Disks disks) {
    this.sites = sites;
    this.origins = new int[count];
    this.tileSize = tileSize;
    this.disks = disks;
    Arrays.setAll(origins, index -> index);
  }

  /** Sorts the first {@code count} sites, and returns where each came from. */
  static int[] sort(SiteColumns sites, int count, int tileSize, Disks disks, int threads) {
    TileSort sort = new TileSort(sites, count, tileSize, disks);
    if (count < MIN_PARALLEL) {
      sort.finish(new Run(0, count, 0));
      return sort.origins;
    }
    List<Run> runs = List.of(new Run(0, count, 0));
    for (int depth = 0; depth < PARALLEL_DEPTH; depth++) {
      List<Run> wholes = runs;
      List<Run> parts = new ArrayList<>();
      Workers.run(
          threads, wholes.size(), i -> sort.cut(wholes.get(i)), (i, cut) -> parts.addAll(cut));
      runs = parts;
    }
    List<Run> parts = runs;
    Workers.run(threads, parts.size(), i -> sort.finish(parts.get(i)), (i, run) -> {});
    return sort.origins;
  }

  private Run finish(Run run) {
    cut(run).forEach(this::finish);
    return run;
  }

  /** Returns the two parts of a run; or sorts it, if it is one tile, and returns none. */
  private List<Run> cut(Run run) {
    int tiles = (run.to - run.from + tileSize - 1) / tileSize;
    if (tiles <= 1) {
      sortTile(run.from, run.to);
      return List.of();
    }
    int tilesPerChild = 1;
    while (tilesPerChild * CliqueTree.FAN_OUT < tiles) {
      tilesPerChild *= CliqueTree.FAN_OUT;
    }
    int children = (tiles + tilesPerChild - 1) / tilesPerChild;
    int middle = run.from + children / 2 * tilesPerChild * tileSize;
    double[] key = longestSide(run);
    select(key, key == sites.xs ? sites.ys : sites.xs, run, middle);
    return List.of(
        new Run(run.from, middle, run.depth + 1), new Run(middle, run.to, run.depth + 1));
  }

  private double[] longestSide(Run run) {
    Extent extent = sites.extent(run.from, run.to);
    Box box = extent.box();
    boolean geographic = disks.space().isGeographic();
    double xScale = geographic ? StrictMath.cos(Math.toRadians(box.minY() + box.height() / 2)) : 1;
    double level = Math.max(box.width() * xScale, box.height());
    double length = level * (geographic ? Disks.METRES_PER_DEGREE : 1);
    Box details =
        sites.isDetailed() ? Box.around(sites.zs, sites.radii, run.from, run.to) : Box.at(0, 0);
    double longest = Math.max(length, Math.max(details.width(), details.height()));
    if (!disks.axes().areNear(extent.times().first(), extent.times().last())
        && (run.depth % CUTS_PER_CUT_IN_TIME == 0 || longest < 2 * disks.radius(extent.radius()))) {
      return sites.times;
    }
    if (longest > length) {
      return details.width() >= details.height() ? sites.zs : sites.radii;
    }
    return level > box.width() * xScale ? sites.ys : sites.xs;
  }

  /** Quickselect, with a partition that has no branch to mispredict but on ties. */
  private void select(double[] key, double[] tie, Run run, int place) {
    SplittableRandom random = new SplittableRandom(place);
    int from = run.from;
    int to = run.to;
    while (to - from > 1) {
      int pivot = to - 1;
      swap(random.nextInt(from, to), pivot);
      double pivotKey = key[pivot];
      int split = from;
      for (int i = from; i < pivot; i++) {
        double excess = key[i] - pivotKey;
        if (excess == 0) {
          excess = tie[i] != tie[pivot] ? tie[i] - tie[pivot] : origins[i] - origins[pivot];
        }
        swap(i, split);
        split += (int) (Double.doubleToRawLongBits(excess) >>> 63);
      }
      swap(split, pivot);
      from = split <= place ? split + 1 : from;
      to = split >= place ? split : to;
    }
  }

  private void sortTile(int from, int to) {
    int[] order = new int[to - from];
    Arrays.setAll(order, i -> from + i);
    CoordinateSort.sort(order, 0, order.length, sites.xs, sites.ys);
    for (int i = 0; i < order.length; i++) {
      // A site that an earlier swap has moved is found by following where it went.
      int source = order[i];
      while (source < from + i) {
        source = order[source - from];
      }
      swap(from + i, source);
    }
  }

  private void swap(int i, int j) {
    sites.swap(i, j);
    int origin = origins[i];
    origins[i] = origins[j];
    origins[j] = origin;
  }
}
