package io.github.diskclique.formats.input.value;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tokens of one JSON record, whose values are counted against the limit as they go by. */
public final class JsonTokens {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimit.NESTING.max)
                  .maxStringLength(InputLimit.FIELD_LENGTH.max)
                  .build())
          .build();

  private final JsonParser parser;
  private int values = 1;

  /** Starts on the parser's current token. */
  public JsonTokens(JsonParser parser) {
    this.parser = parser;
  }

  public static JsonParser parser(Reader text) throws IOException {
    return FACTORY.createParser(text);
  }

  public static JsonGenerator generator(Writer text) throws IOException {
    return FACTORY.createGenerator(text);
  }

  public JsonToken current() {
    return parser.currentToken();
  }

  public String text() throws IOException {
    return parser.getText();
  }

  /** Returns a string, a {@link Literal} or null for a value that is no array or object. */
  public @Nullable Object scalar() throws IOException {
    return switch (current()) {
      case VALUE_STRING -> text();
      case VALUE_NULL -> null;
      default -> new Literal(text());
    };
  }

  /** Moves to the value of an object's next member and returns its name, or null at the end. */
  public @Nullable String nextMember() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      advance();
    }
    return name;
  }

  /** Moves to an array's next item, and returns whether there is one. */
  public boolean nextItem() throws IOException {
    return advance() != JsonToken.END_ARRAY;
  }

  /** Passes over the current value. */
  public void skip() throws IOException {
    leave(current().isStructStart() ? 1 : 0);
  }

  /** Returns the current array or object as text; if that is too long, passes over it for null. */
  public @Nullable String copy(long maxLength) throws IOException {
    StringWriter copy = new StringWriter();
    try (JsonGenerator generator = generator(copy)) {
      int depth = 0;
      for (JsonToken token = current(); ; token = advance()) {
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          generator.writeRawValue(text());
        } else {
          generator.copyCurrentEvent(parser);
        }
        if (depth == 0 || copy.getBuffer().length() > maxLength) {
          leave(depth);
          break;
        }
      }
    }
    return copy.getBuffer().length() > maxLength ? null : copy.toString();
  }

  /** Counts values beside those that were read. */
  void charge(int more) {
    values += more;
    InputLimit.JSON_VALUES.check(values);
  }

  JsonParser parser() {
    return parser;
  }

  int valueCount() {
    return values;
  }

  private void leave(int levels) throws IOException {
    for (int depth = levels; depth > 0; ) {
      JsonToken token = advance();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  private JsonToken advance() throws IOException {
    JsonToken token = parser.nextToken();
    charge(token.isStructStart() || token.isScalarValue() ? 1 : 0);
    return token;
  }

  /**
   * Reads the value at the parser's current token into maps, lists, strings, {@link Literal}s and
   * nulls. A tree takes many times the room of its text, so this is for metadata.
   */
  public static @Nullable Object tree(JsonParser parser) throws IOException {
    return tree(new JsonTokens(parser));
  }

  private static @Nullable Object tree(JsonTokens tokens) throws IOException {
    InputLimit.METADATA_VALUES.check(tokens.valueCount());
    if (tokens.current() == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String name; (name = tokens.nextMember()) != null; ) {
        members.put(name, tree(tokens));
      }
      return members;
    }
    if (tokens.current() == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (tokens.nextItem()) {
        items.add(tree(tokens));
      }
      return items;
    }
    return tokens.scalar();
  }
}
