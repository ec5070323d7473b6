package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonParser;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.JsonTokens;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The records at one path of a JSON file, and what all passes over them share: whether they are
 * GeoJSON features, and the columns found so far.
 */
final class JsonLayer {
  private final Source source;
  private final JsonPath path;
  private final NamedCells cells = new NamedCells();
  private final @Nullable JsonLayer outermost;
  private @Nullable Content content;
  private @Nullable JsonEnvelope envelope;

  /**
   * How the rows are read.
   *
   * @param mayNest whether they are the file's outermost records, and so may hold others
   */
  private record Content(Opener<Table> rows, boolean mayNest) {}

  private JsonLayer(Source source, JsonPath path, @Nullable JsonLayer outermost) {
    this.outermost = outermost;
    this.source = source;
    this.path = path;
  }

  /** Returns the layer of a file's outermost records, with any others nested in it. */
  static Layer of(Source source) {
    JsonLayer outermost = new JsonLayer(source, JsonPath.here(null), null);
    return new Layer(source.name(), outermost::open, outermost::nesting, source::charset);
  }

  private Table open() throws IOException {
    return content().rows.open();
  }

  private Layer.Nesting nesting() throws IOException {
    if (!content().mayNest) {
      return Layer.Nesting.NONE;
    }
    try (JsonParser parser = JsonTokens.parser(source.openText())) {
      JsonOutline outline = JsonOutline.of(parser);
      List<Layer> layers =
          outline.paths().stream()
              .map(
                  inner ->
                      new Layer(
                          inner.name(), new JsonLayer(source, inner, this)::open, source::charset))
              .toList();
      return new Layer.Nesting(layers, outline.isOneObject());
    }
  }

  private Content content() throws IOException {
    if (content == null) {
      try (JsonCursor cursor = new JsonCursor(source, path)) {
        content = examine(cursor);
      }
    }
    return content;
  }

  /** Goes by the first record. */
  private Content examine(JsonCursor cursor) throws IOException {
    if (outermost != null) {
      refuseOnePage();
    } else if (envelope().arrayRows().isPresent()) {
      return arrays(envelope().arrayRows().get());
    }
    Set<String> names = new HashSet<>();
    GeoJsonShape first = cursor.next() ? skim(cursor, names) : null;
    if (first != null && first.isTopology()) {
      throw new UnsupportedFormatException("TopoJSON", UnsupportedFormatException.Advice.OGR);
    }
    if (first == null || !cursor.isAtFeatures()) {
      return first != null
              && (first.isTyped() || (first.wrapsGeometry() && names.contains("properties")))
          ? features(Optional.ofNullable(path.crs()).or(first::system))
          : records(path);
    }
    refuseOnePage();
    GeoJsonShape feature;
    do {
      cursor.enterFeatures(Optional.empty());
      names.clear();
      feature = cursor.next() ? skim(cursor, names) : null;
    } while (cursor.isAtFeatures());
    if (feature != null
        && !feature.isTyped()
        && names.equals(Set.of("attributes"))
        && (feature.wrapsGeometry() || envelope().hasEsriGeometry())) {
      return new Content(() -> new EsriJsonTable(source, envelope(), cells), false);
    }
    // Other formats have an array of this name too.
    if (feature != null
        && !feature.isTyped()
        && !names.contains("properties")
        && !feature.wrapsGeometry()) {
      return records(path.under("features"));
    }
    Optional<String> crs = first.system().isPresent() ? first.system() : envelope().crs();
    return features(crs.isPresent() || feature == null ? crs : feature.system());
  }

  private static GeoJsonShape skim(JsonCursor cursor, Set<String> telltales) throws IOException {
    JsonParser parser = cursor.parser();
    return GeoJsonShape.read(
        new JsonTokens(parser),
        name -> {
          if (cursor.isAtFeatures()) {
            return false;
          }
          if (name.equals("properties") || name.equals("attributes")) {
            telltales.add(name);
          }
          // This may be a wrapper of any size, so its values are not counted.
          parser.skipChildren();
          return true;
        });
  }

  private JsonEnvelope envelope() throws IOException {
    if (envelope == null) {
      envelope = outermost == null ? new JsonEnvelope(source) : outermost.envelope();
    }
    return envelope;
  }

  private void refuseOnePage() throws IOException {
    envelope()
        .signOfOtherPages()
        .ifPresent(
            member ->
                Doubt.PARTIAL.raise(
                    source.options().allowed(),
                    "its member " + member + " says that it is one page of several"));
  }

  private Content arrays(String member) throws IOException {
    refuseOnePage();
    List<String> columns = envelope().columns();
    return new Content(
        () ->
            Opener.owning(
                JsonTokens.parser(source.openText()),
                parser -> new JsonArrayTable(parser, member, columns)),
        false);
  }

  private Content features(Optional<String> crs) {
    String system = crs.orElse(Schema.GEOJSON_DEFAULT);
    Schema schema = new Schema("feature", Schema.Naming.GROWING, cells.names(), true, system);
    return new Content(() -> new JsonTable(source, path, schema, cells), false);
  }

  private Content records(JsonPath at) {
    String noun = at.hasParents() ? Schema.NESTED_RECORD : "record";
    Schema schema = new Schema(noun, Schema.Naming.GROWING, cells.names(), false, at.crs());
    return new Content(() -> new JsonTable(source, at, schema, cells), at.equals(path));
  }
}
