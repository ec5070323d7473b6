package io.github.diskclique.formats.output;

import io.github.diskclique.PairConsumer;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Prints channel plans, one after another. */
public interface PlanWriter {
  void write(PlanAnswer answer) throws IOException;

  /** Completes the document. */
  default void finish() throws IOException {}

  /** Begins a document. */
  static PlanWriter open(Format format, Writer out, Document document) throws IOException {
    return switch (format) {
      case TEXT -> new PlanText(out, document);
      case JSON -> new PlanJson(out, document);
      case CSV -> PlanRows.csv(out, document);
      case GEOJSON -> PlanRows.geoJson(out, document);
      case SVG -> new PlanPicture(out, document);
    };
  }

  /** Begins a CSV table of the pairs that intersect. */
  static PairConsumer pairs(Writer out) {
    CsvTable table = new CsvTable(out, List.of("a", "b", "distance"));
    return (a, b, distance) -> table.write(List.of(a.id(), b.id(), Text.significant(distance, 9)));
  }
}
