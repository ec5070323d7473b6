package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.JsonTokens;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Goes from one record of a JSON file to the next. The caller reads each to its end. */
final class JsonCursor implements Closeable {

  private final JsonParser parser;
  private final List<String> steps;
  private final Set<String> collectionSystems = new LinkedHashSet<>();

  /** The number of objects around the current token. */
  private int depth;

  private boolean inCollection;
  private boolean hasRecords;
  private long parents;
  private String key = "";

  JsonCursor(Source source, JsonPath path) throws IOException {

    this.parser = JsonTokens.parser(source.openText());
    this.steps = path.steps();
  }

  JsonParser parser() {
    return parser;
  }

  /** Moves to the start of the next record, and returns whether there is one. */
  boolean next() throws IOException {
    for (JsonToken token; (token = parser.nextToken()) != null; ) {
      int recordDepth = inCollection ? 1 : steps.size();
      switch (token) {
        case START_OBJECT -> {
          if (depth == recordDepth) {
            hasRecords = true;
            return true;
          }
          parents += ++depth == recordDepth ? 1 : 0;
        }
        case END_OBJECT -> inCollection &= --depth > 0;
        case FIELD_NAME -> followOrSkip(parser.currentName());
        case START_ARRAY, END_ARRAY -> {}
        default -> {
          boolean isAmongRecords = depth == recordDepth && !parser.getParsingContext().inObject();
          if (isAmongRecords && (token != JsonToken.VALUE_NULL || steps.isEmpty())) {
            String found =
                "line %s: found %s where a JSON object should start"
                    .formatted(parser.currentLocation().getLineNr(), quote(parser.getText()));
            throw hasRecords
                ? new IOException(found)
                : new UnsupportedFormatException(
                    "JSON with no records (" + found + ")", UnsupportedFormatException.Advice.NONE);
          }
        }
      }
    }
    return false;
  }

  /** Returns whether the current token starts the features of an outermost object. */
  boolean isAtFeatures() throws IOException {
    return steps.isEmpty()
        && parser.hasToken(JsonToken.START_ARRAY)
        && parser.currentName().equals("features")
        && parser.getParsingContext().getParent().getParent().inRoot();
  }

  /** Takes what began as a record for a collection, whose features are the next records. */
  void enterFeatures(Optional<String> system) {
    system.ifPresent(collectionSystems::add);
    inCollection = true;
    depth = 1;
  }

  /** Returns the systems that collections have declared. */
  Set<String> collectionSystems() {
    return collectionSystems;
  }

  /** Returns the name of the member that holds the current record. */
  String key() {
    return key;
  }

  /** Returns how many of the objects that may hold records have begun. */
  long parents() {
    return parents;
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private void followOrSkip(String name) throws IOException {
    if (!inCollection
        && (steps.get(depth - 1).equals(name) || steps.get(depth - 1).equals(JsonPath.ANY))) {
      key = name;
      return;
    }
    parser.nextToken();
    if (inCollection && name.equals("crs")) {
      GeoJsonShape.systemName(parser).ifPresent(collectionSystems::add);
    } else {
      parser.skipChildren();
    }
  }
}
