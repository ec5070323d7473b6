package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.matching.BranchAndBound;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * Tabulates the clique number of a square at every position of one sheet. Each site is present for
 * a rectangle of positions, whose sides cut the sheet into cells. The sweep halves the sheet into
 * tracts. In each, the crown reduction settles most of the sites for all of its cells, and passes
 * the rest down. Used once.
 */
public final class SheetSweep {
  /** The most columns or rows in a leaf. Each of its lines is a bit of one word. */
  private static final int LEAF_SIDE = 48;

  /** Receives the leaves, which between them have every cell. */
  public interface LeafSink {
    /**
     * Takes a leaf. Its cells may each span several of the sheet's.
     *
     * @param columns the sheet's line at which each column begins, and then where the last ends
     * @param rows the same for y
     * @param weights the clique number of each cell, row by row
     */
    void leaf(int[] columns, int[] rows, long[] weights);
  }

  /** A site with no miss left, and where it is present. */
  private record Loose(Tract presence, long weight) {}

  private final Patch patch;
  private final double[] xs;
  private final double[] ys;
  private final Tract[] presence;

  /** Prepares to slide a square of this size over the positions of a sheet. */
  public SheetSweep(Patch patch, Box positions, double width, double height) {
    Sites sites = patch.sites(Bits.all(patch.size()));
    this.patch = patch;
    this.xs = lines(sites.size(), sites::x, width, positions.minX(), positions.maxX());
    this.ys = lines(sites.size(), sites::y, height, positions.minY(), positions.maxY());
    this.presence = new Tract[sites.size()];
    for (int vertex = 0; vertex < presence.length; vertex++) {
      double x = sites.x(vertex);
      double y = sites.y(vertex);
      presence[vertex] =
          new Tract(
              lineAt(xs, x - width),
              lineAt(xs, Math.nextUp(x)),
              lineAt(ys, y - height),
              lineAt(ys, Math.nextUp(y)));
    }
  }

  /** Returns the position at which each column begins, and then where the last ends. */
  public double[] xs() {
    return xs;
  }

  public double[] ys() {
    return ys;
  }

  public void sweep(LeafSink sink) {
    Tract whole = new Tract(0, xs.length - 1, 0, ys.length - 1);
    divide(whole, Kernel.of(patch, presence), 0, List.of(), sink);
  }

  /** Returns the vertices of the best clique of one cell, given its weight. */
  public long[] cliqueAt(int column, int row, long weight) {
    Tract cell = new Tract(column, column + 1, row, row + 1);
    long[] present = Bits.none(patch.size());
    for (int vertex = 0; vertex < presence.length; vertex++) {
      if (presence[vertex].covers(cell)) {
        Bits.add(present, vertex);
      }
    }
    Incumbent best = new Incumbent(weight - 1, weight);
    BranchAndBound solver = new BranchAndBound(patch, Deadline.NONE);
    long[] taken = Bits.none(patch.size());
    if (solver.reduce(present, taken, best)) {
      solver.improve(present, taken, best);
    }
    assert best.weight() == weight : "the table and a fresh search agree";
    return Objects.requireNonNull(best.vertices());
  }

  private void divide(
      Tract tract, Kernel kernel, long settledAbove, List<Loose> looseAbove, LeafSink sink) {
    long settled = settledAbove + kernel.narrowTo(tract);
    List<Loose> loose = new ArrayList<>();
    TractLines lines = new TractLines(tract);
    for (Loose site : looseAbove) {
      if (site.presence.covers(tract)) {
        settled += site.weight;
      } else if (!site.presence.misses(tract)) {
        loose.add(site);
        lines.add(site.presence);
      }
    }
    for (int vertex : Bits.toArray(kernel.active())) {
      if (!Bits.has(kernel.sure(), vertex)) {
        lines.add(kernel.presence()[vertex]);
        if (kernel.isLoose(vertex)) {
          Bits.remove(kernel.active(), vertex);
          loose.add(new Loose(kernel.presence()[vertex], kernel.graph().weight(vertex)));
        }
      }
    }
    int[] columns = lines.columns();
    int[] rows = lines.rows();
    if (Math.max(columns.length, rows.length) <= LEAF_SIDE + 1) {
      LeafSweep leaf = new LeafSweep(columns.length - 1, rows.length - 1, settled);
      loose.forEach(site -> leaf.add(lines.regrid(site.presence), site.weight));
      leaf.addComponents(kernel.renumbered(lines::regrid));
      sink.leaf(columns, rows, leaf.weights());
      return;
    }
    boolean upright = columns.length >= rows.length;
    int median = upright ? columns[columns.length / 2] : rows[rows.length / 2];
    Kernel rest = kernel.shrunk(2.0 / 3);
    divide(tract.before(upright, median), rest.copy(), settled, loose, sink);
    divide(tract.after(upright, median), rest, settled, loose, sink);
  }

  /** Returns the sheet's two edges, and between them the positions where a site comes or goes. */
  private static double[] lines(
      int count, IntToDoubleFunction coordinate, double side, double from, double to) {
    double[] lines = new double[2 * count + 2];
    int size = 0;
    lines[size++] = from;
    lines[size++] = to;
    for (int i = 0; i < 2 * count; i++) {
      double at = coordinate.applyAsDouble(i / 2);
      lines[size] = (i % 2 == 0 ? at - side : Math.nextUp(at)) + 0.0;
      size += lines[size] > from && lines[size] < to ? 1 : 0;
    }
    return CoordinateSort.distinct(lines, size);
  }

  private static int lineAt(double[] lines, double position) {
    int last = lines.length - 1;
    return position <= lines[0]
        ? 0
        : position >= lines[last] ? last : Arrays.binarySearch(lines, position + 0.0);
  }
}
