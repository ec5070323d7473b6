package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.JsonTokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON whose rows are arrays, under a list of columns: pandas' "split", and many an API's. */
final class JsonArrayTable implements Table {
  private final JsonParser parser;
  private final Schema schema;
  private long number;
  private boolean isOver;

  /** Moves to the rows, in a member of the outermost object. */
  JsonArrayTable(JsonParser parser, String member, List<String> columns) throws IOException {
    this.parser = parser;
    this.schema = new Schema("row", Schema.Naming.DECLARED, columns, false, null);
    parser.nextToken();
    while (!member.equals(parser.nextFieldName())) {
      parser.nextToken();
      parser.skipChildren();
    }
    parser.nextToken();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    isOver = isOver || parser.nextToken() == JsonToken.END_ARRAY;
    if (isOver) {
      return null;
    }
    number++;
    boolean isArray = parser.hasToken(JsonToken.START_ARRAY);
    JsonTokens tokens = new JsonTokens(parser);
    List<@Nullable Object> cells = new ArrayList<>();
    while (isArray && tokens.nextItem()) {
      cells.add(tokens.current().isScalarValue() ? tokens.scalar() : nested(tokens));
      InputLimit.COLUMNS.check(cells.size());
    }
    if (cells.size() != schema.columns().size()) {
      throw new IOException("row " + number + " is not an array with one value for each column");
    }
    return new Row(number, cells.toArray());
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private static @Nullable String nested(JsonTokens tokens) throws IOException {
    String json = tokens.copy(InputLimit.FIELD_LENGTH.max);
    InputLimit.FIELD_LENGTH.check(json == null ? Long.MAX_VALUE : json.length());
    return json;
  }
}
