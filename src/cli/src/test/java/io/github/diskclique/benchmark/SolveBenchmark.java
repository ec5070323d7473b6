package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Points;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Programs;
import io.github.diskclique.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** {@code solve} against a native general solver, and its two methods against each other. */
final class SolveBenchmark {
  private static final Pattern SIZE = Pattern.compile("\"size\":(\\d+)");
  private static final String INPUTS = "Input";
  private static final String METHODS = "Radii, floors";
  private static final int[][] RADII_AND_FLOORS = {
    {1, 1}, {2, 1}, {3, 1}, {6, 1}, {12, 1}, {1, 2}, {1, 3}, {2, 3}
  };

  private final Report report;
  private final Optional<Peer> peer =
      Options.path("mc-brb").map(Peer::mcBrb).or(() -> Programs.find("cliquer").map(Peer::cliquer));

  private SolveBenchmark(Report report) {
    this.report = report;
  }

  static void run(Report report) throws Exception {
    SolveBenchmark benchmark = new SolveBenchmark(report);
    if (benchmark.peer.isEmpty()) {
      report.note("There is no peer: pass --mc-brb BINARY, or install cliquer.");
    }
    benchmark.wholeProcess(uniform(3000, 0.5));
    benchmark.warm(uniform(1000, 0.6));
    benchmark.warm(uniform(2000, 0.25));
    if (Shared.isPresent()) {
      Case belgium = Case.BELGIUM_1_KM;
      benchmark.warm(new SolveInstance(belgium.name, belgium.workload().data, 1000));
    }
    for (Case set : Case.present(List.of(Case.MILLION, Case.RANGES))) {
      if (report.begin(set.name + ": solve")) {
        benchmark.solve(INPUTS, set.name, set.workload().points(), "AUTO");
      }
    }
    benchmark.methods();
  }

  private void wholeProcess(SolveInstance instance) throws Exception {
    String row = instance.name() + ", as a whole process";
    if (report.begin(row + ": solve")) {
      Path csv = ProcessBenchmark.csv(instance.data());
      String flags = "--distance " + instance.distance() + " --format json";
      List<Call> calls = Side.each(side -> () -> Command.of(side, "solve", csv, flags).read(SIZE));
      List<Timings> sides = Timings.inTurn(Effort.exactly(5), calls);
      report.cell(INPUTS, row, "`solve`", Report.time(report.task(sides, 1)));
      againstPeer(INPUTS, row, instance, sides.get(0), 20);
    }
  }

  private void warm(SolveInstance instance) throws Exception {
    if (report.begin(instance.name() + ": solve")) {
      Timings ours = solve(INPUTS, instance.name(), instance.points(), "AUTO");
      againstPeer(INPUTS, instance.name(), instance, ours, 1);
    }
  }

  private void methods() throws Exception {
    for (int[] kind : RADII_AND_FLOORS) {
      String name = "Radii " + kind[0] + ", floors " + kind[1];
      if (report.begin(name + ": solve by slab, then general")) {
        SolveInstance instance =
            new SolveInstance(name, DataSet.uniform(Options.count(2000), 1), 0.5, kind[0], kind[1]);
        String row = kind[0] + ", " + kind[1];
        Timings slab = solve(METHODS, row, instance.points(), "SLAB");
        Timings general = solve(METHODS, row, instance.points(), "GENERAL");
        checkAgreement(slab.answer(), general.answer());
        againstPeer(METHODS, row, instance, general, 0);
      }
    }
  }

  /** Times all of the work, from points in memory. */
  private Timings solve(String table, String row, Points points, String method) throws Exception {
    List<Timings> sides =
        Timings.ofTasks(Side.each(side -> () -> side.release().solver(points, method).solve()));
    String column = method.equals("AUTO") ? "solve" : method.toLowerCase(Locale.ROOT);
    report.cell(table, row, "`" + column + "`", Report.time(report.task(sides, 1)));
    return sides.get(0);
  }

  /** A peer that is stopped at its limit would have taken longer. A target of 0 is none. */
  private void againstPeer(
      String table, String row, SolveInstance instance, Timings ours, double target)
      throws Exception {
    if (peer.isEmpty()) {
      return;
    }
    Command command = peer.get().commandFor(instance.graph());
    String over = "";
    long start = System.nanoTime();
    try {
      checkAgreement(ours.answer(), command.read(peer.get().size()));
    } catch (TimeoutException e) {
      over = "over ";
    }
    double nanos = (double) (System.nanoTime() - start);
    String time = over + Report.time(nanos);
    report.cell(table, row, peer.get().name(), time);
    if (target > 0) {
      double gain = nanos / ours.median();
      report.atLeast("against " + peer.get().name() + ", " + time, gain, target, "times faster");
      report.cell(table, row, "Faster by", over + Report.number(gain));
    }
  }

  private void checkAgreement(long weight, long other) {
    if (weight != other) {
      report.atMost("weights differ by", (double) Math.abs(weight - other), 0, "");
    }
  }

  private static SolveInstance uniform(int count, double distance) {
    String name = String.format(Locale.ROOT, "%,d uniform at %s", count, distance);
    return new SolveInstance(name, DataSet.uniform(Options.count(count), 1), distance);
  }
}
