package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.search.Workers;
import io.github.diskclique.internal.store.TileTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Reorders distinct positions in place, so that each run of a tile's size is a compact tile in (x,
 * y) order, each run of eight tiles is compact too, and so on. It is a k-d partition that always
 * cuts the longer side.
 */
final class TileSort {
  private static final int PARALLEL_DEPTH = 3;

  private record Run(int from, int to) {}

  private final double[] xs;
  private final double[] ys;
  private final int[] origins;
  private final int tileSize;
  private final boolean geographic;

  private TileSort(double[] xs, double[] ys, int count, int tileSize, boolean geographic) {
    this.xs = xs;
    this.ys = ys;
    this.origins = new int[count];
    this.tileSize = tileSize;
    this.geographic = geographic;
    Arrays.setAll(origins, index -> index);
  }

  /** Sorts the first {@code count} positions, and returns where each came from. */
  static int[] sort(double[] xs, double[] ys, int count, boolean geographic, BuildOptions options) {
    TileSort sort = new TileSort(xs, ys, count, options.tileSize(), geographic);
    List<Run> runs = List.of(new Run(0, count));
    for (int depth = 0; depth < PARALLEL_DEPTH; depth++) {
      List<Run> wholes = runs;
      List<Run> parts = new ArrayList<>();
      Workers.run(
          options.threads(),
          wholes.size(),
          i -> sort.cut(wholes.get(i)),
          (i, cut) -> parts.addAll(cut));
      runs = parts;
    }
    List<Run> parts = runs;
    Workers.run(options.threads(), parts.size(), i -> sort.finish(parts.get(i)), (i, run) -> {});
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
    while (tilesPerChild * TileTree.FAN_OUT < tiles) {
      tilesPerChild *= TileTree.FAN_OUT;
    }
    int children = (tiles + tilesPerChild - 1) / tilesPerChild;
    int middle = run.from + children / 2 * tilesPerChild * tileSize;
    Box box = Box.around(xs, ys, run.from, run.to);
    double xScale = geographic ? StrictMath.cos(Math.toRadians(box.minY() + box.height() / 2)) : 1;
    boolean wide = box.width() * xScale >= box.height();
    select(wide ? xs : ys, wide ? ys : xs, run, middle);
    return List.of(new Run(run.from, middle), new Run(middle, run.to));
  }

  /** Quickselect, with a partition that has no branch to mispredict. */
  private void select(double[] key, double[] tie, Run run, int place) {
    SplittableRandom random = new SplittableRandom(place);
    int from = run.from;
    int to = run.to;
    while (to - from > 1) {
      swap(random.nextInt(from, to), to - 1);
      double pivotKey = key[to - 1];
      double pivotTie = tie[to - 1];
      int split = from;
      for (int i = from; i < to - 1; i++) {
        double excess = key[i] == pivotKey ? tie[i] - pivotTie : key[i] - pivotKey;
        swap(i, split);
        split += (int) (Double.doubleToRawLongBits(excess) >>> 63);
      }
      swap(split, to - 1);
      from = split <= place ? split + 1 : from;
      to = split >= place ? split : to;
    }
  }

  private void sortTile(int from, int to) {
    double[] tileXs = Arrays.copyOfRange(xs, from, to);
    double[] tileYs = Arrays.copyOfRange(ys, from, to);
    int[] tileOrigins = Arrays.copyOfRange(origins, from, to);
    int[] order = CoordinateSort.order(tileXs, tileYs, to - from);
    for (int i = 0; i < order.length; i++) {
      xs[from + i] = tileXs[order[i]];
      ys[from + i] = tileYs[order[i]];
      origins[from + i] = tileOrigins[order[i]];
    }
  }

  private void swap(int i, int j) {
    double x = xs[i];
    double y = ys[i];
    int origin = origins[i];
    xs[i] = xs[j];
    ys[i] = ys[j];
    origins[i] = origins[j];
    xs[j] = x;
    ys[j] = y;
    origins[j] = origin;
  }
}
