package io.github.diskclique.benchmark;

import io.github.diskclique.Space;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.spark.LocalSpark;
import io.github.diskclique.spark.SparkIndexBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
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
      query(report, workload, work.resolve("file"), work.resolve("parts"));
    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    report.printTables();
  }

  /** The plain build starts from points in memory, and Spark's from Parquet. */
  private static void build(Report report, Workload workload, Path work) throws Exception {
    report.beginAnyway("Ten million uniform, in " + PARTS + " parts: build");
    long start = System.nanoTime();
    try (SparkSession spark = LocalSpark.session()) {
      double starting = Timings.secondsSince(start);
      writeParquet(spark, workload, work + "/parquet");
      Side.OURS.building(Workload.uniform(POINTS / 10)).run();
      System.gc();
      start = System.nanoTime();
      workload.data.builder(workload.distance).threads(2).write(work.resolve("file"));
      double plain = Timings.secondsSince(start);
      System.gc();
      start = System.nanoTime();
      SparkIndexBuilder.Result built =
          SparkIndexBuilder.of(spark.read().parquet(work + "/parquet"), Space.PLANAR)
              .position("x", "y")
              .id("id")
              .distance(workload.distance)
              .partPoints(workload.data.size() / PARTS)
              .write(work + "/parts");
      double job = Timings.secondsSince(start);
      long fileBytes = Files.size(work.resolve("file"));
      report.note("one file %.1f s and %,d bytes", plain, fileBytes);
      report.note(
          "%d parts %.1f s and %,d bytes, after %.1f s to start Spark",
          built.parts(), job, built.bytes(), starting);
      report.atMost(
          "Spark's start and job, against the plain build", (starting + job) / plain, 3, "times");
      report.atMost(
          "bytes, against one file", (double) built.bytes() / (double) fileBytes, 1.15, "times");
    }
  }

  private static void query(Report report, Workload workload, Path file, Path parts)
      throws Exception {
    List<Source> both = List.of(Side.OURS.release().open(file), Side.OURS.release().open(parts));
    Cell.warmUp(workload, both);
    for (Question question : List.of(Question.WINDOW, Question.CLIQUE)) {
      String name = Cell.nameOf(question);
      report.beginAnyway("Ten million uniform, in " + PARTS + " parts: " + name);
      Cell cell = Cell.measure(workload, both, question, Cell.THOROUGH);
      report.agree(cell.sides());
      report.atMost("p50", cell.gain(50), 2, "times one file's");
      report.atMost("p99", cell.gain(99), 2, "times one file's");
      report.cell("p50 / p99", name, "One file", Report.times(cell.sides().get(0)));
      report.cell("p50 / p99", name, PARTS + " parts", Report.times(cell.sides().get(1)));
    }
  }

  private static void writeParquet(SparkSession spark, Workload workload, String path) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<double[][]> points =
        context.broadcast(new double[][] {workload.data.xs(), workload.data.ys()});
    JavaRDD<Row> rows =
        spark
            .range(workload.data.size())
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
