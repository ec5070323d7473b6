package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.Question;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code diskclique query}. */
@Command(
    name = "query",
    description = "Find the best groups of an index, in a region or everywhere.",
    footer = {
      "  diskclique query hotspots.dcq --bbox -74.3,40.4,-73.6,41",
      "  diskclique query hotspots.dcq --circle -73.98,40.75,2km --top 10 -o worst.geojson",
      "  diskclique query hotspots.dcq --containing AP-17 --format json",
      "  diskclique query hotspots.dcq --regions districts.gpkg -o districts.csv",
      "  diskclique query hotspots.dcq --where type=Free --by provider --top 3 --rows groups",
      "  diskclique query hotspots.dcq --without AP-17 --at -73.98,40.75",
      "  diskclique query hotspots.dcq --each-point -o heat.geojson"
    })
final class QueryCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "INDEX", description = "An index that build wrote.")
  private Path path;

  @Mixin private QuestionOptions question;

  @Option(
      names = "--where",
      paramLabel = "COND",
      description = "Only the points whose kept COL=V, or !=, <, <=, > or >=. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Mixin private DateOrderOption dates;

  @Option(
      names = "--allow",
      paramLabel = "NAME",
      split = ",",
      description = "Take doubtful --regions as they are. A refusal gives the name.")
  List<Doubt> allowed = new ArrayList<>();

  @Option(
      names = "--cache",
      paramLabel = "FILE",
      description = "Keep the answers of live searches here, for other runs and processes.")
  private @Nullable Path cache;

  @Override
  public Integer call() throws IOException {
    InputOptions.checkConditions(where);
    question.run(Arrays.asList(path, cache), false, this::load);
    return 0;
  }

  private Dataset load(Question asked, Parameters flags, int threads) throws IOException {
    CliqueIndex index =
        cache == null ? CliqueIndex.open(path) : CliqueIndex.openWithCache(path, cache);
    return Dataset.of(index, dates.order(), flags, Failures.warnings(spec.commandLine()));
  }
}
