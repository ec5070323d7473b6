package io.github.diskclique.benchmark;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.ChannelPlan;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.Region;
import io.github.diskclique.formats.Text;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.PlanChecker;
import io.github.diskclique.testing.RealData;
import io.github.diskclique.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Channel plans at the default effort, each recounted, beside JGraphT's DSATUR. */
final class ChannelBenchmark {
  private static final Region ALL = Region.everywhere();
  private static final ChannelOptions WIFI = ChannelOptions.among(List.of("1", "6", "11"));
  private static final int ROUNDS = 3;

  /** A set, with the most channels and the most conflicts on three; 0 is no target. */
  private record Target(String name, String set, double distance, int channels, int conflicts) {}

  private static final Target TIMED = new Target("Belgium, 500 m", "belgium", 500, 213, 0);
  private static final List<Target> TARGETS =
      List.of(
          new Target("NYC, 100 m", "nyc", 100, 16, 515),
          new Target("NYC, 250 m", "nyc", 250, 26, 2980),
          new Target("NYC, 500 m", "nyc", 500, 56, 10_700),
          TIMED,
          new Target("Earthquakes, 100 km", "quakes", 100_000, 176, 0),
          new Target("pla85900, 6,000", "pla", 6000, 16, 0));

  private ChannelBenchmark() {}

  /** Runs the parts that are named, of {@code quality}, {@code time} and {@code scale}, or all. */
  static void run(Report report, List<String> parts) throws Exception {
    if (Shared.isPresent() && (parts.isEmpty() || parts.contains("quality"))) {
      TARGETS.forEach(target -> quality(report, target));
    }
    if (Shared.isPresent() && (parts.isEmpty() || parts.contains("time"))) {
      time(report);
    }
    if (parts.isEmpty() || parts.contains("scale")) {
      scale(
          report,
          "1 million uniform",
          DataSet.uniform(1_000_000, 1),
          DataSet.tenNeighbours(1_000_000));
      if (Shared.isPresent()) {
        scale(report, "Uber, 100 m", RealData.named("uber"), 100);
      }
    }
  }

  private static void quality(Report report, Target target) {
    Workload workload = Workload.real(target.name, target.set, target.distance);
    CliqueSolver solver = workload.data.solver(target.distance);
    report.section(target.name + ": channel plans");
    ChannelPlan plan = recounted(solver.channels(ALL), workload);
    report.note(
        "the clique has %d; JGraphT's DSATUR uses %d",
        plan.channelsAtLeast(), dsatur(exactGraph(solver)));
    report.atMost("channels with no conflict", plan.channels().size(), target.channels, "");
    if (target.conflicts > 0) {
      ChannelPlan three = recounted(solver.channels(ALL, WIFI), workload);
      report.note(
          "on three channels, the bound is %,d conflicts, and effort 0 leaves %,d",
          three.conflictsAtLeast(), solver.channels(ALL, WIFI.withEffort(0)).conflicts());
      report.atMost(
          "conflicts on three channels", (double) three.conflicts(), target.conflicts, "");
    }
  }

  /** Both start from coordinates in memory, and run on one thread. */
  private static void time(Report report) throws Exception {
    Workload workload = Workload.real(TIMED.name, TIMED.set, TIMED.distance);
    report.section(TIMED.name + ": a plan against JTS + JGraphT");
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ours[round] =
          Timings.seconds(
              () ->
                  Timings.keep(workload.data.solver(TIMED.distance).withThreads(1).channels(ALL)));
      theirs[round] =
          Timings.seconds(() -> Timings.keep(dsatur(new JtsBaselines(workload).graph())));
    }
    report.note(
        "channels %.2f s; JTS + JGraphT %.2f s", Timings.median(ours), Timings.median(theirs));
    report.atLeast("faster", Timings.median(theirs) / Timings.median(ours), 1, "times");
  }

  private static void scale(Report report, String name, DataSet data, double distance)
      throws Exception {
    report.section(
        name + ": channel plans in a heap of " + Text.bytes(Runtime.getRuntime().maxMemory()));
    CliqueSolver solver = data.solver(distance);
    for (ChannelOptions options : List.of(ChannelOptions.fewest(), WIFI)) {
      List<ChannelPlan> plans = new ArrayList<>();
      double seconds = Timings.seconds(() -> plans.add(solver.channels(ALL, options)));
      report.note("%.1f s: %s", seconds, plans.get(0));
    }
  }

  private static ChannelPlan recounted(ChannelPlan plan, Workload workload) {
    long conflicts = PlanChecker.recount(plan, workload.data.space(), workload.distance);
    if (conflicts != plan.conflicts()) {
      throw new AssertionError(plan + " has " + conflicts + " conflicts");
    }
    return plan;
  }

  /** The flat coordinates of {@link JtsBaselines} would give another graph on the whole globe. */
  private static Graph<Integer, DefaultEdge> exactGraph(CliqueSolver solver) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    solver.forEachPair(
        ALL,
        (a, b, distance) ->
            Graphs.addEdgeWithVertices(graph, Integer.valueOf(a.id()), Integer.valueOf(b.id())));
    return graph;
  }

  private static int dsatur(Graph<Integer, DefaultEdge> graph) {
    return new SaturationDegreeColoring<>(graph).getColoring().getNumberColors();
  }
}
