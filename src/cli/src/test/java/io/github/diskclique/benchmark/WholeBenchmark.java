package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Source;
import java.util.List;

/** Questions about a whole index, on two threads. */
final class WholeBenchmark {
  private static final String TABLE = "A whole index";

  private WholeBenchmark() {}

  static void run(Report report) throws Exception {
    for (Case set :
        Case.present(
            List.of(Case.NYC_250_M, Case.BELGIUM_250_M, Case.BELGIUM_1_KM, Case.UBER_100_M))) {
      if (report.begin(set.name + ": each point")) {
        List<Call> calls = Side.each(side -> side.open(set.workload())::eachPoint);
        double nanos = report.task(Timings.ofTasks(calls), 1);
        report.cell(TABLE, set.name, "`forEachPoint`", Report.time(nanos));
        if (Case.SPARSE.contains(set)) {
          Timings build = Timings.ofTasks(List.of(Side.OURS.building(set.workload()))).get(0);
          report.atMost("against the build", nanos / build.median(), 1, "times");
        }
      }
    }
    for (Case set : Case.present(List.of(Case.UBER_250_M))) {
      if (report.begin(set.name + ": top 100")) {
        List<Source> files = Side.each(side -> side.open(set.workload()));
        List<Call> calls = files.stream().<Call>map(file -> () -> file.top(100)).toList();
        double nanos = report.task(Timings.ofTasks(calls), 1);
        report.cell(TABLE, set.name, "The hundred best groups", Report.time(nanos));
      }
    }
  }
}
