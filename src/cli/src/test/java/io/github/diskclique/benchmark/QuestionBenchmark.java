package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.testing.Shared;

/** The ten best groups, circles and the heat map, against a plain query and the build. */
final class QuestionBenchmark {
  private QuestionBenchmark() {}

  static void run(Report report) throws Exception {
    if (Shared.isPresent()) {
      measure(report, Workload.real("NYC, 250 m", "nyc", 250));
      measure(report, Workload.real("Belgium, 250 m", "belgium", 250));
    } else {
      measure(report, Workload.uniform(100_000));
    }
  }

  private static void measure(Report report, Workload workload) throws Exception {
    report.section(workload.name + ": other questions");
    CliqueIndex index = workload.open();
    Timings[] times =
        QueryBenchmark.compare(
            workload,
            (minX, minY, maxX, maxY) -> Timings.keep(index.maximumClique(minX, minY, maxX, maxY)),
            (minX, minY, maxX, maxY) ->
                Timings.keep(
                    index.cliques(Region.window(minX, minY, maxX, maxY)).limit(10).toList()),
            (minX, minY, maxX, maxY) ->
                Timings.keep(index.maximumClique(circle(workload, minX, minY, maxX, maxY))));
    double plain = times[0].median();
    report.note(
        "p50: maximumClique %.0f ns, top 10 %,.0f ns, circle %,.0f ns",
        plain, times[1].median(), times[2].median());
    report.atMost("top 10, against maximumClique", times[1].median() / plain, 200, "times");
    report.atMost("circle, against maximumClique", times[2].median() / plain, 50, "times");

    // Small sets need more rounds before the compiler settles.
    int rounds = workload.data.size() < 10_000 ? 101 : 7;
    double build = BuildBenchmark.medianBuildSeconds(workload, rounds);
    double[] each = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      each[round] =
          Timings.seconds(() -> index.forEachPoint(Region.everywhere(), (p, w) -> Timings.keep(p)));
    }
    report.note("each point %.4f s, build %.4f s", Timings.median(each), build);
    report.atMost("each point, against the build", Timings.median(each) / build, 1, "times");
  }

  /** Returns the circle that has a window's centre and its width. */
  private static Region circle(
      Workload workload, double minX, double minY, double maxX, double maxY) {
    return Region.circle((minX + maxX) / 2, (minY + maxY) / 2, (maxX - minX) / 2 * workload.xUnit);
  }
}
