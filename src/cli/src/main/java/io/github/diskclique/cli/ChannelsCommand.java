package io.github.diskclique.cli;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.ChannelPlan;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.PairConsumer;
import io.github.diskclique.Region;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.PlanAnswer;
import io.github.diskclique.formats.output.PlanWriter;
import io.github.diskclique.formats.view.Category;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code diskclique channels}. */
@Command(
    name = "channels",
    description =
        "Give each point of a file or an index a channel, so that none that intersect share one.",
    customSynopsis = "diskclique channels [OPTIONS] (INPUT... | INDEX)",
    footer = {
      "  diskclique channels hotspots.dcq -o plan.svg",
      "  diskclique channels hotspots.csv --distance 100m --channels 1,6,11 --pinned fixed -o plan.csv",
      "  diskclique channels towers.csv --radius-column range --by band --pairs pairs.csv"
    })
final class ChannelsCommand implements Callable<Integer> {
  /** Plans that are made as they are asked for. */
  private interface Plans {
    void forEach(Consumer<PlanAnswer> sink);

    default Plans madeNow() {
      List<PlanAnswer> made = new ArrayList<>();
      forEach(made::add);
      return made::forEach;
    }
  }

  @Spec private CommandSpec spec;
  @Mixin private PlanOptions plan;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description =
          "Also write each pair that intersects, as a,b,distance, for a constraint solver.")
  private @Nullable Path pairs;

  @Mixin private PlanInput input;
  @Mixin private RegionOptions regions;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Threads.class,
      description = "How many threads to use. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private OutputOptions output;

  private @Nullable OutputFile pairsFile;

  @Override
  public Integer call() throws IOException {
    validate();

    PlanInput.Loaded points = input.load(plan, threads);
    CliqueFinder all = points.finder().withThreads(threads);
    List<Category<CliqueFinder>> categories =
        Category.split(
            output.timeout().map(all::withTimeout).orElse(all), points.by(), points.columns());
    try (Questions questions = regions.open(all)) {
      Document document =
          new Document(
              all.space(),
              questions.columns(),
              points.by(),
              points.kept(),
              false,
              null,
              regions.backdrop(all));
      ChannelOptions options = plan.options(points.columns(), points.pinColumn());
      Plans plans =
          sink ->
              questions.forEach(
                  asked -> categories.forEach(each -> sink.accept(answer(asked, each, options))));
      // Unless each answer is awaited, a bad pin or a time-out comes before anything is written.
      Plans answers = regions.isDialogue() ? plans : plans.madeNow();
      if (pairsFile != null) {
        pairsFile.write(out -> printPairs(categories, regions.region(all.space()), out));
      }
      output.write(out -> print(answers, document, out));
    }
    output.warnAbout(all.space());
    return 0;
  }

  private void validate() throws IOException {
    plan.validate();
    regions.validate();
    if (regions.readsStandardInput() && input.files().readsStandardInput()) {
      throw misuse("the points and the regions cannot both come from standard input");
    }
    Path[] inputs =
        Stream.concat(input.files().files().stream(), Stream.of(regions.file()))
            .toArray(Path[]::new);
    output.check(inputs);
    if (pairs != null) {
      if (pairs.equals(Path.of("-"))) {
        throw misuse("--pairs needs a file's name, since the plan goes to standard output");
      }
      if (regions.file() != null) {
        throw misuse("--pairs takes one region, not --windows or --regions");
      }
      pairsFile = output.checkSecond("--pairs", pairs, inputs);
    }
  }

  private PlanAnswer answer(
      Questions.Question asked, Category<CliqueFinder> category, ChannelOptions options) {
    try (Progress progress = Progress.onTerminal("Planning", spec.commandLine().getErr())) {
      ChannelPlan found =
          category.finder().withProgress(progress).channels(asked.region(), options);
      return new PlanAnswer(found, plan.channels(), category.values(), asked.row());
    }
  }

  private static void printPairs(
      List<Category<CliqueFinder>> categories, Region region, Writer out) {
    PairConsumer table = PlanWriter.pairs(out);
    categories.forEach(category -> category.finder().forEachPair(region, table));
  }

  private void print(Plans answers, Document document, Writer out) throws IOException {
    PlanWriter writer = PlanWriter.open(output.format(), out, document);
    List<String> verdicts = new ArrayList<>();
    answers.forEach(
        answer -> {
          try {
            writer.write(answer);
            out.flush();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          verdicts.addAll(answer.verdict());
        });
    writer.finish();
    // Text and JSON hold their verdicts, where a table or a layer has no place for one.
    if (output.format() != Format.TEXT && output.format() != Format.JSON) {
      out.flush();
      verdicts.forEach(spec.commandLine().getErr()::println);
    }
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
