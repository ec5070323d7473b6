package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.LonLatTransform;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats in which answers are printed. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  GEOJSON,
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

  /** Begins a document. */
  public AnswerWriter open(Writer out, Document document) throws IOException {
    return switch (this) {
      case TEXT -> new TextWriter(out, document);
      case JSON -> new JsonLinesWriter(out, document);
      case CSV -> CsvAnswers.open(out, document);
      case GEOJSON -> new GeoJsonAnswers(out, document);
      case SVG -> new SvgWriter(out, document);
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
