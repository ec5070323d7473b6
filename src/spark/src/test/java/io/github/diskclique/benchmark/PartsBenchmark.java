package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Space;
import io.github.diskclique.internal.view.Views;
import io.github.diskclique.spark.LocalSpark;
import io.github.diskclique.spark.SparkIndexBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The section {@code parts}: ten million uniform points in 64 parts, against one file of them. */
public final class PartsBenchmark {
  private static final int POINTS = 10_000_000;
  private static final int PARTS = 64;

  private PartsBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    Path work = Files.createTempDirectory("benchmark");
    try {
      Workload workload = Workload.uniform(POINTS);
      build(report, workload, work);
      query(
          report,
          workload,
          CliqueIndex.open(work.resolve("file")),
          CliqueIndex.open(work.resolve("parts")));
    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    System.exit(report.missed() == 0 ? 0 : 1);
  }

  /** The plain build starts from points in memory, and Spark's from Parquet. */
  private static void build(Report report, Workload workload, Path work) throws Exception {
    report.section("Ten million uniform, in " + PARTS + " parts: build");
    long start = System.nanoTime();
    try (SparkSession spark = LocalSpark.session()) {
      double starting = (System.nanoTime() - start) / 1e9;
      writeParquet(spark, workload, work + "/parquet");
      Files.delete(Workload.uniform(POINTS / 10).build());
      double plain =
          Timings.seconds(
              () ->
                  workload.data.builder(workload.distance).threads(2).write(work.resolve("file")));
      SparkIndexBuilder.Result[] built = new SparkIndexBuilder.Result[1];
      double job =
          Timings.seconds(
              () ->
                  built[0] =
                      SparkIndexBuilder.of(spark.read().parquet(work + "/parquet"), Space.PLANAR)
                          .position("x", "y")
                          .id("id")
                          .distance(workload.distance)
                          .partPoints(POINTS / PARTS)
                          .write(work + "/parts"));
      long fileBytes = Files.size(work.resolve("file"));
      report.note("one file %.1f s and %,d bytes", plain, fileBytes);
      report.note(
          "%d parts %.1f s and %,d bytes, after %.1f s to start Spark",
          built[0].parts(), job, built[0].bytes(), starting);
      report.atMost(
          "Spark's start and job, against the plain build", (starting + job) / plain, 3, "times");
      report.atMost(
          "bytes, against one file", (double) built[0].bytes() / (double) fileBytes, 1.15, "times");
    }
  }

  private static void query(Report report, Workload workload, CliqueIndex file, CliqueIndex parts) {
    report.section("Ten million uniform, in " + PARTS + " parts: queries");
    double[] windows = workload.windows(Workload.WINDOWS);
    for (int at = 0; at < windows.length; at += 4) {
      double[] w = Arrays.copyOfRange(windows, at, at + 4);
      if (file.cliqueNumber(w[0], w[1], w[2], w[3]) != parts.cliqueNumber(w[0], w[1], w[2], w[3])) {
        throw new AssertionError("the answers differ in " + Arrays.toString(w));
      }
    }
    // Checking every block also brings it into memory, so that both are warm.
    Views.sitesOf(file).verify();
    Views.sitesOf(parts).verify();
    compare(report, workload, "cliqueNumber", file::cliqueNumber, parts::cliqueNumber);
    compare(report, workload, "maximumClique", members(file), members(parts));
  }

  private static Timings.Call members(CliqueIndex index) {
    return (minX, minY, maxX, maxY) -> Timings.keep(index.maximumClique(minX, minY, maxX, maxY));
  }

  private static void compare(
      Report report, Workload workload, String name, Timings.Call file, Timings.Call parts) {
    Timings[] times = QueryBenchmark.compare(workload, file, parts);
    for (int percent : new int[] {50, 99}) {
      double one = times[0].percentile(percent);
      double many = times[1].percentile(percent);
      report.note("%s p%d: one file %,.0f ns, parts %,.0f ns", name, percent, one, many);
      report.atMost(name + " p" + percent + ", against one file", many / one, 2, "times");
    }
  }

  private static void writeParquet(SparkSession spark, Workload workload, String path) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<double[][]> points =
        context.broadcast(new double[][] {workload.data.xs(), workload.data.ys()});
    JavaRDD<Row> rows =
        spark
            .range(POINTS)
            .toJavaRDD()
            .map(
                i ->
                    RowFactory.create(
                        i + 1, points.value()[0][i.intValue()], points.value()[1][i.intValue()]));
    spark
        .createDataFrame(rows, StructType.fromDDL("id long, x double, y double"))
        .write()
        .parquet(path);
    points.destroy();
  }
}
