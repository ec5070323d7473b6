package io.github.diskclique.cli;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.spark.SparkIndexBuilder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code diskclique-spark build}. */
@Command(
    name = "build",
    description = "Build an index in parts from Parquet, GeoParquet or CSV.",
    customSynopsis =
        "diskclique-spark build INPUT... -o FOLDER --x COL --y COL --id COL --crs CRS --distance D [OPTIONS]")
final class SparkBuildCommand implements Callable<Integer> {
  private static final String LOOPBACK = "127.0.0.1";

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
  @Mixin private SparkInput input;

  @Option(names = "--radius-column", hidden = true)
  private @Nullable String radiusColumn;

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
    if (radiusColumn != null) {
      throw misuse(
          "an index in parts takes equal disks, since the largest would set every margin; give"
              + " --distance, or use diskclique build");
    }
    CoordinateSystem system = input.validate();
    double length = distance.distanceIn(system.space());
    system.warning().ifPresent(Failures.warnings(spec.commandLine()));
    long start = System.nanoTime();
    try (SparkSession spark = SparkSession.builder().config(configuration()).getOrCreate()) {
      Path manifest = new Path(folder, Manifest.FILE_NAME);
      if (!force
          && manifest.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(manifest)) {
        throw misuse(folder + " already holds an index; add --force to replace it");
      }
      SparkIndexBuilder builder = input.builder(spark).distance(length);
      if (partPoints != null) {
        builder.partPoints(partPoints);
      }
      if (sizeBudget != null) {
        builder.sizeBudget(sizeBudget);
      }
      report(builder.write(folder), System.nanoTime() - start);
    }
    return 0;
  }

  private SparkConf configuration() {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "diskclique");
    // A kept timestamp is written in the session's zone, which must not be the cluster's.
    conf.setIfMissing("spark.sql.session.timeZone", "UTC");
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
    if (built.skippedRows() > 0) {
      Failures.warnings(spec.commandLine())
          .accept(
              "skipped "
                  + Text.count(built.skippedRows(), "bad row")
                  + ", such as "
                  + built.skippedExample());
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

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
