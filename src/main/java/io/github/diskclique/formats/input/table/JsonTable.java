package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.JsonTree;
import io.github.diskclique.internal.work.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * GeoJSON and plain JSON records: in a FeatureCollection, in an array, or one after another. A
 * nested object's members become columns named like {@code location.lat}.
 */
final class JsonTable implements Table {
  private final JsonParser parser;
  private final NamedCells cells = new NamedCells();
  private final Schema schema;
  private @Nullable Map<?, ?> ahead;
  private boolean inArray;
  private boolean inCollection;
  private boolean sawCollection;
  private long number;

  private JsonTable(JsonParser parser, Optional<String> collectionCrs) throws IOException {
    this.parser = parser;
    Map<?, ?> first = nextObject();
    ahead = first;
    if (sawCollection || (first != null && (isGeometry(first) || isFeature(first)))) {
      String crs =
          collectionCrs.or(() -> GeoJsonShape.declaredSystem(first)).orElse(Schema.GEOJSON_DEFAULT);
      schema = new Schema("feature", Schema.Naming.GROWING, cells.names(), true, crs);
    } else {
      schema = new Schema("record", Schema.Naming.GROWING, cells.names(), false, null);
    }
  }

  static Table open(Source source) throws IOException {
    try {
      Optional<String> crs = collectionCrs(source);
      return Opener.owning(
          JsonTree.parser(source.openText()), parser -> new JsonTable(parser, crs));
    } catch (JsonProcessingException e) {
      throw explained(e);
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    Map<?, ?> object = ahead;
    if (object == null) {
      return null;
    }
    try {
      ahead = nextObject();
    } catch (JsonProcessingException e) {
      throw explained(e);
    }
    if (!schema.hasGeometry()) {
      putMembers("", object);
      return cells.finishRow(++number, Geometries::none);
    }
    Map<?, ?> properties =
        object.get("properties") instanceof Map<?, ?> members ? members : Map.of();
    if (object.get("id") != null
        && properties.keySet().stream().noneMatch(name -> "id".equalsIgnoreCase(name.toString()))) {
      put("id", object.get("id"));
    }
    putMembers("", properties);
    return cells.finishRow(++number, () -> geometry(object));
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private Geometry geometry(Map<?, ?> feature) {
    Optional<String> own = GeoJsonShape.declaredSystem(feature);
    if (own.isPresent() && !own.get().equals(schema.crs())) {
      throw new BadInputException(
          "its coordinate system " + quote(own.get()) + " is not that of the file");
    }
    return GeoJsonShape.of(feature.containsKey("geometry") ? feature.get("geometry") : feature);
  }

  private void putMembers(String prefix, Map<?, ?> object) throws IOException {
    for (Map.Entry<?, ?> member : object.entrySet()) {
      put(prefix + member.getKey(), member.getValue());
    }
  }

  private void put(String name, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> nested && !isGeometry(nested)) {
      putMembers(name + ".", nested);
    } else {
      cells.put(name, value instanceof Map || value instanceof List ? JsonTree.text(value) : value);
    }
  }

  /** Returns the next feature or record, wherever it stands. */
  private @Nullable Map<?, ?> nextObject() throws IOException {
    for (JsonToken token; (token = parser.nextToken()) != null; ) {
      if (token == JsonToken.START_OBJECT) {
        Map<?, ?> object = inArray ? (Map<?, ?>) JsonTree.read(parser) : readUnlessCollection();
        if (object != null) {
          return object;
        }
      } else if (token == JsonToken.START_ARRAY && !inArray) {
        inArray = true;
      } else if (token == JsonToken.END_ARRAY) {
        leaveArray();
      } else {
        throw new IOException(
            "line "
                + parser.currentLocation().getLineNr()
                + ": found "
                + quote(parser.getText())
                + " where a JSON object should start");
      }
    }
    return null;
  }

  /** Reads an outermost object whole, or stops at the start of its features and returns null. */
  private @Nullable Map<?, ?> readUnlessCollection() throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (String name; (name = parser.nextFieldName()) != null; ) {
      if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        inArray = true;
        inCollection = true;
        sawCollection = true;
        return null;
      }
      members.put(name, JsonTree.read(parser));
      InputLimits.checkColumns(members.size());
    }
    return members;
  }

  private void leaveArray() throws IOException {
    while (inCollection && parser.nextFieldName() != null) {
      parser.nextToken();
      parser.skipChildren();
    }
    inArray = false;
    inCollection = false;
  }

  /** Finds the outermost object's system, which may follow its features. */
  private static Optional<String> collectionCrs(Source source) throws IOException {
    try (JsonParser parser = JsonTree.parser(source.openText())) {
      boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
      for (String name;
          isObject && (name = parser.nextFieldName()) != null;
          parser.skipChildren()) {
        parser.nextToken();
        if (name.equals("crs")) {
          return GeoJsonShape.systemName(JsonTree.read(parser));
        }
      }
      return Optional.empty();
    }
  }

  private static boolean isFeature(Map<?, ?> object) {
    return "Feature".equals(object.get("type"))
        || (object.containsKey("geometry") && object.containsKey("properties"));
  }

  private static boolean isGeometry(Map<?, ?> object) {
    return object.get("type") instanceof String type
        && type.matches("(Multi)?(Point|LineString|Polygon)|GeometryCollection")
        && (object.containsKey("coordinates") || object.containsKey("geometries"));
  }

  private static IOException explained(JsonProcessingException failure) {
    // The rest of Jackson's message is about its own settings.
    String cause =
        String.valueOf(failure.getOriginalMessage())
            .replaceFirst("(?s)(, from `|: enable `| \\((for|start marker) ).*", "");
    if (failure instanceof StreamConstraintsException) {
      throw new LimitExceededException("past a limit on JSON: " + cause + ")");
    }
    if (failure instanceof JsonEOFException || cause.contains("end-of-input")) {
      return new EOFException();
    }
    String line =
        failure.getLocation() == null ? "" : "line " + failure.getLocation().getLineNr() + ": ";
    return new IOException(line + "malformed JSON: " + cause, failure);
  }
}
