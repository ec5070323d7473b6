package io.github.diskclique.cli;

import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.ExtraColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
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

  @Mixin private RegionOptions regions;
  @Mixin private QuestionOptions question;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    points.validate();
    ExtraColumns columns = balls.columns();
    if (regions.readsStandardInput() && points.input().readsStandardInput()) {
      throw new ParameterException(
          spec.commandLine(), "the points and the regions cannot both come from standard input");
    }
    Asker asker = new Asker(spec.commandLine(), regions, question, output);
    asker.validate(new ArrayList<>(points.input().files()));
    CliqueSolver solver;
    try (PointLoader loader = points.open(columns)) {
      solver = loader.toSolver(method, question.threads());
    }
    asker.ask(solver, region -> facts(solver, region));
    return 0;
  }

  private static Map<String, ?> facts(CliqueSolver solver, Region region) {
    String used = solver.methodFor(region).name().toLowerCase(Locale.ROOT);
    return new TreeMap<>(Map.of("points", solver.pointCount(), "method", used));
  }
}
