package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.InputLimit;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Finds the records that are nested in a JSON file: the objects of an array, and those of an object
 * whose keys are ids. Of a long array or object, only the start is looked at.
 *
 * @param isOneObject whether the file is a single object
 */
record JsonOutline(List<JsonPath> paths, boolean isOneObject) {
  private static final int LOOKED_AT = 1000;

  /** The paths within a value, each once. */
  private static final class Paths {
    private final Map<List<String>, JsonPath> bySteps = new LinkedHashMap<>();

    void addAll(Collection<JsonPath> paths, UnaryOperator<JsonPath> change) {
      for (JsonPath path : paths) {
        if (bySteps.size() < InputLimit.LAYERS.max) {
          JsonPath changed = change.apply(path);
          bySteps.putIfAbsent(changed.steps(), changed);
        }
      }
    }

    List<JsonPath> list() {
      return List.copyOf(bySteps.values());
    }
  }

  static JsonOutline of(JsonParser parser) throws IOException {
    boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
    List<JsonPath> first = within(parser, new HashMap<>());
    boolean isOneObject = isObject && parser.nextToken() == null;
    Paths paths = new Paths();
    paths.addAll(first, path -> isOneObject ? path : path.repeated());
    if (isObject && !isOneObject) {
      paths.addAll(withinItems(parser), JsonPath::repeated);
    }
    return new JsonOutline(
        paths.list().stream().filter(path -> !path.steps().isEmpty()).toList(), isOneObject);
  }

  /** Returns the paths within the current value, and counts its members' names if it has some. */
  private static List<JsonPath> within(JsonParser parser, Map<String, Integer> names)
      throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return withinObject(parser, names);
    }
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      return List.of();
    }
    boolean isOutermost = parser.getParsingContext().getParent().inRoot();
    parser.nextToken();
    List<JsonPath> paths = withinItems(parser);
    while (!isOutermost && parser.currentToken() != JsonToken.END_ARRAY) {
      parser.skipChildren().nextToken();
    }
    return paths;
  }

  /** Looks at the first objects of an array or a file, from the current token on. */
  private static List<JsonPath> withinItems(JsonParser parser) throws IOException {
    Paths paths = new Paths();
    for (int count = 0;
        count < LOOKED_AT && parser.hasCurrentToken() && !parser.hasToken(JsonToken.END_ARRAY);
        count++, parser.nextToken()) {
      if (parser.hasToken(JsonToken.START_OBJECT)) {
        paths.addAll(List.of(JsonPath.here(null)), UnaryOperator.identity());
        paths.addAll(withinObject(parser, new HashMap<>()), JsonPath::repeated);
      } else {
        parser.skipChildren();
      }
    }
    return paths.list();
  }

  private static List<JsonPath> withinObject(JsonParser parser, Map<String, Integer> ownNames)
      throws IOException {
    Paths byName = new Paths();
    Paths byKey = new Paths();
    Map<String, Integer> innerNames = new HashMap<>();
    String crs = null;
    int objects = 0;
    boolean holdsArrayOfRecords = false;
    for (String name; (name = parser.nextFieldName()) != null; ) {
      boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
      if (ownNames.size() < LOOKED_AT || ownNames.containsKey(name)) {
        ownNames.merge(name, 1, Integer::sum);
      }
      if (name.equals("crs")) {
        crs = GeoJsonShape.systemName(parser).orElse(null);
      } else if (name.equals("geometry") || (isObject && objects >= LOOKED_AT)) {
        // The vertices of a line are no records.
        parser.skipChildren();
      } else if (parser.currentToken().isStructStart()) {
        String step = name;
        List<JsonPath> inner = within(parser, innerNames);
        byName.addAll(inner, path -> path.under(step));
        byKey.addAll(inner, path -> path.repeated().under(JsonPath.ANY));
        objects += isObject ? 1 : 0;
        holdsArrayOfRecords |= !isObject && !inner.isEmpty();
      }
    }
    // Keys are ids where most of the objects under them have a name in common.
    int alike = innerNames.values().stream().max(Integer::compare).orElse(0);
    boolean isKeyed = !holdsArrayOfRecords && alike >= 2 && 2 * alike > objects;
    Paths paths = new Paths();
    if (isKeyed) {
      paths.addAll(List.of(JsonPath.here(null)), path -> path.under(JsonPath.ANY));
    }
    String declared = crs;
    paths.addAll(
        (isKeyed ? byKey : byName).list(),
        path -> path.crs() == null ? path.declaring(declared) : path);
    return paths.list();
  }
}
