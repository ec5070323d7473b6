package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Prints points, each with the weight of the best clique that holds it. */
public interface PointWriter {
  List<String> COLUMNS = List.of("id", "x", "y", "weight", "clique_weight");

  /** Prints a point of the category that has these values. */
  void write(Map<String, String> by, Member point, long cliqueWeight) throws IOException;

  /** Completes the document. */
  default void finish() throws IOException {}

  /** Begins a document. Text is CSV, and a picture is not offered. */
  static PointWriter open(Format format, Writer out, Document document) throws IOException {
    return switch (format) {
      case TEXT, CSV -> CsvAnswers.openForPoints(out, document);
      case JSON -> new JsonLinesWriter(out, document);
      case GEOJSON -> new GeoJsonAnswers(out, document);
      case SVG -> throw new BadInputException("points cannot be written as SVG");
    };
  }

  /** Returns a value for each of {@link #COLUMNS}. */
  static List<Object> values(Member point, long cliqueWeight) {
    return List.of(point.id(), point.x(), point.y(), point.weight(), cliqueWeight);
  }
}
