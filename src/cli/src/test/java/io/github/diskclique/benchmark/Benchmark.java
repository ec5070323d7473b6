package io.github.diskclique.benchmark;

import io.github.diskclique.testing.Shared;
import java.nio.file.Path;
import java.util.List;

/** Runs one section of {@code tools/benchmark}, and exits with 1 if it misses a target. */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    List<String> options = List.of(arguments).subList(1, arguments.length);
    if (!Shared.isPresent()) {
      report.note(
          "There is no ../shared folder of real data, so only generated sets are measured.");
    }
    switch (arguments[0]) {
      case "query" -> QueryBenchmark.run(report, options);
      case "dense" -> DenseBenchmark.queries(report, options);
      case "dense-release-1" -> DenseBenchmark.againstReleaseOne(report, options);
      case "questions" -> QuestionBenchmark.run(report);
      case "build" -> BuildBenchmark.run(report);
      case "scale" -> BuildBenchmark.scale(report);
      case "sweep" -> SweepBenchmark.run(report);
      case "solve" -> SolveBenchmark.run(report, options.stream().findFirst().map(Path::of));
      case "views" -> ViewBenchmark.run(report, options);
      case "channels" -> ChannelBenchmark.run(report, options);
      case "radii" -> RadiiBenchmark.run(report, options);
      case "jgrapht" -> JGraphtBenchmark.run(report);
      case "plot" -> GrowthPlot.run(report, Path.of("target", "query-growth.svg"));
      default -> throw new IllegalArgumentException("no section is named " + arguments[0]);
    }
    System.exit(report.missed() == 0 ? 0 : 1);
  }
}
