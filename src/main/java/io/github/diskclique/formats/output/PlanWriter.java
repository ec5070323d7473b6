package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import io.github.diskclique.PairConsumer;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** Prints channel plans, one after another. */
public interface PlanWriter {
  /**
   * What a document has beside its plans' own figures.
   *
   * @param asking the columns of the file of regions, if there is one
   * @param by the columns of the categories
   * @param kept the attributes to print with each point
   * @param outline the lines round the region, for a picture
   */
  record Page(
      Space space, List<String> asking, List<String> by, List<String> kept, Geometry outline) {
    /** Returns a point's kept attributes, in their order. */
    Map<String, String> keptOf(Member point) {
      Map<String, String> values = new LinkedHashMap<>();
      kept.forEach(name -> values.put(name, point.attributes().getOrDefault(name, "")));
      return values;
    }

    /** Returns the kept columns that do not already lead the row, as a category's do. */
    List<String> trailing() {
      return kept.stream().filter(name -> !by.contains(name)).toList();
    }
  }

  void write(PlanAnswer answer) throws IOException;

  /** Completes the document. */
  default void finish() throws IOException {}

  /** Begins a document. */
  static PlanWriter open(Format format, Writer out, Page page) throws IOException {
    return switch (format) {
      case TEXT -> new PlanText(out, page);
      case JSON -> new PlanJson(out, page);
      case CSV -> PlanRows.csv(out, page);
      case GEOJSON -> PlanRows.geoJson(out, page);
      case SVG -> new PlanPicture(out, page);
    };
  }

  /** Begins a CSV table of the pairs that intersect. */
  static PairConsumer pairs(Writer out) {
    CsvTable table = new CsvTable(out, List.of("a", "b", "distance"));
    return (a, b, distance) -> table.write(List.of(a.id(), b.id(), Text.significant(distance, 9)));
  }
}
