package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Dense data: queries against F, and builds and the other questions against release 1. */
final class DenseBenchmark {
  private static final int AGREED_WINDOWS = 20_000;

  /** A set, and its targets: three percentiles in F, two with members, and bytes a point. */
  private record Target(
      String name, String set, int metres, double[] weights, double[] members, int bytes) {
    Workload workload() {
      return Workload.real(name, set, metres);
    }
  }

  private static final List<Target> TARGETS =
      List.of(
          new Target("Belgium, 1 km", "belgium", 1000, of(6, 150, 600), of(8, 600), 400),
          new Target("NYC, 1 km", "nyc", 1000, of(5, 100, 400), of(8, 400), 2000),
          new Target("Uber, 100 m", "uber", 100, of(6, 150, 400), of(8, 600), 150),
          new Target("Uber, 250 m", "uber", 250, of(4, 500, 1500), of(8, 2000), 150));

  private static final double[] PERCENTILES = {50, 99, 99.9};

  private DenseBenchmark() {}

  static void queries(Report report, List<String> only) throws Exception {
    for (Target target : chosen(only)) {
      Workload workload = target.workload();
      Path path = workload.build();
      CliqueIndex index = CliqueIndex.open(path);
      report.section(target.name + ": queries");
      report.atMost(
          "file size", (double) Files.size(path) / index.pointCount(), target.bytes, "B/pt");
      Timings[] times =
          QueryBenchmark.compare(
              workload,
              workload::snap,
              index::cliqueNumber,
              (minX, minY, maxX, maxY) ->
                  Timings.keep(index.maximumClique(minX, minY, maxX, maxY)));
      report.note("F %.0f ns", times[0].median());
      percentiles(report, "cliqueNumber", times[1], times[0].median(), target.weights);
      percentiles(report, "maximumClique", times[2], times[0].median(), target.members);
      double[] fat = workload.fatWindows();
      report.atMost(
          "allocation per cliqueNumber, where squares fit",
          QueryBenchmark.allocation(fat, index::cliqueNumber),
          0,
          "bytes");
    }
  }

  static void againstReleaseOne(Report report, List<String> only) throws Exception {
    Path ours = Files.createTempFile("benchmark", ".dcq");
    Path theirs = Files.createTempFile("benchmark", ".dcq");
    try {
      for (Target target : chosen(only)) {
        Workload workload = target.workload();
        Release.Points points = Release.Points.of(workload.data);
        report.section(target.name + ": against release 1");
        double[] builds =
            Releases.medianSeconds(
                release ->
                    release.build(points, target.metres, release == Releases.THIS ? ours : theirs));
        report.note(
            "build %.2f s; release 1 %.2f s, %,d bytes", builds[0], builds[1], Files.size(theirs));
        report.atMost("build", builds[0] / builds[1], 1, "times");
        compare(report, target, workload, Releases.THIS.open(ours), Releases.ONE.open(theirs));
      }
    } finally {
      Files.delete(ours);
      Files.delete(theirs);
    }
  }

  private static void compare(
      Report report, Target target, Workload workload, Release.Index ours, Release.Index theirs)
      throws Exception {
    double[] w = workload.windows(AGREED_WINDOWS);
    int differing = 0;
    for (int at = 0; at < w.length; at += 4) {
      Release.Window window = new Release.Window(w[at], w[at + 1], w[at + 2], w[at + 3]);
      differing += ours.weight(window) == theirs.weight(window) ? 0 : 1;
    }
    report.atMost("of 20,000 windows, weights that differ", differing, 0, "");
    if (target.name.equals("Uber, 250 m")) {
      speedUp(report, "top 100", () -> ours.top(100), () -> theirs.top(100));
    } else if (!target.set.equals("nyc")) {
      long[] sums = new long[2];
      speedUp(
          report,
          "each point",
          () -> sums[0] = ours.eachPoint(),
          () -> sums[1] = theirs.eachPoint());
      report.atMost(
          "each point, difference of the sums", (double) Math.abs(sums[0] - sums[1]), 0, "");
    }
  }

  /** Each takes seconds, so one run of each release warms it, and one more is timed. */
  private static void speedUp(Report report, String what, Timings.Task ours, Timings.Task theirs)
      throws Exception {
    ours.run();
    theirs.run();
    double seconds = Timings.seconds(ours);
    double before = Timings.seconds(theirs);
    report.note("%s %.2f s; release 1 %.2f s", what, seconds, before);
    report.atLeast(what + ", faster by", before / seconds, 3, "times");
  }

  private static void percentiles(
      Report report, String call, Timings times, double f, double[] targets) {
    for (int i = 0; i < targets.length; i++) {
      double nanos = times.percentile(PERCENTILES[i]);
      String what =
          String.format(
              Locale.ROOT, "%s p%s, %.1f µs", call, AsTyped.text(PERCENTILES[i]), nanos / 1000);
      report.atMost(what, nanos / f, targets[i], "F");
    }
  }

  private static List<Target> chosen(List<String> only) {
    return TARGETS.stream()
        .filter(target -> Shared.isPresent() && only.stream().allMatch(target.name::contains))
        .toList();
  }

  private static double[] of(double... targets) {
    return targets;
  }
}
