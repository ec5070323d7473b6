package io.github.diskclique.cli;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Region;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.Question;
import io.github.diskclique.formats.view.RegionParameter;
import io.github.diskclique.formats.view.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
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
    RegionParameter region = regions.validate(flags, pointsArePiped);
    Question question = new Question(flags, Long.MAX_VALUE);
    output.check(inputs, regions.file());
    if (output.format() == Format.SVG && question.content() != Document.Content.ANSWERS) {
      throw new UsageException((eachPoint ? "--each-point" : "--rows") + " does not go with svg");
    }
    Dataset points = loader.load(question, flags, output.threads());
    boolean watched = !regions.arePiped() && Terminal.showsErrors();
    boolean awaited =
        regions.arePiped() || (watched && !output.isFile() && Terminal.mayShowOutput());
    try (Progress progress = Progress.start("Searching", spec.commandLine().getErr(), watched);
        RegionOptions.Regions all = regions.open(points.finder(), region)) {
      List<Category> categories = question.categories(points, output::limit);
      CliqueFinder shown = categories.size() == 1 ? categories.get(0).finder() : points.finder();
      output.write(
          new Document(
              region.backdrop(shown), question.content(), all.file(), points.by(), points.kept()),
          awaited,
          sink -> {
            Consumer<Row> printer = awaited ? row -> progress.aside(() -> sink.accept(row)) : sink;
            all.reader()
                .accept(
                    (each, source) -> {
                      if (watched && source == null) {
                        answerWatched(question, categories, each, progress, printer);
                        return;
                      }
                      if (watched && source != null) {
                        progress.note(source.kind() + " " + source.number());
                      }
                      for (Category category : categories) {
                        question.answer(category, each, source, printer);
                      }
                    });
            progress.aside(() -> {});
          });
    }
  }

  /** Answers for a single region, and reckons each category's share of the work by its points. */
  private void answerWatched(
      Question question,
      List<Category> categories,
      Region region,
      Progress progress,
      Consumer<Row> printer) {
    double total = categories.stream().mapToLong(each -> each.finder().pointCount()).sum();
    long done = 0;
    for (Category category : categories) {
      long before = done;
      int points = category.finder().pointCount();
      DoubleConsumer bar = share -> progress.accept((before + share * points) / total);
      if (question.top() == 1) {
        question.answer(category.withProgress(bar), region, null, printer);
      } else {
        question.answer(
            category,
            region,
            null,
            printer.andThen(
                row -> {
                  // A list that only a weight will end has no known length.
                  bar.accept(
                      top == null ? Double.NaN : (double) row.rank() / (double) question.top());
                  progress.note("group " + row.rank() + ", of weight " + row.weight());
                }));
      }
      done += points;
    }
  }
}
