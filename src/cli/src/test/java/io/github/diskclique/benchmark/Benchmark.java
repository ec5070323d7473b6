package io.github.diskclique.benchmark;

import io.github.diskclique.testing.Shared;
import java.nio.file.Path;
import java.util.List;

/** Runs one section of {@code tools/benchmark}, which learns of misses from the report's file. */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    if (!Shared.isPresent()) {
      report.note(
          "There is no ../shared folder of real data, so only generated sets are measured.");
    }
    switch (arguments[0]) {
      case "dense" -> QuestionBenchmark.run(report, Case.DENSE, Side.ALL);
      case "sparse" -> QuestionBenchmark.run(report, Case.SPARSE, Side.ALL);
      case "radii" -> QuestionBenchmark.run(report, Case.RADII, Side.ALL);
      case "wide" -> QuestionBenchmark.run(report, Case.WIDE, Side.ALL);
      case "time" -> TimeBenchmark.run(report);
      case "geonames" -> QuestionBenchmark.run(report, List.of(Case.GEONAMES), List.of(Side.OURS));
      case "answers" -> AnswerCheck.run(report);
      case "processes" -> ProcessBenchmark.run(report);
      case "whole" -> WholeBenchmark.run(report);
      case "views" -> ViewBenchmark.run(report);
      case "server" -> ServerBenchmark.run(report);
      case "build" -> BuildBenchmark.run(report);
      case "scale" -> BuildBenchmark.scale(report);
      case "solve" -> SolveBenchmark.run(report);
      case "channels" -> ChannelBenchmark.run(report);
      case "sweep" -> SweepBenchmark.run(report);
      case "jgrapht" -> JGraphtBenchmark.run(report);
      case "plot" -> GrowthPlot.run(report, Path.of("target", "query-growth.svg"));
      default -> throw new IllegalArgumentException("no section is named " + arguments[0]);
    }
    report.printTables();
  }
}
