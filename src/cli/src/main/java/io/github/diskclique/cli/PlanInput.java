package io.github.diskclique.cli;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.KeptColumns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The points of {@code channels}, from point files or from an index. */
final class PlanInput {
  private static final String BY = QuestionOptions.BY;
  private static final Set<String> FOR_AN_INDEX =
      Set.of("--where", PointLoader.KEEP, BY, DateOrderOption.NAME);

  /** The points, and which of their attributes to print, to split by and to pin by. */
  record Loaded(
      CliqueFinder finder,
      KeptColumns columns,
      List<String> kept,
      List<String> by,
      @Nullable String pinColumn) {}

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private PointOptions points;
  @Mixin private BallOptions balls;

  @Option(
      names = BY,
      paramLabel = "COLS",
      description = "Plan apart for each combination of these columns' values, such as each band.")
  private @Nullable String by;

  InputOptions files() {
    return points.input();
  }

  Loaded load(PlanOptions plan, int threads) throws IOException {
    List<Path> files = files().files();
    boolean alone = files.size() == 1 && !files().readsStandardInput();
    return alone && isIndex(files.get(0)) ? open(files.get(0), plan) : read(plan, threads);
  }

  /** A folder may also hold point files, but those need a size. */
  private boolean isIndex(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return !points.hasSize();
    }
    if (path.toString().endsWith(".dcq")) {
      return true;
    }
    try {
      return Files.isRegularFile(path) && CliqueIndex.open(path).pointCount() >= 0;
    } catch (InvalidIndexException e) {
      return e.reason() != InvalidIndexException.Reason.NOT_AN_INDEX;
    }
  }

  private Loaded read(PlanOptions plan, int threads) {
    points.validate();
    ExtraColumns columns =
        balls.columns().withText(BY, by).withText(PlanOptions.PINNED, plan.pinned());
    try (PointLoader loader = points.open(columns)) {
      PointInput input = loader.points();
      String pinColumn = plan.pinColumn(input.textColumns(PlanOptions.PINNED));
      KeptColumns attributes = KeptColumns.of(input);
      CliqueSolver solver =
          loader.toSolver(CliqueSolver.Method.AUTO, threads, plan.pinCheck(attributes, pinColumn));
      return new Loaded(solver, attributes, loader.kept(), input.textColumns(BY), pinColumn);
    }
  }

  private Loaded open(Path path, PlanOptions plan) throws IOException {
    refuseFlagsOfPointFiles(path);
    CliqueIndex index = CliqueIndex.open(path);
    KeptColumns stored = KeptColumns.of(index, files().dateOrder());
    List<String> kept =
        points.keep() == null ? stored.names() : stored.named(PointLoader.KEEP, points.keep());
    String pinColumn = plan.pinColumn(stored.named(PlanOptions.PINNED, plan.pinned()));
    List<String> categories = stored.named(BY, by);
    CliqueFinder finder =
        stored.where(index, files().where(), Failures.warnings(spec.commandLine()));
    return new Loaded(finder, stored, kept, categories, pinColumn);
  }

  private void refuseFlagsOfPointFiles(Path index) {
    for (OptionSpec option : CommandSpec.forAnnotatedObject(new PlanInput()).options()) {
      String flag = option.longestName();
      if (!FOR_AN_INDEX.contains(flag)
          && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new ParameterException(
            spec.commandLine(), flag + " is for a point file, and " + index + " is an index");
      }
    }
  }
}
