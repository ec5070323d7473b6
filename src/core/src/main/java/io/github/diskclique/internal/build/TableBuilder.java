package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.WindowTable;
import io.github.diskclique.internal.store.WindowTableWriter;
import io.github.diskclique.internal.sweep.Slab;
import io.github.diskclique.internal.sweep.Sweep;
import io.github.diskclique.internal.sweep.TwoPhaseSweep;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fills the paper's table. Each cell of M starts as S, the best slab with just those sides, and
 * then takes the greatest of the four cells that have one side moved in by a line. It works
 * leftward one left side at a time, raising the same slices in place.
 */
final class TableBuilder {
  private final Tiling tiling;
  private final double[] columns;
  private final double[] rows;
  private final Contents contents;

  TableBuilder(Tiling tiling, Contents bare) {
    this.tiling = tiling;
    this.columns = lines(bare.siteCount(), site -> tiling.site(site).x());
    this.rows = lines(bare.siteCount(), site -> tiling.site(site).y());
    this.contents = bare.withTable(columns.length, rows.length);
  }

  /** Returns the contents of an index with this table. */
  Contents contents() {
    return contents;
  }

  /** Returns whether both halves of every slab are cliques, so that no cell needs a search. */
  boolean slabsAreStraight() {
    Patch patch = Patch.asGiven(tiling.disks(), tiling.sitesIn(SiteFilter.EVERYTHING));
    Slab slab = new Slab(patch);
    for (int first = 0; first < patch.size(); first++) {
      slab.start(first);
      while (slab.next()) {
        if (!slab.isStraight()) {
          return false;
        }
      }
    }
    return true;
  }

  void writeTo(BlockWriter blocks, BuildOptions options) throws IOException {
    WindowTableWriter table = new WindowTableWriter(blocks, contents, columns, rows);
    // M for the latest left side: a slice for each right side, and a cell for each range of rows.
    long[][] slices = new long[columns.length][(int) WindowTable.ranges(rows.length)];
    Workers.run(
        options.threads(),
        columns.length,
        fromRight -> sweepFrom(columns.length - 1 - fromRight),
        (fromRight, steps) -> {
          steps.scatterInto(slices);
          int left = columns.length - 1 - fromRight;
          for (int right = left; right < columns.length; right++) {
            if (right > left) {
              raise(slices[right], slices[right - 1]);
            }
            raiseFromTopAndBottom(slices[right]);
            table.append(slices[right]);
          }
          options
              .progress()
              .accept((double) WindowTable.ranges(fromRight) / WindowTable.ranges(columns.length));
        });
    table.flush();
  }

  /** Returns the steps of S that have one left side. */
  private ColumnSteps sweepFrom(int left) {
    double x = columns[left];
    Box column = new Box(x, rows[0], x, rows[rows.length - 1]);
    SiteFilter later = SiteFilter.from(tiling.disks(), column, Window.EVERYTHING);
    Patch patch = Patch.asGiven(tiling.disks(), tiling.sitesIn(later));
    int[] columnOf = new int[patch.size()];
    int[] rowOf = new int[patch.size()];
    Arrays.setAll(columnOf, vertex -> Arrays.binarySearch(columns, patch.x(vertex)));
    Arrays.setAll(rowOf, vertex -> Arrays.binarySearch(rows, patch.y(vertex)));
    ColumnSteps steps =
        new ColumnSteps(new IntArrayList(), new IntArrayList(), new LongArrayList());
    Sweep sweep = new TwoPhaseSweep(patch);
    for (int rank = 0; rank < patch.size() && patch.x(patch.atRank(rank)) == x; rank++) {
      sweep.sweep(
          patch.atRank(rank),
          (first, last, bottom, top, weight) -> {
            steps.rights.add(columnOf[last]);
            steps.cells.add(cell(rowOf[bottom], rowOf[top]));
            steps.weights.add(weight);
          });
    }
    return steps;
  }

  private record ColumnSteps(IntList rights, IntList cells, LongList weights) {
    void scatterInto(long[][] slices) {
      for (int step = 0; step < weights.size(); step++) {
        long[] slice = slices[rights.getInt(step)];
        slice[cells.getInt(step)] = Math.max(slice[cells.getInt(step)], weights.getLong(step));
      }
    }
  }

  private static void raise(long[] slice, long[] narrower) {
    for (int cell = 0; cell < slice.length; cell++) {
      slice[cell] = Math.max(slice[cell], narrower[cell]);
    }
  }

  private void raiseFromTopAndBottom(long[] slice) {
    for (int top = 1; top < rows.length; top++) {
      for (int bottom = top - 1; bottom >= 0; bottom--) {
        long inner = Math.max(slice[cell(bottom + 1, top)], slice[cell(bottom, top - 1)]);
        slice[cell(bottom, top)] = Math.max(slice[cell(bottom, top)], inner);
      }
    }
  }

  private static int cell(int bottom, int top) {
    return (int) WindowTable.rangeIndex(bottom, top);
  }

  private static double[] lines(int siteCount, IntToDoubleFunction coordinate) {
    double[] values = IntStream.range(0, siteCount).mapToDouble(coordinate).toArray();
    return CoordinateSort.distinct(values, siteCount);
  }
}
