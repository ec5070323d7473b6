package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds, from points in memory to the finished file, against the join J. */
final class BuildBenchmark {
  private static final Effort THRICE = Effort.exactly(3);
  private static final String TABLE = "Build";

  private BuildBenchmark() {}

  static void run(Report report) throws Exception {
    if (!report.begin("1 million uniform: against J, and reading")) {
      return;
    }
    Workload million = Case.MILLION.workload();
    Workload small = Workload.uniform(100_000);
    Timings.inTurn(THRICE, List.of(Side.OURS.building(small), new JtsBaselines(small)::join));
    List<Timings> times =
        Timings.inTurn(
            THRICE, List.of(Side.OURS.building(million), new JtsBaselines(million)::join));
    double build = times.get(0).median();
    double inJ = build / times.get(1).median();
    report.atMost("the build, " + Report.time(build), inJ, 0.6, "J");
    row(report, "1 million uniform", build, Report.number(inJ) + " J");
    reading(report, "CSV", PointFiles.csv(million.data), build);
    reading(report, "Parquet", PointFiles.parquet(million.data), build);
  }

  /** Builds ten million points in a JVM that was given a heap of 1 GiB. */
  static void scale(Report report) throws Exception {
    if (report.begin("10 million uniform: build in a heap of 1 GiB")) {
      Call million = Side.OURS.building(Workload.uniform(1_000_000));
      double one = Timings.inTurn(Effort.exactly(5), List.of(million)).get(0).median();
      Workload large = Workload.uniform(10_000_000);
      double ten = report.task(Timings.inTurn(THRICE, Side.each(side -> side.building(large))), 1);
      report.atMost("against one million", ten / one, 12, "times");
      String against = Report.number(ten / one) + " times 1 million in that JVM";
      row(report, "10 million uniform, under `-Xmx1g`", ten, against);
    }
  }

  private static void reading(Report report, String format, byte[] bytes, double build)
      throws Exception {
    Path file = Files.write(Files.createTempFile("benchmark", null), bytes);
    file.toFile().deleteOnExit();
    double nanos = Timings.ofTasks(List.of(() -> read(file))).get(0).median();
    report.atMost("reading " + format, nanos / build, 0.5, "of the build");
    String against = Report.number(nanos / build) + " of their build";
    row(report, "Reading 1 million rows of " + format, nanos, against);
  }

  private static long read(Path file) {
    try (PointInput input =
        PointInput.open(
            new InputRequest(List.of(file.toString())),
            InputStream.nullInputStream(),
            warning -> {})) {
      long[] idLengths = {0};
      if (input.forEach(point -> idLengths[0] += point.id().length())
          != Case.MILLION.workload().data.size()) {
        throw new AssertionError(file + " did not give every point");
      }
      return idLengths[0];
    }
  }

  private static void row(Report report, String name, double nanos, String against) {
    report.cell(TABLE, name, "Time", Report.time(nanos));
    report.cell(TABLE, name, "Against", against);
  }
}
