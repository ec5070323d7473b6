package io.github.diskclique.benchmark;

import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds, from points in memory to the finished file, against the join J. */
final class BuildBenchmark {
  private static final int ROUNDS = 5;

  private record Result(double seconds, double joinSeconds, double bytesPerPoint) {}

  private BuildBenchmark() {}

  static void run(Report report) throws Exception {
    Workload million = Workload.uniform(1_000_000);
    Result uniform = againstJoin(report, million);
    report.atMost("build on two threads", uniform.seconds / uniform.joinSeconds, 0.6, "J");
    report.atMost("file size", uniform.bytesPerPoint, 160, "B/pt");
    reading(report, "CSV", PointFiles.csv(million.data), million, uniform);
    reading(report, "Parquet", PointFiles.parquet(million.data), million, uniform);
  }

  /** Builds ten million points in a JVM that was given a heap of 1 GiB. */
  static void scale(Report report) throws Exception {
    report.section(
        "Ten million uniform, in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
    double one = medianBuildSeconds(Workload.uniform(1_000_000), ROUNDS);
    double ten = medianBuildSeconds(Workload.uniform(10_000_000), 3);
    report.note("one million %.2f s, ten million %.1f s", one, ten);
    report.atMost("ten million, against one", ten / one, 12, "times");
  }

  static double medianBuildSeconds(Workload workload, int rounds) throws Exception {
    Files.delete(workload.build());
    double[] seconds = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      seconds[round] = buildSeconds(workload);
    }
    return Timings.median(seconds);
  }

  private static double buildSeconds(Workload workload) throws Exception {
    Path[] built = new Path[1];
    double seconds = Timings.seconds(() -> built[0] = workload.build());
    Files.delete(built[0]);
    return seconds;
  }

  private static Result againstJoin(Report report, Workload workload) throws Exception {
    report.section(workload.name + ": build");
    JtsBaselines baseline = new JtsBaselines(workload);
    long pairs = baseline.join();
    long bytes = Files.size(workload.build());
    double[] builds = new double[ROUNDS];
    double[] joins = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      joins[round] = Timings.seconds(baseline::join);
      builds[round] = buildSeconds(workload);
    }
    Result result =
        new Result(
            Timings.median(builds), Timings.median(joins), (double) bytes / workload.data.size());
    report.note("J %.2f s for %,d pairs; build %.2f s", result.joinSeconds, pairs, result.seconds);
    return result;
  }

  private static void reading(
      Report report, String format, byte[] bytes, Workload workload, Result build)
      throws Exception {
    Path file = Files.write(Files.createTempFile("benchmark", null), bytes);
    file.toFile().deleteOnExit();
    double[] seconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[round] = Timings.seconds(() -> read(file, workload.data.size()));
    }
    double median = Timings.median(seconds);
    report.note("reading them from %s %.2f s", format, median);
    report.atMost("reading " + format + ", against indexing", median / build.seconds, 0.5, "times");
  }

  private static void read(Path file, int points) {
    try (PointInput input =
        PointInput.open(InputRequest.of(file), InputStream.nullInputStream(), warning -> {})) {
      if (input.forEach(Timings::keep) != points) {
        throw new AssertionError(file + " did not give " + points + " points");
      }
    }
  }
}
