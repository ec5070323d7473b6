package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.internal.work.BadInputException;
import io.github.diskclique.spark.SparkIndexBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files that {@code diskclique-spark} reads, and which of their columns. */
final class SparkInput {
  private static final byte[] PARQUET_MAGIC = "PAR1".getBytes(US_ASCII);
  private static final String CORRUPT_RECORD = "_corrupt_record";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Parquet, GeoParquet, or CSV with a header: files, folders or patterns.")
  private List<String> paths;

  @Option(names = "--x", paramLabel = "COL", description = "The column of x or longitude.")
  private @Nullable String x;

  @Option(names = "--y", paramLabel = "COL", description = "The column of y or latitude.")
  private @Nullable String y;

  @Option(
      names = "--geometry",
      paramLabel = "COL",
      description = "A column of points, in place of --x and --y. Default: geometry.")
  private @Nullable String geometry;

  @Option(
      names = "--id",
      required = true,
      paramLabel = "COL",
      description = "The column of ids, or A,B,C to join several with /.")
  private String id;

  @Option(
      names = "--crs",
      required = true,
      paramLabel = "CRS",
      description = "wgs84, planar, or a code such as EPSG:2154.")
  private String crs;

  @Option(
      names = "--weight",
      paramLabel = "COL",
      description = "A column of positive whole weights.")
  private @Nullable String weight;

  @Option(
      names = "--keep",
      paramLabel = "COLS",
      description = "Columns to carry into the index: A,B or all.")
  private @Nullable String keep;

  @Option(names = "--skip-invalid", description = "Count bad rows and leave them out.")
  private boolean skipInvalid;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "An option of Spark's reader, such as sep=; or multiLine=true.")
  private Map<String, String> readerOptions = new LinkedHashMap<>();

  /** Refuses flags that do not fit together, and returns the coordinate system. */
  CoordinateSystem validate() {
    if ((x == null) != (y == null) || (x != null && geometry != null)) {
      throw new ParameterException(
          command.commandLine(), "give both --x and --y, or else --geometry");
    }
    try {
      return CoordinateSystem.parse(crs);
    } catch (BadInputException e) {
      throw new ParameterException(command.commandLine(), "--crs: " + e.getMessage());
    }
  }

  SparkIndexBuilder builder(SparkSession spark) throws IOException {
    Dataset<Row> rows = read(spark);
    List<String> columns =
        Stream.of(rows.columns()).filter(name -> !name.equals(CORRUPT_RECORD)).toList();
    SparkIndexBuilder builder =
        SparkIndexBuilder.of(rows, crs).id(names(id, columns)).skipInvalid(skipInvalid);
    String points = Objects.requireNonNullElse(geometry, "geometry");
    if (x != null && y != null) {
      builder.position(x, y);
    } else {
      builder.geometry(points);
    }
    if (weight != null) {
      builder.weight(weight);
    }
    if ("all".equals(keep) && !columns.contains(keep)) {
      builder.keep(
          columns.stream()
              .filter(name -> x != null || !name.equalsIgnoreCase(points))
              .toArray(String[]::new));
    } else if (keep != null) {
      builder.keep(names(keep, columns));
    }
    return builder;
  }

  private Dataset<Row> read(SparkSession spark) throws IOException {
    String[] inputs = paths.toArray(String[]::new);
    if (isParquet(spark, inputs)) {
      return spark.read().options(readerOptions).parquet(inputs);
    }
    // Each file's header is checked, and each line must have a cell for every column.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    DataFrameReader csv =
        spark
            .read()
            .option("header", true)
            .option("escape", "\"")
            .option("enforceSchema", false)
            .options(readerOptions);
    StructType header = csv.csv(inputs).schema();
    return csv.schema(header.add(CORRUPT_RECORD, DataTypes.StringType)).csv(inputs);
  }

  private boolean isParquet(SparkSession spark, String[] inputs) throws IOException {
    String first =
        Stream.of(
                spark.read().options(readerOptions).format("binaryFile").load(inputs).inputFiles())
            .min(Comparator.naturalOrder())
            .orElseThrow(() -> new BadInputException(String.join(", ", paths) + " holds no data"));
    Path file = new Path(URI.create(first));
    try (InputStream in =
        file.getFileSystem(spark.sparkContext().hadoopConfiguration()).open(file)) {
      return Arrays.equals(in.readNBytes(PARQUET_MAGIC.length), PARQUET_MAGIC);
    }
  }

  /** A column's whole name wins over a list. */
  private static String[] names(String flag, List<String> columns) {
    return columns.contains(flag) ? new String[] {flag} : flag.split(",", -1);
  }
}
