package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.testing.Shared;

/** Window queries against JTS and JGraphT, on the same windows. This takes several minutes. */
final class JGraphtBenchmark {
  private static final int ROUNDS = 20;

  private JGraphtBenchmark() {}

  static void run(Report report) throws Exception {
    Workload workload =
        Shared.isPresent() ? Workload.real("NYC, 250 m", "nyc", 250) : Workload.uniform(3000);
    report.section(workload.name + ": against JTS + JGraphT");
    CliqueIndex index = workload.open();
    JtsBaselines baseline = new JtsBaselines(workload);
    baseline.buildTree();
    // One object for each call: a second lambda would undo the warm-up's compilation.
    Timings.Call ourCall = index::cliqueNumber;
    Timings.Call theirCall = baseline::cliqueNumber;
    new Timings().add(workload.windows(300), theirCall);
    Timings ours = new Timings();
    Timings theirs = new Timings();
    // The two take turns, so that a drift in the machine's speed reaches both.
    for (int round = 0; round < ROUNDS; round++) {
      for (int warmUp = 0; warmUp < 100; warmUp++) {
        new Timings().add(workload.warmUpWindows(), ourCall);
      }
      double[] windows = workload.windows(Workload.WINDOWS / ROUNDS);
      ours.add(windows, ourCall);
      theirs.add(windows, theirCall);
    }
    report.note(
        "JTS + JGraphT p50 %.2f ms, mean %.1f ms; cliqueNumber p50 %.0f ns",
        theirs.median() / 1e6, theirs.mean() / 1e6, ours.median());
    report.atLeast("faster at the median", theirs.median() / ours.median(), 2000, "times");
  }
}
