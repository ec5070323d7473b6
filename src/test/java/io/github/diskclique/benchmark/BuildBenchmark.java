package io.github.diskclique.benchmark;

import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import java.io.InputStream;
import java.io.Writer;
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
    double reading = readingSeconds(million);
    report.note("reading them from CSV %.2f s", reading);
    report.atMost("reading, against indexing", reading / uniform.seconds, 0.5, "times");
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

  private static double readingSeconds(Workload workload) throws Exception {
    Path csv = Files.createTempFile("benchmark", ".csv");
    csv.toFile().deleteOnExit();
    try (Writer out = Files.newBufferedWriter(csv)) {
      out.write("id,x,y\n");
      for (int i = 0; i < workload.data.size(); i++) {
        out.write(i + "," + workload.data.xs()[i] + "," + workload.data.ys()[i] + "\n");
      }
    }
    double[] seconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[round] = Timings.seconds(() -> read(csv));
    }
    return Timings.median(seconds);
  }

  private static void read(Path csv) {
    try (PointInput input =
        PointInput.open(InputRequest.of(csv), InputStream.nullInputStream(), warning -> {})) {
      input.forEach(Timings::keep);
    }
  }
}
