package io.github.diskclique.benchmark;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.ChannelOptions.Objective;
import io.github.diskclique.ChannelPlan;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Points;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.testing.PlanChecker;
import io.github.diskclique.testing.Shared;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Channel plans at the default effort, each recounted, beside JGraphT's DSATUR or a plain annealer.
 */
final class ChannelBenchmark {
  private static final Region ALL = Region.everywhere();
  private static final List<String> WIFI = List.of("1", "6", "11");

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

  private static final int ANY = Integer.MAX_VALUE;
  private static final int MOST_SWEEPS = 1 << 15;

  /** A plan of NYC at 100 m under some rules, with the cost that a plain annealer has reached. */
  private record Replan(String name, int maxChanges, int separation, boolean overlap, int cost) {}

  private static final List<Replan> REPLANS =
      List.of(
          new Replan("At most 50 changes", 50, 1, false, 1925),
          new Replan("At most 300 changes", 300, 1, false, 1228),
          new Replan("Any number of changes", ANY, 1, false, 508),
          new Replan("The least overlap", ANY, 1, true, 258),
          new Replan("1 to 11, kept 5 apart", ANY, 5, false, 508));

  private ChannelBenchmark() {}

  static void run(Report report) throws Exception {
    if (Shared.isPresent()) {
      TARGETS.forEach(target -> quality(report, target));
      time(report);
      for (Replan replan : REPLANS) {
        replan(report, replan);
      }
    }
    for (Case set : Case.present(List.of(Case.MILLION, Case.UBER_100_M))) {
      scale(report, set, "The fewest channels", List.of());
      scale(report, set, "Three channels", WIFI);
    }
  }

  private static void quality(Report report, Target target) {
    if (!report.begin(target.name + ": channel plans")) {
      return;
    }
    Workload workload = Workload.real(target.name, target.set, target.distance);
    CliqueSolver solver = workload.data.solver(target.distance);
    ChannelPlan plan = recounted(solver.channels(ALL), workload);
    report.atMost("with no conflict", plan.channels().size(), target.channels, "channels");
    ObjLongConsumer<String> column =
        (name, count) ->
            report.cell("Set", target.name, name, String.format(Locale.ROOT, "%,d", count));
    column.accept("Channels", plan.channels().size());
    column.accept("The clique", plan.channelsAtLeast());
    column.accept("DSATUR", dsatur(exactGraph(solver)));
    if (target.conflicts > 0) {
      ChannelOptions wifi = ChannelOptions.among(WIFI);
      ChannelPlan three = recounted(solver.channels(ALL, wifi), workload);
      report.atMost("on three channels", (double) three.conflicts(), target.conflicts, "conflicts");
      column.accept("Conflicts on three channels", three.conflicts());
      column.accept("At effort 0", solver.channels(ALL, wifi.withEffort(0)).conflicts());
      column.accept("Their bound", three.conflictsAtLeast());
    }
  }

  /** All start from coordinates in memory, and run on one thread. */
  private static void time(Report report) throws Exception {
    if (!report.begin(TIMED.name + ": a plan's time")) {
      return;
    }
    Workload workload = Workload.real(TIMED.name, TIMED.set, TIMED.distance);
    List<Call> plans =
        Side.each(
            side ->
                () ->
                    side.release().solver(workload.points(), "AUTO").onOneThread().plan(List.of()));
    double ours = report.task(Timings.ofTasks(plans), 1);
    Call baseline = () -> dsatur(new JtsBaselines(workload).graph());
    double theirs = Timings.ofTasks(List.of(baseline)).get(0).median();
    report.atLeast("against JTS + JGraphT", theirs / ours, 1, "times faster");
    report.cell("On one thread", TIMED.name, "A plan", Report.time(ours));
    report.cell("On one thread", TIMED.name, "JTS + DSATUR", Report.time(theirs));
  }

  /**
   * Both start from the installed channels and a solver, on one thread. The annealer's sweeps are
   * doubled until it reaches the target, and only its last run is timed.
   */
  private static void replan(Report report, Replan target) throws Exception {
    if (!report.begin("NYC, 100 m: " + target.name)) {
      return;
    }
    CliqueFinder solver = Workload.real(target.name, "nyc", 100).data.solver(100).withThreads(1);
    int[] channels =
        IntStream.iterate(1, channel -> channel <= 11, channel -> channel + 5 / target.separation)
            .toArray();
    ToIntFunction<Member> current = point -> 1 + Integer.parseInt(point.id()) / 7 % 3 * 5;
    ChannelOptions options =
        ChannelOptions.among(IntStream.of(channels).mapToObj(Integer::toString).toList())
            .withCurrent(point -> Integer.toString(current.applyAsInt(point)))
            .withMaxChanges(target.maxChanges)
            .withSeparation(target.separation)
            .withMinimise(target.overlap ? Objective.OVERLAP : Objective.CONFLICTS);
    Supplier<PlainAnnealer> annealer =
        () -> new PlainAnnealer(solver, current, channels, target.separation, target.overlap);

    ChannelPlan plan = solver.channels(ALL, options);
    Map<String, String> given = new HashMap<>();
    plan.forEach((point, channel) -> given.put(point.id(), channel));
    double cost = annealer.get().cost(given);
    if (Math.abs(cost - plan.cost()) > 1e-4 || plan.changes() > target.maxChanges) {
      throw new AssertionError(plan + " costs " + cost + ", after " + plan.changes() + " changes");
    }
    report.atMost("within 1 in 100 of " + target.cost, cost, target.cost * 101 / 100.0, "");

    int sweeps = 16;
    double reached = annealer.get().run(sweeps, target.maxChanges);
    while (reached > target.cost && sweeps < (Options.QUICK ? 32 : MOST_SWEEPS)) {
      sweeps *= 2;
      reached = annealer.get().run(sweeps, target.maxChanges);
    }
    int enough = sweeps;
    List<Timings> times =
        Timings.ofTasks(
            List.of(
                () -> solver.channels(ALL, options).conflicts(),
                () -> (long) annealer.get().run(enough, target.maxChanges)));
    double ours = times.get(0).median();
    double theirs = times.get(1).median();
    report.atLeast(
        "against a plain annealer of " + sweeps + " sweeps", theirs / ours, 1, "times faster");
    BiConsumer<String, String> column =
        (name, text) -> report.cell("NYC, 100 m", target.name, name, text);
    column.accept("Cost", String.format(Locale.ROOT, "%,.0f", cost));
    column.accept("Its bound", String.format(Locale.ROOT, "%,.0f", Math.floor(plan.costAtLeast())));
    column.accept("Time", Report.time(ours));
    column.accept("A plain annealer", String.format(Locale.ROOT, "%,.0f", reached));
    column.accept("Its time", Report.time(theirs));
  }

  /** The script gives this section a heap of 1 GiB. */
  private static void scale(Report report, Case set, String name, List<String> channels)
      throws Exception {
    if (report.begin(set.name + ": " + name)) {
      Points points = set.workload().points();
      List<Call> plans =
          Side.each(side -> () -> side.release().solver(points, "AUTO").plan(channels));
      double nanos = report.task(Timings.inTurn(Effort.exactly(1), plans), 1);
      report.cell("Under `-Xmx1g`", set.name, name, Report.time(nanos));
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
