package io.github.diskclique.spark;

import static io.github.diskclique.spark.LocalSpark.contents;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.cli.SparkMain;
import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.spark.FaultyFileSystem.Order;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.Programs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** The command gives the bytes of the Java API: from each format, and on executors of its own. */
class SparkCommandIT {
  private static final PointSet SET = Folders.grid(800, 3);
  private static final String FLAGS =
      "--id id --weight weight --keep label --crs planar --distance 8 --part-points 100";

  @TempDir static Path inputs;
  private static Map<String, String> expected;

  @TempDir Path root;

  @BeforeAll
  static void writeInputs() throws IOException {
    Dataset<Row> rows = LocalSpark.rows(SET);
    LocalSpark.builderOf(rows, SET).partPoints(100).write(inputs + "/expected");
    expected = contents(inputs.resolve("expected"));
    rows.repartition(3).write().parquet(inputs + "/parquet");
    rows.write().option("header", true).option("compression", "gzip").csv(inputs + "/csv");
    Dataset<Row> wkb =
        LocalSpark.table(
            "id int, geometry binary, weight long, label string",
            SET.points().stream()
                .map(p -> RowFactory.create(p.number(), wkb(p), p.weight(), "v" + p.id()))
                .toList());
    wkb.write().parquet(inputs + "/wkb");
    wkb.selectExpr("id", "st_geomfromwkb(geometry) as shape", "weight", "label")
        .write()
        .parquet(inputs + "/typed");
  }

  @ParameterizedTest
  @CsvSource({"parquet --x x --y y", "csv --x x --y y", "wkb", "typed --geometry shape"})
  void everyFormatGivesTheSameBytes(String input) throws IOException {
    assertThat(build(0, inputs + "/" + input + " " + FLAGS)).contains("800 points in 8 parts");
    assertThat(contents(root.resolve("index"))).isEqualTo(expected);
  }

  @Test
  void twoExecutorsGiveTheSameBytesThoughATaskFails() throws Exception {
    Path folder = root.resolve("index");
    Path order = Files.createFile(Order.FAIL_ONCE.on(folder));
    Path testClasses =
        Path.of(FaultyFileSystem.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command =
        new ArrayList<>(
            List.of(
                "tools/diskclique-spark", "build", inputs + "/parquet", "-o", "faulty:" + folder));
    command.addAll(List.of((FLAGS + " --x x --y y --master local-cluster[2,1,1024]").split(" ")));
    for (String setting :
        List.of(
            FaultyFileSystem.SETTING + "=" + FaultyFileSystem.class.getName(),
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
            "spark.cores.max=2",
            "spark.locality.wait=0",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=200s")) {
      command.addAll(List.of("--conf", setting));
    }
    ProcessBuilder launcher = new ProcessBuilder(command);
    launcher.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    launcher.environment().put("SPARK_DIST_CLASSPATH", testClasses.toString());
    Programs.output(launcher, 0);

    assertThat(order).doesNotExist();
    assertThat(Set.copyOf(Files.readAllLines(FaultyFileSystem.writers(folder))))
        .as("the driver and two executors")
        .hasSize(3);
    assertThat(contents(folder)).isEqualTo(expected);
  }

  @Test
  void aLineThatDoesNotFitIsABadRowAndAnIndexIsReplacedOnlyByForce() throws IOException {
    Path csv =
        Files.writeString(root.resolve("points.csv"), "id;x;y\n\"a;\"\"1\"\"\";0;0\nb;1;5;2\n");
    String flags = csv + " --x x --y y --id id --crs planar --radius 1 --keep all";
    assertThat(build(3, flags)).contains(csv + ", line 3", "4 cells for 3 columns").hasLineCount(1);
    assertThat(build(0, flags + " --skip-invalid")).contains("skipped 1 row");
    assertThat(
            CliqueIndex.open(root.resolve("index")).maximumClique().members().get(0).attributes())
        .isEqualTo(Map.of("id", "a;\"1\"", "x", "0", "y", "0"));
    assertThat(build(2, flags + " --skip-invalid")).contains("add --force");
    build(0, flags + " --skip-invalid --force");
  }

  @ParameterizedTest
  @CsvSource({
    "2, parquet --x x --y y --radius-column weight, equal disks",
    "2, parquet --x x, --x and --y go together",
    "2, parquet --where x=1, give --where to query",
    "2, parquet --unique first, no order",
    "2, parquet --time t, --time to diskclique build",
    "2, parquet --z h, --z to diskclique build",
    "3, nowhere --x x --y y, nowhere"
  })
  void aRefusalIsOneLine(int exitCode, String flags, String cause) {
    assertThat(build(exitCode, inputs + "/" + flags + " " + FLAGS)).contains(cause).hasLineCount(1);
  }

  private String build(int exitCode, String flags) {
    StringWriter err = new StringWriter();
    String[] arguments = ("build -o " + root.resolve("index") + " " + flags).split(" ");
    int exited =
        SparkMain.run(arguments, new PrintWriter(Writer.nullWriter()), new PrintWriter(err));
    assertThat(exited).as("exit code, after: %s", err).isEqualTo(exitCode);
    return err.toString();
  }

  private static byte[] wkb(PointSet.Point point) {
    return new WKBWriter()
        .write(new GeometryFactory().createPoint(new Coordinate(point.x(), point.y())));
  }
}
