package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints points, each with the weight of the best clique that holds it. */
public interface PointWriter {
  void write(Member point, long cliqueWeight) throws IOException;

  /** Completes the document. */
  default void finish() throws IOException {}

  /** Begins a document. Text is CSV, and a picture is not offered. */
  static PointWriter open(Format format, Writer out, Space space) throws IOException {
    List<String> columns = List.of("id", "x", "y", "weight", "clique_weight");
    return switch (format) {
      case TEXT, CSV -> {
        CsvTable table = new CsvTable(out, columns);
        yield (point, cliqueWeight) -> table.write(values(point, cliqueWeight));
      }
      case JSON ->
          (point, cliqueWeight) -> {
            List<Object> values = values(point, cliqueWeight);
            Map<String, Object> line = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
              line.put(columns.get(i), values.get(i));
            }
            Json.writeLine(out, line);
          };
      case GEOJSON -> new GeoJsonWriter(out, space);
      case SVG -> throw new BadInputException("points cannot be written as SVG");
    };
  }

  private static List<Object> values(Member point, long cliqueWeight) {
    return List.of(point.id(), point.x(), point.y(), point.weight(), cliqueWeight);
  }
}
