package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.JsonTokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the outermost object of a JSON file says about the rows in it, above or below them. */
final class JsonEnvelope {
  private static final List<String> ROW_LISTS = List.of("data", "rows", "values", "records");
  private static final List<String> COLUMN_LISTS =
      List.of("columns", "fields", "header", "headers");
  private static final List<String> PAGING_OBJECTS =
      List.of("properties", "meta", "links", "_links", "paging", "pagination");

  /** Members that are true, or a link, only where there are other pages. */
  private static final List<String> OTHER_PAGES =
      List.of(
          "exceededTransferLimit",
          "has_more",
          "hasMore",
          "next",
          "previous",
          "next_page",
          "nextPageToken",
          "@odata.nextLink");

  /** A member of any of these names may be the data itself, so only its start is kept. */
  private static final int KEPT_VALUES = 8 * InputLimit.COLUMNS.max;

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();
  private Optional<String> crs = Optional.empty();
  private Optional<String> arrayRows = Optional.empty();
  private int kept;

  /** Reads the file's first value to its end, if that is an object. */
  JsonEnvelope(Source source) throws IOException {
    try (JsonParser parser = JsonTokens.parser(source.openText())) {
      boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
      for (String name; isObject && (name = parser.nextFieldName()) != null; ) {
        JsonToken token = parser.nextToken();
        if (name.equals("crs")) {
          crs = GeoJsonShape.systemName(parser);
        } else if (token == JsonToken.START_ARRAY && ROW_LISTS.contains(name)) {
          if (parser.nextToken() == JsonToken.START_ARRAY) {
            arrayRows = Optional.of(name);
          }
          while (!parser.hasToken(JsonToken.END_ARRAY)) {
            parser.skipChildren().nextToken();
          }
        } else if (isTelling(name)) {
          kept = 0;
          members.put(name, start(parser));
        } else {
          parser.skipChildren();
        }
      }
    }
  }

  /** Returns the system that GeoJSON declares. */
  Optional<String> crs() {
    return crs;
  }

  /** Returns the member that holds rows as arrays, if there is one and its columns are listed. */
  Optional<String> arrayRows() {
    return arrayRows.filter(name -> !columns().isEmpty());
  }

  /** Returns the listed columns, each a name or an object with one. Socrata's lie deeper. */
  List<String> columns() {
    return Stream.concat(
            COLUMN_LISTS.stream().map(members::get),
            Stream.of(object(object(members.get("meta")).get("view")).get("columns")))
        .map(list -> list(list).stream().map(JsonEnvelope::columnName).toList())
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  boolean hasEsriGeometry() {
    return members.get("geometryType") != null;
  }

  /** Returns the fields of Esri JSON whose numbers are milliseconds since 1970. */
  List<String> esriDates() {
    return list(members.get("fields")).stream()
        .filter(field -> "esriFieldTypeDate".equals(object(field).get("type")))
        .map(JsonEnvelope::columnName)
        .toList();
  }

  /** Returns the code or definition of the system that Esri JSON declares. */
  @Nullable String esriSystem() {
    return esriSystem(members.get("spatialReference"));
  }

  static @Nullable String esriSystem(@Nullable Object spatialReference) {
    Map<?, ?> reference = object(spatialReference);
    Object code = reference.get(reference.get("latestWkid") == null ? "wkid" : "latestWkid");
    if (code == null) {
      return reference.get("wkt") instanceof String definition ? definition : null;
    }
    int number = (int) DecimalMark.parsePlain(code.toString());
    return (CoordinateSystem.isKnownCode("EPSG:" + number) ? "EPSG:" : "ESRI:") + number;
  }

  /** Returns the member by which the file says that it is one page of several. */
  Optional<String> signOfOtherPages() {
    double matched = DecimalMark.parsePlain(String.valueOf(members.get("numberMatched")));
    double returned = DecimalMark.parsePlain(String.valueOf(members.get("numberReturned")));
    if (!Double.isNaN(matched - returned)) {
      return matched > returned ? Optional.of("numberMatched") : Optional.empty();
    }
    if (list(members.get("links")).stream()
        .anyMatch(link -> "next".equals(object(link).get("rel")))) {
      return Optional.of("next");
    }
    return Stream.concat(
            Stream.of(members), PAGING_OBJECTS.stream().map(name -> object(members.get(name))))
        .flatMap(object -> OTHER_PAGES.stream().filter(name -> isSet(object.get(name))))
        .findFirst();
  }

  private static boolean isTelling(String name) {
    return Stream.of(
            COLUMN_LISTS,
            PAGING_OBJECTS,
            OTHER_PAGES,
            List.of("geometryType", "spatialReference", "numberMatched", "numberReturned"))
        .anyMatch(names -> names.contains(name));
  }

  private @Nullable Object start(JsonParser parser) throws IOException {
    if (++kept > KEPT_VALUES) {
      parser.skipChildren();
      return null;
    }
    if (parser.currentToken().isScalarValue()) {
      return new JsonTokens(parser).scalar();
    }
    boolean isArray = parser.hasToken(JsonToken.START_ARRAY);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    while (!parser.nextToken().isStructEnd()) {
      if (!parser.hasToken(JsonToken.FIELD_NAME)) {
        String key = isArray ? Integer.toString(values.size()) : parser.currentName();
        Object value = start(parser);
        if (kept <= KEPT_VALUES) {
          values.put(key, value);
        }
      }
    }
    return isArray ? new ArrayList<>(values.values()) : values;
  }

  private static boolean isSet(@Nullable Object value) {
    return value != null && !Set.of("", "false", "0").contains(value.toString());
  }

  private static String columnName(@Nullable Object column) {
    return String.valueOf(
        column instanceof Map<?, ?> about
            ? about.get(about.containsKey("name") ? "name" : "id")
            : column);
  }

  private static Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> object ? object : Map.of();
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> items ? items : List.of();
  }
}
