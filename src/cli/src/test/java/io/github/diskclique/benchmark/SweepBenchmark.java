package io.github.diskclique.benchmark;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.matching.ComplementFlow;
import io.github.diskclique.internal.sweep.PivotSweep;
import io.github.diskclique.internal.sweep.Sweep;
import io.github.diskclique.internal.sweep.TwoPhaseSweep;
import io.github.diskclique.testing.DataSet;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The growth of the sweep, against solving each rectangle's slab afresh, in a square two distances
 * wide. All three work out S; the table's recurrence would follow alike for each, and is left out.
 */
final class SweepBenchmark {
  private static final int[] SIZES =
      Options.QUICK ? new int[] {8, 16} : new int[] {16, 32, 64, 128};
  private static final int SETS = 5;

  @SuppressWarnings("UnusedVariable") // Sums escape here, so that they must really be made.
  private static long[] kept;

  /** A way to work out S, which returns the number of alternating-path searches it made. */
  private record Method(String name, ToLongFunction<Patch> solve) {}

  private SweepBenchmark() {}

  static void run(Report report) {
    if (!report.begin("The sweep against solving each rectangle afresh")) {
      return;
    }
    for (Method method :
        List.of(
            new Method("Afresh", SweepBenchmark::afresh),
            new Method("Two phases", patch -> sweep(patch, new TwoPhaseSweep(patch))),
            new Method("Pivots", patch -> sweep(patch, new PivotSweep(patch))))) {
      for (int warmUp = 0; warmUp < Options.count(20); warmUp++) {
        measure(method, 48);
      }
      double[] least = measure(method, SIZES[0]);
      double[] most = least;
      for (int n : SIZES) {
        most = n == SIZES[0] ? least : measure(method, n);
        report.note(
            "%-10s n = %3d: %,12.3f ms, %,13.0f searches", method.name, n, most[0], most[1]);
      }
      double doublings = SIZES.length - 1;
      double growth = Math.log(most[0] / least[0]) / Math.log(2) / doublings;
      double searchGrowth = Math.log(most[1] / least[1]) / Math.log(2) / doublings;
      report.cell("Method", method.name, "Time, n = 128", Report.time(1e6 * most[0]));
      report.cell("Method", method.name, "Its growth", "n^" + Report.number(growth));
      report.cell("Method", method.name, "Alternating-path searches", Report.number(most[1]));
      report.cell("Method", method.name, "Their growth", "n^" + Report.number(searchGrowth));
    }
  }

  /** Returns milliseconds and searches. */
  private static double[] measure(Method method, int n) {
    double[] means = new double[2];
    for (int seed = 0; seed < SETS; seed++) {
      DataSet data = DataSet.uniform(n, seed);
      Sites sites = new Sites();
      for (int i = 0; i < n; i++) {
        sites.add(i, data.xs()[i], data.ys()[i], 1);
      }
      long start = System.nanoTime();
      long searches =
          method.solve.applyAsLong(
              Patch.asGiven(Disks.plain(Space.PLANAR, new BigDecimal("0.5")), sites));
      means[0] += (System.nanoTime() - start) / 1e6 / SETS;
      means[1] += (double) searches / SETS;
    }
    return means;
  }

  private static long sweep(Patch patch, Sweep sweep) {
    long[] total = {0};
    for (int first = 0; first < patch.size(); first++) {
      sweep.sweep(first, (a, b, bottom, top, weight) -> total[0] += weight);
    }
    kept = total;
    return sweep.searches();
  }

  /** Starts a new flow for every first site, last site, bottom line and top line. */
  private static long afresh(Patch patch) {
    ComplementFlow flow = new ComplementFlow(patch);
    long[] upper = Bits.none(patch.size());
    long[] lower = Bits.none(patch.size());
    for (int first = 0; first < patch.size(); first++) {
      long[] between = patch.laterNeighbours(first);
      for (int rank = patch.size() - 1; rank > patch.rank(first); rank--) {
        int last = patch.atRank(rank);
        if (Bits.has(between, last)) {
          Bits.remove(between, last);
          patch.splitAlong(
              first, last, Bits.and(between, patch.row(last), upper.clone()), upper, lower);
          solveEachRectangle(
              flow,
              Bits.toArray(upper),
              lower,
              Math.min(first, last),
              Math.max(first, last),
              patch.size());
        }
      }
    }
    return flow.searches();
  }

  private static void solveEachRectangle(
      ComplementFlow flow, int[] uppers, long[] lower, int lowEnd, int highEnd, int size) {
    for (int bottom = 0; bottom <= lowEnd; Bits.remove(lower, bottom++)) {
      for (int top = highEnd; top < size; top++) {
        flow.start(lower);
        for (int i = 0; i < uppers.length && uppers[i] <= top; i++) {
          flow.addUpper(uppers[i]);
        }
      }
    }
  }
}
