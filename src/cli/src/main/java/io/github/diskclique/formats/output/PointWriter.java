package io.github.diskclique.formats.output;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Prints points, each with the weight of the best clique that holds it. */
public interface PointWriter {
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
      case SVG -> throw new InvalidInputException("points cannot be written as SVG");
    };
  }

  static List<String> columns(Document document) {
    return document.withRadius(List.of("id", "x", "y", "weight", "clique_weight"), "radius");
  }

  /** Returns a value for each of the {@link #columns}. */
  static List<Object> values(Document document, Member point, long cliqueWeight) {
    return document.withRadius(
        List.of(point.id(), point.x(), point.y(), point.weight(), cliqueWeight), point.radius());
  }
}
