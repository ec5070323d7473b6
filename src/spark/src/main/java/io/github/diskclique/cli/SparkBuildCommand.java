package io.github.diskclique.cli;

import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.view.UsageException;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.spark.FileInput;
import io.github.diskclique.spark.SparkIndexBuilder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code diskclique-spark build}. */
@Command(
    name = "build",
    description = "Build an index in parts from Parquet, GeoParquet or CSV.",
    modelTransformer = SparkBuildCommand.Help.class,
    customSynopsis = "diskclique-spark build INPUT... -o FOLDER --id COLS --distance D [OPTIONS]")
final class SparkBuildCommand implements Callable<Integer> {
  private static final String LOOPBACK = "127.0.0.1";

  /** The flags of the plain build that this one refuses, and what to do in their place. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "--radius-column",
          "an index in parts takes equal disks, since the largest would set every margin; give --distance, or use diskclique build",
          "--where",
          "diskclique-spark reads every row; --keep the column, and give --where to query",
          "--unique",
          "a cluster's rows have no order for --unique; drop the repeats first, or use diskclique build",
          "--time",
          "an index in parts has no times; --keep the column, or give --time to diskclique build",
          "--within",
          "an index in parts has no times; give --within to diskclique build",
          "--z",
          "an index in parts has no heights; give --z to diskclique build",
          "--z-scale",
          "an index in parts has no heights; give --z-scale to diskclique build");

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "The folder to write, on any Hadoop file system.")
  private String folder;

  @Option(names = "--force", description = "Replace the index in FOLDER if there is one.")
  private boolean force;

  @Mixin private DistanceOptions distance;

  @Option(
      names = "--keep",
      paramLabel = "COLS",
      description = "Columns to carry into the index: A,B or all.")
  private @Nullable String keep;

  @Mixin private InputOptions input;

  @Option(
      names = "--part-points",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "About how many points a part owns. Default: 1000000.")
  private @Nullable Long partPoints;

  @Option(
      names = "--size-budget",
      paramLabel = "SIZE",
      converter = Quantities.Size.class,
      description = "A cap on all parts together, such as 80G. Default: 1K a point.")
  private @Nullable Long sizeBudget;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The cluster, or local[N] for N cores. Default: spark-submit's, or local[*].")
  private @Nullable String master;

  @Option(
      names = "--conf",
      paramLabel = "KEY=VALUE",
      description = "A setting of Spark's, such as spark.executor.memory=4g.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException {
    ParseResult parsed = spec.commandLine().getParseResult();
    for (OptionSpec option : parsed.matchedOptions()) {
      if (REFUSED.containsKey(option.longestName())) {
        throw new UsageException(REFUSED.get(option.longestName()));
      }
    }
    InputRequest request = request();
    if (request.id == null) {
      throw new UsageException("give --id, since a cluster's rows have no numbers");
    }
    distance.validate();
    long start = System.nanoTime();
    try (SparkSession spark = SparkSession.builder().config(configuration()).getOrCreate()) {
      Path manifest = new Path(folder, Manifest.FILE_NAME);
      if (!force
          && manifest.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(manifest)) {
        throw alreadyExists();
      }
      List<String> arguments = List.copyOf(parsed.originalArgs());
      try (FileInput files = FileInput.read(spark, request.inputs, new Arguments(arguments))) {
        report(build(files, request), System.nanoTime() - start);
      } catch (FileAlreadyExistsException appearedMeanwhile) {
        throw alreadyExists();
      }
    }
    return 0;
  }

  private InputRequest request() {
    return input.request(request -> request.addText(PointLoader.KEEP, keep));
  }

  private SparkIndexBuilder.Result build(FileInput files, InputRequest request) throws IOException {
    double length = distance.distanceIn(files.space());
    spec.commandLine().getErr().println("Read " + files.description());
    files.notes().forEach(Failures.warnings(spec.commandLine()));
    SparkIndexBuilder builder = files.builder(request).distance(length).replace(force);
    if (partPoints != null) {
      builder.partPoints(partPoints);
    }
    if (sizeBudget != null) {
      builder.sizeBudget(sizeBudget);
    }
    return builder.write(folder);
  }

  private SparkConf configuration() {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "diskclique");
    conf.setMaster(master != null ? master : conf.get("spark.master", "local[*]"));
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.master.rest.enabled", "false");
    }
    conf.setIfMissing("spark.ui.showConsoleProgress", String.valueOf(Terminal.showsErrors()));
    settings.forEach(conf::set);
    return conf;
  }

  private void report(SparkIndexBuilder.Result built, long nanos) {
    if (built.rowsAtOrigin() > 0) {
      Failures.warnings(spec.commandLine())
          .accept(
              "skipped " + Text.count(built.rowsAtOrigin(), "row") + " with no position but 0, 0");
    }
    String summary =
        "Built %s in %s: %s in %s, with %s in their margins, %s"
            .formatted(
                folder,
                Text.duration(nanos),
                Text.count(built.points(), "point"),
                Text.count(built.parts(), "part"),
                Text.count(built.storedPoints() - built.points(), "more point"),
                Text.bytes(built.bytes()));
    spec.commandLine().getErr().println(Text.printable(summary));
  }

  private UsageException alreadyExists() {
    return new UsageException(folder + " already holds an index; add --force to replace it");
  }

  /** The command line, which each task parses again, since its meaning cannot be serialized. */
  private record Arguments(List<String> words) implements FileInput.Flags {
    @Override
    public InputRequest request() {
      return parse().request();
    }

    @Override
    public OptionalDouble distanceIn(Space space) {
      try {
        return OptionalDouble.of(parse().distance.distanceIn(space));
      } catch (UsageException saidByTheDriver) {
        return OptionalDouble.empty();
      }
    }

    private SparkBuildCommand parse() {
      ParseResult parsed = SparkMain.parser().parseArgs(words.toArray(String[]::new));
      return parsed.subcommand().commandSpec().commandLine().getCommand();
    }
  }

  /** Keeps out of the help what only the plain build has. */
  static final class Help implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (String name : REFUSED.keySet()) {
        OptionSpec option = command.findOption(name);
        if (option != null) {
          command.remove(option);
        }
        command.add(OptionSpec.builder(name).type(String[].class).hidden(true).build());
      }
      PositionalParamSpec inputs = command.positionalParameters().get(0);
      return command
          .remove(inputs)
          .add(
              inputs.toBuilder()
                  .description("Parquet, GeoParquet or delimited text: files, folders or patterns.")
                  .build());
    }
  }
}
