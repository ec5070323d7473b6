package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonParser;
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
  private @Nullable Content content;

  /** Where the rows are, and what they are. */
  private record Content(JsonPath path, Schema schema) {}

  private JsonLayer(Source source, JsonPath path) {
    this.source = source;
    this.path = path;
  }

  /** Returns the layer of a file's outermost records, with any others nested in it. */
  static Layer of(Source source) {
    JsonLayer outermost = new JsonLayer(source, JsonPath.here(null));
    return new Layer(source.name(), outermost::open, outermost::nesting, source::charset);
  }

  private Table open() throws IOException {
    return new JsonTable(source, content().path, content().schema, cells);
  }

  private Layer.Nesting nesting() throws IOException {
    if (content().schema.hasGeometry() || !content().path.equals(path)) {
      return Layer.Nesting.NONE;
    }
    try (JsonParser parser = JsonTokens.parser(source.openText())) {
      JsonOutline outline = JsonCursor.explaining(() -> JsonOutline.of(parser));
      List<Layer> layers =
          outline.paths().stream()
              .map(
                  inner ->
                      new Layer(inner.name(), new JsonLayer(source, inner)::open, source::charset))
              .toList();
      return new Layer.Nesting(layers, outline.isOneObject());
    }
  }

  private Content content() throws IOException {
    if (content == null) {
      try (JsonCursor cursor = new JsonCursor(source, path)) {
        content = JsonCursor.explaining(() -> examine(cursor));
      }
    }
    return content;
  }

  /** Goes by the first record. */
  private Content examine(JsonCursor cursor) throws IOException {
    Set<String> names = new HashSet<>();
    GeoJsonShape first = cursor.next() ? skim(cursor, names) : null;
    if (first != null && first.isTopology()) {
      throw new ForeignContentException("TopoJSON", ForeignContentException.Advice.OGR);
    }
    if (first == null || !cursor.isAtFeatures()) {
      return first != null
              && (first.isTyped() || (first.wrapsGeometry() && names.contains("properties")))
          ? features(Optional.ofNullable(path.crs()).or(first::system))
          : records(path);
    }
    GeoJsonShape feature;
    do {
      cursor.enterFeatures(Optional.empty());
      names.clear();
      feature = cursor.next() ? skim(cursor, names) : null;
    } while (cursor.isAtFeatures());
    // Other formats have an array of this name too. ArcGIS's has attributes for properties.
    if (feature != null
        && !feature.isTyped()
        && !names.contains("properties")
        && (!feature.wrapsGeometry() || names.contains("attributes"))) {
      return records(path.under("features"));
    }
    Optional<String> crs = first.system().isPresent() ? first.system() : lateSystem();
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

  /** Finds a system that the first collection declares below its features. */
  private Optional<String> lateSystem() throws IOException {
    try (JsonParser parser = JsonTokens.parser(source.openText())) {
      parser.nextToken();
      for (String name; (name = parser.nextFieldName()) != null; parser.skipChildren()) {
        parser.nextToken();
        if (name.equals("crs")) {
          return GeoJsonShape.systemName(parser);
        }
      }
      return Optional.empty();
    }
  }

  private Content features(Optional<String> crs) {
    String system = crs.orElse(Schema.GEOJSON_DEFAULT);
    return new Content(
        path, new Schema("feature", Schema.Naming.GROWING, cells.names(), true, system));
  }

  private Content records(JsonPath at) {
    String noun = at.hasParents() ? Schema.NESTED_RECORD : "record";
    return new Content(at, new Schema(noun, Schema.Naming.GROWING, cells.names(), false, at.crs()));
  }
}
