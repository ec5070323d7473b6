package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.LonLatTransform;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats in which answers are printed. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  GEOJSON,
  GPKG,
  SVG;

  /** Returns the format that a file's extension names, if it names one. */
  public static Optional<Format> ofExtension(String extension) {
    String name = extension.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "txt" -> Optional.of(TEXT);
      case "jsonl", "ndjson" -> Optional.of(JSON);
      default -> Arrays.stream(values()).filter(f -> f.toString().equals(name)).findFirst();
    };
  }

  /** Begins a document in any format but GeoPackage, which needs a file. */
  public Encoder open(PrintWriter out, Document document) {
    Document.Content content = document.content();
    return switch (this) {
      case TEXT ->
          content == Document.Content.POINTS
              ? new CsvEncoder(out, document)
              : new TextEncoder(out, document);
      case JSON -> new JsonEncoder(out, document);
      case CSV -> new CsvEncoder(out, document);
      case GEOJSON -> new GeoJsonEncoder(out, document);
      case SVG ->
          content == Document.Content.PLANS
              ? new PlanPicture(out, document)
              : new GroupPicture(out, document);
      case GPKG -> throw new IllegalStateException("a GeoPackage is no stream of text");
    };
  }

  /** Returns what a reader should know before trusting this format's positions in a space. */
  public Optional<String> warning(Space space) {
    return this == GEOJSON ? LonLatTransform.doubtAbout(space) : Optional.empty();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
