package io.github.diskclique.formats.input.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a small JSON value, such as the description of a coordinate system, into maps, lists,
 * strings, {@link Literal}s and nulls. A tree takes many times the room of its text.
 */
public final class JsonTree {
  private JsonTree() {}

  /** Reads the value that starts at the parser's current token. */
  public static @Nullable Object read(JsonParser parser) throws IOException {
    return value(new JsonTokens(parser));
  }

  private static @Nullable Object value(JsonTokens tokens) throws IOException {
    InputLimits.checkMetadataValues(tokens.valueCount());
    if (tokens.current() == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String name; (name = tokens.nextMember()) != null; ) {
        members.put(name, value(tokens));
      }
      return members;
    }
    if (tokens.current() == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (tokens.nextItem()) {
        items.add(value(tokens));
      }
      return items;
    }
    return tokens.scalar();
  }
}
