package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.JsonTokens;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of one JSON record as cells. Those of a nested object are named like {@code
 * location.lat}; an array or a GeoJSON geometry is one cell of text. Only the text of the wanted
 * cells is held, since the bulk of a record is often in a member that nobody asked for.
 */
final class JsonMembers {
  /** What a look at the columns keeps of a long cell. */
  private static final int GLIMPSE_CHARS = 1000;

  /** While a record is smaller than this, a look keeps its strings whole. */
  private static final int SPARE_CHARS = 1 << 20;

  private final JsonTokens tokens;
  private final Predicate<String> isWanted;
  private final boolean glimpses;
  private long chars;
  private int members;

  /** An array, as JSON text. */
  private record ArrayText(String json) {}

  /**
   * Prepares to read a record.
   *
   * @param glimpses whether the cells that are not wanted keep their start, rather than nothing
   */
  JsonMembers(JsonTokens tokens, Predicate<String> isWanted, boolean glimpses) {
    this.tokens = tokens;
    this.isWanted = isWanted;
    this.glimpses = glimpses;
  }

  /** Reads the current value, whose cell has this name; the record's own name is empty. */
  @Nullable Object read(String name) throws IOException {
    return read(name, false);
  }

  /** Puts a value that {@link #read} gave into its cells. */
  static void put(String name, @Nullable Object value, NamedCells cells) throws IOException {
    if (value instanceof Map<?, ?> object && (name.isEmpty() || !isGeometry(object))) {
      for (Map.Entry<?, ?> member : object.entrySet()) {
        put(join(name, member.getKey().toString()), member.getValue(), cells);
      }
    } else {
      cells.put(name, value instanceof Map || value instanceof ArrayText ? text(value) : value);
    }
  }

  private @Nullable Object read(String name, boolean isInWantedCell) throws IOException {
    JsonToken token = tokens.current();
    if (!token.isStructStart() && token != JsonToken.VALUE_STRING) {
      return tokens.scalar();
    }
    boolean wanted =
        isInWantedCell
            || (!(name.isEmpty() && token == JsonToken.START_OBJECT) && isWanted.test(name));
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (String member; (member = tokens.nextMember()) != null; ) {
        InputLimit.COLUMNS.check(++members);
        // The type tells whether an object is one cell or several.
        object.put(member, read(held(join(name, member)), wanted || member.equals("type")));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      return readArray(wanted);
    }
    if (!wanted && !glimpses) {
      return null;
    }
    String text = tokens.text();
    boolean isShort = text.length() <= GLIMPSE_CHARS || chars + text.length() <= SPARE_CHARS;
    return wanted || isShort ? held(text) : text.substring(0, GLIMPSE_CHARS);
  }

  private ArrayText readArray(boolean wanted) throws IOException {
    String json = null;
    if (wanted || glimpses) {
      json = tokens.copy(wanted ? InputLimit.FIELD_LENGTH.max : GLIMPSE_CHARS);
    } else {
      tokens.skip();
    }
    if (json == null && wanted) {
      InputLimit.FIELD_LENGTH.check(Long.MAX_VALUE);
    }
    return new ArrayText(json == null ? "[]" : held(json));
  }

  private String held(String text) {
    chars += text.length();
    InputLimit.FIELD_LENGTH.check(chars);
    return text;
  }

  private static String join(String name, String member) {
    return name.isEmpty() ? member : name + "." + member;
  }

  private static boolean isGeometry(Map<?, ?> object) {
    return GeoJsonShape.isGeometryType(object.get("type"))
        && (object.containsKey("coordinates") || object.containsKey("geometries"));
  }

  private static String text(Object value) throws IOException {
    if (value instanceof ArrayText array) {
      return array.json;
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = JsonTokens.generator(text)) {
      write(value, generator);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator generator) throws IOException {
    if (value instanceof Map<?, ?> object) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> member : object.entrySet()) {
        generator.writeFieldName(member.getKey().toString());
        write(member.getValue(), generator);
      }
      generator.writeEndObject();
    } else if (value instanceof String string) {
      generator.writeString(string);
    } else {
      generator.writeRawValue(
          value instanceof ArrayText array ? array.json : String.valueOf(value));
    }
  }
}
