package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.testing.Shared;

/** Window queries against JTS and JGraphT, on the same windows. This takes several minutes. */
final class JGraphtBenchmark {
  private JGraphtBenchmark() {}

  static void run(Report report) throws Exception {
    Workload workload =
        Shared.isPresent() ? Workload.real("NYC, 250 m", "nyc", 250) : Workload.uniform(3000);
    report.section(workload.name + ": against JTS + JGraphT");
    CliqueIndex index = workload.open();
    JtsBaselines baseline = new JtsBaselines(workload);
    baseline.buildTree();
    for (int round = 0; round < 200; round++) {
      new Timings().add(workload.warmUpWindows(), index::cliqueNumber);
    }
    double[] windows = workload.windows(Workload.WINDOWS);
    Timings ours = new Timings().add(windows, index::cliqueNumber);
    Timings.run(workload.windows(300), baseline::cliqueNumber);
    Timings theirs = new Timings().add(windows, baseline::cliqueNumber);
    report.note(
        "JTS + JGraphT p50 %.2f ms, mean %.1f ms; cliqueNumber p50 %.0f ns",
        theirs.median() / 1e6, theirs.mean() / 1e6, ours.median());
    report.atLeast("faster at the median", theirs.median() / ours.median(), 2000, "times");
  }
}
