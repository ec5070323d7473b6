package io.github.diskclique.cli;

import static java.util.stream.Collectors.toSet;

import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.view.KeptColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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
  @Mixin private BallOptions balls;

  @Option(
      names = "--method",
      paramLabel = "auto|slab|general",
      description = "How to search; each is exact. Default: auto, the faster for the input.")
  private Method method = Method.AUTO;

  @Mixin private Asker asker;

  @Override
  public Integer call() throws IOException {
    points.validate();
    ExtraColumns columns = balls.columns().withText(QuestionOptions.BY, asker.question().by());
    if (asker.regions().readsStandardInput() && points.input().readsStandardInput()) {
      throw new ParameterException(
          spec.commandLine(), "the points and the regions cannot both come from standard input");
    }
    asker.validate(new ArrayList<>(points.input().files()));
    CliqueSolver solver;
    Set<String> unread;
    List<String> by;
    List<String> kept;
    KeptColumns attributes;
    try (PointLoader loader = points.open(columns)) {
      solver =
          Progress.during(
              "Reading",
              spec.commandLine().getErr(),
              () -> loader.toSolver(method, asker.question().threads()));
      unread =
          loader
              .points()
              .filteredOut(
                  asker.question().namedIds().filter(id -> !solver.contains(id)).collect(toSet()));
      by = loader.points().textColumns(QuestionOptions.BY);
      kept = loader.kept();
      attributes = KeptColumns.of(loader.points());
    }
    asker.ask(solver, attributes, List.of(), unread, by, kept);
    return 0;
  }
}
