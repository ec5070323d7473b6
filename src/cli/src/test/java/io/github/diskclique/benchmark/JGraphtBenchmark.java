package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Place;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.testing.Shared;
import java.util.List;
import java.util.function.Function;

/** Window queries against JTS and JGraphT. */
final class JGraphtBenchmark {
  private JGraphtBenchmark() {}

  static void run(Report report) throws Exception {
    Workload workload = Shared.isPresent() ? Case.NYC_250_M.workload() : Workload.uniform(3000);
    if (!report.begin(workload.name + ": against JTS + JGraphT")) {
      return;
    }
    JtsBaselines baseline = new JtsBaselines(workload);
    baseline.buildTree();
    List<Function<Place, Call>> side =
        List.of(place -> () -> baseline.cliqueNumber(place.window()));
    Timings.warmUp(1, workload.places(1), side);
    // Ours is timed before and after: in the baseline's short turns it would meet only cold caches.
    List<Source> file = List.of(Side.OURS.open(workload));
    Cell.warmUp(workload, file);
    double before = Cell.measure(workload, file, Question.WINDOW, Cell.BRIEF).ours().median();
    Timings theirs = Timings.inTurn(new Effort(100, 20_000, 12), workload.places(2), side).get(0);
    double after = Cell.measure(workload, file, Question.WINDOW, Cell.BRIEF).ours().median();
    double gain = theirs.median() / ((before + after) / 2);
    report.atLeast("p50", gain, 2000, "times faster");
    String table = "JTS + JGraphT";
    report.cell(table, workload.name, "Windows", Report.number(theirs.count()));
    report.cell(table, workload.name, "p50", Report.time(theirs.median()));
    report.cell(table, workload.name, "Times as long as `cliqueNumber`", Report.number(gain));
  }
}
