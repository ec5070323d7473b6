package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.PairConsumer;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.output.CsvEncoder;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.KeptColumns;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.PlanQuestion;
import io.github.diskclique.formats.view.RegionParameter;
import io.github.diskclique.formats.view.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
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
      "  diskclique channels hotspots.dcq --channels 1,6,11 --current channel --max-changes 50",
      "  diskclique channels towers.csv --radius-column range --by band --pairs pairs.csv"
    })
final class ChannelsCommand implements Callable<Integer> {
  private static final String BY = QuestionOptions.BY;
  private static final Set<String> FOR_AN_INDEX =
      Set.of("--where", "--allow", PointLoader.KEEP, DateOrderOption.NAME);

  @Spec private CommandSpec spec;

  @Option(
      names = "--channels",
      paramLabel = "LIST",
      description =
          "Use only these, such as 1,6,11, 0-503 or 36-64:4,149, with as few conflicts as can be found. Default: no conflict, on as few as can be found.")
  private @Nullable String list;

  @Option(
      names = "--pinned",
      paramLabel = "COL",
      description = "With --channels: a point that has a value in this column keeps that channel.")
  @Nullable String pinned;

  @Option(
      names = "--current",
      paramLabel = "COL",
      description =
          "Start from the channels in this column, and change a point only if that helps.")
  @Nullable String current;

  @Option(
      names = "--max-changes",
      paramLabel = "N",
      description = "With --current: change at most so many points. 0 is an audit.")
  @Nullable Integer maxChanges;

  @Option(
      names = "--allowed",
      paramLabel = "COL",
      description = "A column with the list of channels that each point may take.")
  @Nullable String allowed;

  @Option(
      names = "--separation",
      paramLabel = "N",
      description = "Points that intersect conflict unless their channels are at least N apart.")
  @Nullable Integer separation;

  @Option(
      names = "--two-hop",
      description = "Points that both intersect a third also conflict on one channel.")
  boolean twoHop;

  @Option(
      names = "--modulo",
      paramLabel = "M",
      description = "Points at one position also conflict if their channels are equal modulo M.")
  @Nullable Integer modulo;

  @Option(
      names = "--minimise",
      paramLabel = "WHAT",
      description = "conflicts, or overlap to part the nearest pairs first. Default: conflicts.")
  @Nullable String minimise;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "How long to look for a better plan, in proportion. 0 is greedy. Default: 10.")
  @Nullable Integer effort;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description =
          "Also write each pair that intersects, as a,b,distance, for a constraint solver.")
  private @Nullable Path pairs;

  @Mixin private PointOptions points;

  @Option(
      names = BY,
      paramLabel = "COLS",
      description = "Plan apart for each combination of these columns' values, such as each band.")
  private @Nullable String by;

  @Mixin private RegionOptions regions;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    Parameters flags = Main.flagsOf(spec);
    PlanQuestion question = new PlanQuestion(flags);
    if (list != null && list.matches("\\d+") && !list.equals("1")) {
      Failures.warnings(spec.commandLine())
          .accept(
              "this is one channel named %s; for so many, give --channels 1-%<s".formatted(list));
    }
    regions.validate(flags, points.input().readsStandardInput());
    List<Path> files = points.input().files();
    output.check(new ArrayList<>(files), regions.file());
    OutputFile pairsFile = pairs == null ? null : checkPairs(pairs);

    boolean alone = files.size() == 1 && !points.input().readsStandardInput();
    Dataset data =
        alone && isIndex(files.get(0))
            ? open(files.get(0), question, flags)
            : read(question, flags);
    RegionParameter region = new RegionParameter(flags.datedAs(data.columns()));
    List<Category> categories = data.categories(List.of(), output::limit);
    List<String> verdicts = new ArrayList<>();
    try (RegionOptions.Regions all = regions.open(data.finder(), region)) {
      Consumer<Consumer<Row>> planner =
          sink ->
              all.reader()
                  .accept(
                      (each, source) ->
                          categories.forEach(
                              category -> sink.accept(plan(question, category, each, source))));
      // Unless each plan is awaited, a bad pin or a time-out comes before anything is written.
      List<Row> made = new ArrayList<>();
      if (!regions.arePiped()) {
        planner.accept(made::add);
      }
      if (pairsFile != null) {
        pairsFile.write(
            out -> {
              PairConsumer table = CsvEncoder.pairs(out);
              categories.forEach(
                  each -> each.finder().forEachPair(region.in(data.finder().space()), table));
            });
      }
      Consumer<Consumer<Row>> plans = regions.arePiped() ? planner : made::forEach;
      output.write(
          new Document(
              region.backdrop(data.finder()),
              Document.Content.PLANS,
              all.file(),
              data.by(),
              data.kept(),
              question.asked()),
          true,
          sink -> plans.accept(sink.andThen(plan -> verdicts.addAll(plan.verdict().lines()))));
    }
    // Text and JSON hold their verdicts, where a table or a layer has no place for one.
    if (output.format() != Format.TEXT && output.format() != Format.JSON) {
      verdicts.forEach(spec.commandLine().getErr()::println);
    }
    return 0;
  }

  private OutputFile checkPairs(Path name) throws IOException {
    if (name.equals(Path.of("-"))) {
      throw new UsageException(
          "--pairs needs a file's name, since the plan goes to standard output");
    }
    if (regions.file() != null) {
      throw new UsageException("--pairs takes one region, not --windows or --regions");
    }
    return output.checkSecond("--pairs", name, points.input().files().toArray(Path[]::new));
  }

  private Row plan(
      PlanQuestion question, Category category, Region region, Row.@Nullable FileRow source) {
    try (Progress progress = Progress.onTerminal("Planning", spec.commandLine().getErr())) {
      return question.answer(category.withProgress(progress), region, source);
    }
  }

  /** A folder may also hold point files, but those need a size. */
  private boolean isIndex(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return !points.hasSize();
    }
    boolean namedSo = path.toString().endsWith(".dcq");
    if (namedSo || !Files.isRegularFile(path)) {
      return namedSo;
    }
    try {
      CliqueIndex.open(path).close();
      return true;
    } catch (InvalidIndexException e) {
      return e.reason() != InvalidIndexException.Reason.NOT_AN_INDEX;
    }
  }

  private Dataset open(Path path, PlanQuestion question, Parameters flags) throws IOException {
    for (OptionSpec option : CommandSpec.forAnnotatedObject(new PointOptions()).options()) {
      String flag = option.longestName();
      if (!FOR_AN_INDEX.contains(flag)
          && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new UsageException(flag + " is for a point file, and " + path + " is an index");
      }
    }
    Dataset data =
        Dataset.of(
            CliqueIndex.open(path),
            points.input().dateOrder(),
            flags,
            Failures.warnings(spec.commandLine()));
    question.readFrom(data.columns());
    return data;
  }

  private Dataset read(PlanQuestion question, Parameters flags) {
    points.validate();
    Consumer<InputRequest> wanted =
        request -> {
          request.addText(BY, by);
          PlanQuestion.COLUMNS.forEach(name -> request.addText("--" + name, flags.text(name)));
        };
    try (PointLoader loader = points.open(wanted)) {
      PointInput input = loader.points();
      KeptColumns columns = KeptColumns.of(input);
      question.readFrom(columns, name -> input.textColumns("--" + name));
      return new Dataset(
          loader.toSolver(CliqueSolver.Method.AUTO, output.threads(), question::check),
          columns,
          loader.kept(),
          input.textColumns(BY),
          UnaryOperator.identity(),
          Set.of());
    }
  }
}
