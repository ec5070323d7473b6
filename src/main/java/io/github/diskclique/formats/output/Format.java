package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.LonLatTransform;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  /**
   * Begins a document.
   *
   * @param columns the columns of the file that asks the questions, or null for a single question
   * @param backdrop what a picture shows behind the answers
   */
  public AnswerWriter open(
      Writer out, Space space, @Nullable List<String> columns, Backdrop backdrop)
      throws IOException {
    return switch (this) {
      case TEXT -> new TextWriter(out);
      case JSON -> new JsonLinesWriter(out);
      case CSV -> columns == null ? CsvTable.ofMembers(out) : CsvTable.ofAnswers(out, columns);
      case GEOJSON -> new GeoJsonWriter(out, space);
      case SVG -> new SvgWriter(out, space, backdrop);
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
