package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Window;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** The command line as whole processes, by way of each release's {@code tools/diskclique}. */
final class ProcessBenchmark {
  private static final Effort EFFORT = new Effort(1, 5, 8);
  private static final String TABLE = "Command";
  private static final String BELGIUM = "opencellid_206_belgium.csv.gz";
  private static final String UBER = "uber_pickups_apr14.zip";
  private static final String OUTPUT = " --force --output " + Command.FOLDER.resolve("built.dcq");

  private final Report report;

  /** The time in which a wide build must end, or 0 until it is known. */
  private double wideLimit;

  private ProcessBenchmark(Report report) {
    this.report = report;
  }

  static void run(Report report) throws Exception {
    ProcessBenchmark benchmark = new ProcessBenchmark(report);
    benchmark.build();
    benchmark.eachPointWhereAllMeet();
    if (Shared.isPresent()) {
      benchmark.eachPointOfTartu();
      benchmark.windows("csv");
      benchmark.windows("json");
      benchmark.wideBuild("Belgium, 25 km", BELGIUM, 25_000);
      benchmark.wideBuild("Belgium, 250 km", BELGIUM, 250_000);
      benchmark.wideBuild("Uber, 250 km", UBER, 250_000);
    }
  }

  private void build() throws Exception {
    String name = "`build` of 1 million uniform points from CSV";
    if (begin(name)) {
      Workload million = Case.MILLION.workload();
      Path csv = csv(million.data);
      String flags = "--distance " + million.distance + OUTPUT;
      compare(name, 2, side -> Command.of(side, "build", csv, flags)::run);
    }
  }

  private void eachPointOfTartu() throws Exception {
    String name = "`solve --each-point` on Tartu's own ranges";
    if (begin(name)) {
      Path towers = Shared.file("data/tartu_celltowers.geojson");
      String flags =
          (Options.QUICK ? "--distance 100" : "--radius-column range")
              + " --each-point --format csv";
      compare(name, 5, side -> Command.of(side, "solve", towers, flags)::run);
    }
  }

  private void eachPointWhereAllMeet() throws Exception {
    String name = "`solve --each-point` on 100,000 points that all meet";
    if (begin(name)) {
      Path csv = csv(Workload.uniform(100_000).data);
      Command plain = Command.of(Side.OURS, "solve", csv, "--distance 2");
      double nanos = Timings.inTurn(Effort.exactly(3), List.of(plain::run)).get(0).median();
      Command each = Command.of(Side.OURS, "solve", csv, "--distance 2 --each-point --format csv");
      // It is given longer than its target, so that a near miss has a figure.
      oursAlone(name, each.within(4 * nanos), 2 * nanos, "twice plain solve");
    }
  }

  private void windows(String format) throws Exception {
    String name = "`query --windows`, 500,000 rows on NYC at 250 m, `--format " + format + "`";
    if (begin(name)) {
      Workload nyc = Case.NYC_250_M.workload();
      SplittableRandom random = new SplittableRandom(3);
      Stream<String> rows =
          Stream.generate(() -> row(nyc.window(random))).limit(Options.count(500_000));
      Path file =
          Files.write(
              Command.file("windows.csv"),
              Stream.concat(Stream.of("minx,miny,maxx,maxy"), rows).toList());
      String flags = "--windows " + file + " --format " + format;
      compare(name, 2, side -> Command.of(side, "query", side.file(nyc), flags)::run);
    }
  }

  /** The revision is not asked, since it may never end. Without one, ours sets the limit. */
  private void wideBuild(String set, String file, int metres) throws Exception {
    String name = "`build` of " + set;
    if (begin(name)) {
      if (wideLimit == 0) {
        Command usual = building(Side.ALL.get(Side.ALL.size() - 1), UBER, 250);
        wideLimit = 5 * new Timings().add(usual::run).median();
      }
      Command wide = building(Side.OURS, file, metres).within(wideLimit);
      oursAlone(name, wide, wideLimit, "five builds of Uber at 250 m");
    }
  }

  private static Command building(Side side, String file, int metres) throws IOException {
    if (Options.QUICK) {
      return Command.of(side, "build", csv(DataSet.uniform(100, 1)), "--distance 0.1" + OUTPUT);
    }
    String flags = " --crs wgs84 --distance " + metres + OUTPUT;
    String columns = file.equals(UBER) ? "--x Lon --y Lat" : "--x 7 --y 8";
    return Command.of(side, "build", Shared.file("data/" + file), columns + flags);
  }

  private boolean begin(String name) {
    return report.begin(name.replace("`", ""));
  }

  private void compare(String name, double target, Side.Maker<Call> command) throws Exception {
    double nanos = report.task(Timings.inTurn(EFFORT, Side.each(command)), target);
    report.cell(TABLE, name, "Time", Report.time(nanos));
  }

  private void oursAlone(String name, Command command, double target, String why) throws Exception {
    double nanos;
    String time;
    try {
      nanos = new Timings().add(command::run).median();
      time = Report.time(nanos);
    } catch (TimeoutException e) {
      nanos = Double.POSITIVE_INFINITY;
      time = "stopped after " + Report.time((double) command.limit().toNanos());
    }
    report.atMost(time, nanos / target, 1, "of " + why + ", " + Report.time(target));
    report.cell(TABLE, name, "Time", time);
  }

  static Path csv(DataSet data) throws IOException {
    return Files.write(Command.file("points.csv"), PointFiles.csv(data));
  }

  /** Has six decimals, as coordinates in a user's file do. */
  private static String row(Window w) {
    return String.format(
        Locale.ROOT, "%.6f,%.6f,%.6f,%.6f", w.minX(), w.minY(), w.maxX(), w.maxY());
  }
}
