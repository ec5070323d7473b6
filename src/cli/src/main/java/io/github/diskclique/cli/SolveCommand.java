package io.github.diskclique.cli;

import static java.util.stream.Collectors.toSet;

import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.KeptColumns;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Answers straight from a file of points. */
@Command(
    name = "solve",
    description = "Answer as query does, but with no index: for equal disks, any radii, or balls.",
    footer = {
      "  diskclique solve hotspots.csv --distance 250m",
      "  diskclique solve towers.geojson --radius-column range --top 5 -o worst.geojson",
      "  diskclique solve cells.csv --distance 250m --by radio,net --top 3 --rows groups",
      "  diskclique solve sensors.csv --z height --distance 12 --timeout 30s"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private PointOptions points;

  @Option(
      names = "--method",
      paramLabel = "auto|slab|general",
      description = "How to search; each is exact. Default: auto, the faster for the input.")
  private Method method = Method.AUTO;

  @Mixin private QuestionOptions question;

  @Override
  public Integer call() throws IOException {
    points.validate();
    question.run(
        new ArrayList<>(points.input().files()), points.input().readsStandardInput(), this::load);
    return 0;
  }

  private Dataset load(Question asked, Parameters flags, int threads) {
    try (PointLoader loader =
        points.open(request -> request.addText(QuestionOptions.BY, flags.text("by")))) {
      CliqueSolver solver =
          Progress.during(
              "Reading",
              spec.commandLine().getErr(),
              () -> loader.toSolver(method, threads, point -> {}));
      PointInput input = loader.points();
      Set<String> absent = asked.namedIds().filter(id -> !solver.contains(id)).collect(toSet());
      return new Dataset(
          solver,
          KeptColumns.of(input),
          loader.kept(),
          input.textColumns(QuestionOptions.BY),
          UnaryOperator.identity(),
          input.filteredOut(absent));
    }
  }
}
