package io.github.diskclique.cli;

import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.Question;
import io.github.diskclique.formats.view.RegionParameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The flags that {@code query} and {@code solve} share, and the run that answers them. {@link
 * Question} reads the flags of the question itself, as it does the server's parameters.
 */
final class QuestionOptions {
  static final String BY = "--by";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private RegionOptions regions;

  @Option(
      names = "--containing",
      paramLabel = "ID",
      description = "The first group must hold the point with this id.")
  @Nullable String containing;

  @Option(
      names = "--at",
      paramLabel = "X,Y[,R]",
      description = "As --containing, for a point that is not there yet. Its id is new.")
  @Nullable String at;

  @Option(
      names = "--at-z",
      paramLabel = "Z",
      description = "Among balls, the height of that point.")
  @Nullable String atZ;

  @Option(names = "--at-time", paramLabel = "T", description = "Among points with times, its time.")
  @Nullable String atTime;

  @Option(
      names = "--without",
      paramLabel = "ID",
      description = "Leave out the point with this id. May be repeated. With --at, it is a move.")
  @Nullable List<String> without;

  @Option(
      names = BY,
      paramLabel = "COLS",
      description = "Answer apart for each combination of these columns' values: A,B.")
  @Nullable String by;

  @Option(
      names = "--per",
      paramLabel = "UNIT",
      description = "Answer apart for each hour, day, week, month or year that has points, in UTC.")
  @Nullable String per;

  @Option(
      names = "--top",
      paramLabel = "K",
      description = "List up to K disjoint groups, each the best of what the earlier ones left.")
  @Nullable String top;

  @Option(
      names = "--at-least",
      paramLabel = "WEIGHT",
      description = "List disjoint groups until one weighs less than this.")
  @Nullable String atLeast;

  @Option(
      names = "--each-point",
      description = "List every point, with the weight of the best group that holds it.")
  boolean eachPoint;

  @Option(
      names = "--rows",
      paramLabel = "members|groups",
      description = "Write one kind of row or feature: each member, or each group at its centroid.")
  @Nullable String rows;

  @Mixin private OutputOptions output;

  /** Reads the points that a question is about. */
  interface Loader {
    Dataset load(Question question, Parameters flags, int threads) throws IOException;
  }

  /** Refuses flags that clash and an output that is an input, and only then loads and answers. */
  void run(List<@Nullable Path> inputs, boolean pointsArePiped, Loader loader) throws IOException {
    Parameters flags = Main.flagsOf(spec);
    regions.validate(flags, pointsArePiped);
    output.check(inputs, regions.file());
    Dataset points = loader.load(question(flags), flags, output.threads());
    // Only now is it known how the points spell their dates.
    Parameters dated = flags.datedAs(points.columns());
    Question question = question(dated);
    RegionParameter region = new RegionParameter(dated);
    boolean watched = !regions.arePiped() && Terminal.showsErrors();
    boolean awaited =
        regions.arePiped() || (watched && !output.isFile() && Terminal.mayShowOutput());
    try (points;
        Progress progress = Progress.start("Searching", spec.commandLine().getErr(), watched);
        RegionOptions.Regions all = regions.open(points.finder(), region)) {
      List<Category> categories = question.categories(points, output::limit);
      Backdrop backdrop =
          region.backdrop(categories.size() == 1 ? categories.get(0).finder() : points.finder());
      output.write(
          new Document(backdrop, question.content(), all.file(), points.by(), points.kept())
              .perPeriod(per != null),
          awaited,
          sink -> {
            Consumer<Row> printer = awaited ? row -> progress.aside(() -> sink.accept(row)) : sink;
            answer(question, categories, all, progress, printer);
          });
    }
  }

  private Question question(Parameters flags) {
    return new Question(flags, output.format(), Long.MAX_VALUE);
  }

  private static void answer(
      Question question,
      List<Category> categories,
      RegionOptions.Regions all,
      Progress progress,
      Consumer<Row> printer) {
    double points = categories.stream().mapToLong(each -> each.finder().pointCount()).sum();
    all.forEach(
        (region, source) -> {
          if (source != null && progress.isVisible()) {
            progress.note(source.kind() + " " + source.number());
          }
          double done = 0;
          for (Category category : categories) {
            // A category's share of the work is reckoned by its points.
            double share = category.finder().pointCount() / points;
            if (source == null && progress.isVisible()) {
              question.answerWatched(
                  category, region, printer, progress.part(done, share), progress::note);
            } else {
              question.answer(category, region, source, printer);
            }
            done += share;
          }
        });
    // What ends the document must not run into the clock.
    progress.close();
  }
}
