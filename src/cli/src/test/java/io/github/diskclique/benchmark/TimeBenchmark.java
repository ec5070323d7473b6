package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Region;
import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Points;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.benchmark.Release.Window;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.RealData;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Windows over points with times, each with a period; and over balls on floors. */
final class TimeBenchmark {
  private static final String TABLE = "A third axis";
  private static final int BALLS = 50_000;
  private static final int FLOORS = 10;

  /** With floors a quarter of it apart, this distance gives each ball 40 neighbours on average. */
  private static final double BALL_DISTANCE = 0.0239;

  private TimeBenchmark() {}

  static void run(Report report) throws Exception {
    if (Shared.isPresent()) {
      within(report, "Uber, 250 m within 10 min", "uber", 250, Duration.ofMinutes(10));
      within(report, "Chicago, 200 m within 14 d", "chicago", 200, Duration.ofDays(14));
      if (report.begin("Uber, 100 m, with periods")) {
        Workload uber = new Workload("Uber, 100 m, with periods", RealData.timed("uber"), 100);
        build(report, uber, builder -> builder);
        ask(report, uber, 300, 10_000);
      }
    }
    if (report.begin("50,000 balls on ten floors")) {
      balls(report);
    }
  }

  private static void within(Report report, String name, String set, double distance, Duration span)
      throws Exception {
    if (report.begin(name)) {
      Workload workload = new Workload(name, RealData.timed(set), distance);
      double nanos = build(report, workload, builder -> builder.within(span));
      double bytes = (double) Files.size(pathOf(workload));
      report.atMost("size", bytes / workload.data.size(), 80, "bytes a point");
      Call untimed = Side.OURS.building(Workload.real("Uber, 50 m", "uber", 50));
      double baseline = Timings.ofTasks(List.of(untimed)).get(0).median();
      report.atMost("the build", nanos / baseline, 1, "of Uber's at 50 m");
      ask(report, workload, 20, 500);
    }
  }

  private static double build(
      Report report, Workload workload, UnaryOperator<CliqueIndexBuilder> settings)
      throws Exception {
    return timeBuild(
        report,
        workload,
        () -> {
          settings
              .apply(workload.data.builder(workload.distance))
              .threads(2)
              .write(pathOf(workload));
          return 0;
        });
  }

  private static void ask(Report report, Workload workload, double p50, double p99)
      throws Exception {
    CliqueIndex index = CliqueIndex.open(pathOf(workload)).withThreads(1);
    List<Function<Region, Call>> sides = List.of(region -> () -> index.cliqueNumber(region));
    Timings.warmUp(1, regions(workload, 1), sides);
    double before = workload.f();
    List<Timings> times = Timings.inTurn(Cell.THOROUGH, regions(workload, 2025), sides);
    Cell cell = new Cell(times, (before + workload.f()) / 2);
    report.note("%s at %,d places", Report.times(cell.ours()), cell.ours().count());
    report.atMost("p50", cell.ours().median() / cell.f(), p50, "F");
    report.atMost("p99", cell.ours().percentile(99) / cell.f(), p99, "F");
    report.cell(TABLE, workload.name, "p50 / p99", Report.times(cell.ours()));
    report.cell(TABLE, workload.name, "In F", cell.inF());
  }

  /**
   * A period's length is log-uniform from a thousandth of the data's span to all of it, and it lies
   * at random over the point that its window lies over.
   */
  private static Supplier<Region> regions(Workload workload, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] times = workload.data.times();
    LongSummaryStatistics range = Arrays.stream(times).summaryStatistics();
    return () -> {
      int point = random.nextInt(times.length);
      Window w = workload.windowOver(() -> point, random);
      double length =
          (double) (range.getMax() - range.getMin()) / Math.pow(1000, random.nextDouble());
      long from = times[point] - (long) (random.nextDouble() * length);
      return Region.window(w.minX(), w.minY(), w.maxX(), w.maxY())
          .during(Instant.ofEpochMilli(from), Instant.ofEpochMilli(from + (long) length + 1));
    };
  }

  /** The baseline is the revision's solver, or with no revision our own. */
  private static void balls(Report report) throws Exception {
    Workload workload =
        new Workload("50,000 balls on ten floors", DataSet.uniform(BALLS, 1), BALL_DISTANCE);
    DataSet data = workload.data;
    double[] heights =
        new SplittableRandom(2)
            .ints(data.size(), 0, FLOORS)
            .mapToDouble(floor -> floor * BALL_DISTANCE / 4)
            .toArray();
    Points points =
        new Points(false, data.ids(), data.xs(), data.ys(), BALL_DISTANCE, new double[0], heights);
    timeBuild(
        report,
        workload,
        () -> {
          Side.OURS.release().build(points, pathOf(workload));
          return 0;
        });
    Source index = Side.OURS.release().open(pathOf(workload)).onOneThread();
    long[] pairs = {0};
    CliqueIndex.open(pathOf(workload)).forEachPair(Region.everywhere(), (a, b, gap) -> pairs[0]++);
    report.note("%.1f neighbours each", 2.0 * (double) pairs[0] / data.size());
    Source solver =
        Side.ALL.get(Side.ALL.size() - 1).release().solver(points, "AUTO").onOneThread();
    Cell both = Cell.measure(workload, List.of(index, solver), Question.WINDOW, Cell.THOROUGH);
    report.agree(both.sides());
    report.faster(both.sides(), 50, 20);
    report.faster(both.sides(), 99, 20);
    Cell alone = Cell.measure(workload, List.of(index), Question.WINDOW, Cell.ALONE);
    report.cell(TABLE, workload.name, "p50 / p99", Report.times(alone.ours()));
    report.cell(TABLE, workload.name, "In F", alone.inF());
  }

  private static double timeBuild(Report report, Workload workload, Call build) throws Exception {
    double nanos = Timings.ofTasks(List.of(build)).get(0).median();
    double bytes = (double) Files.size(pathOf(workload));
    report.cell(TABLE, workload.name, "The build", Report.time(nanos));
    report.cell(TABLE, workload.name, "Bytes a point", Report.number(bytes / workload.data.size()));
    return nanos;
  }

  private static Path pathOf(Workload workload) throws IOException {
    return Side.OURS.pathOf(workload, ".dcq");
  }
}
