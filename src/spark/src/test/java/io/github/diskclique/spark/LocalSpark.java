package io.github.diskclique.spark;

import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Spark in the test's own process, on loopback. */
public final class LocalSpark {
  private LocalSpark() {}

  /** Returns the running session, or starts one. It has two cores, and tries a task twice. */
  public static SparkSession session() {
    return SparkSession.builder()
        .master("local[2,2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.master.rest.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config(FaultyFileSystem.SETTING, FaultyFileSystem.class.getName())
        .getOrCreate();
  }

  static void stop() {
    SparkSession.getDefaultSession()
        .foreach(
            session -> {
              session.stop();
              return session;
            });
  }

  /** Returns the columns id, x, y, weight and label. */
  static Dataset<Row> rows(PointSet set) {
    return table(
        "id int, x double, y double, weight long, label string",
        set.points().stream()
            .map(p -> RowFactory.create(p.number(), p.x(), p.y(), p.weight(), "v" + p.id()))
            .toList());
  }

  static Dataset<Row> table(String schema, List<Row> rows) {
    return session().createDataFrame(rows, StructType.fromDDL(schema));
  }

  static SparkIndexBuilder builderOf(Dataset<Row> rows, PointSet set) {
    return SparkIndexBuilder.of(rows, set.space())
        .position("x", "y")
        .id("id")
        .weight("weight")
        .keep("label")
        .distance(set.distance());
  }

  /** Returns every file of a folder, by its name, in hexadecimal. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> listed = Files.list(folder)) {
      for (Path file : listed.toList()) {
        files.put(
            file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return files;
  }
}
