package io.github.diskclique.formats.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and plain values as JSON that is safe to show on a terminal. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new ControlEscapes())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  /** An object that has a member for each column. */
  record Cells(List<Column> columns, Row row) {}

  /** An array whose items are made as they are written, and are never all in memory. */
  interface Items {
    void forEach(Consumer<Object> action);
  }

  private Json() {}

  /** Writes a value, and a line break after it. */
  public static void writeLine(Writer out, Object value) {
    write(out, "", value, "\n");
  }

  static void write(Writer out, String before, Object value, String after) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeRaw(before);
      write(json, value);
      json.writeRaw(after);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number && Double.isFinite(number)) {
      json.writeNumber(Text.of(number));
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else if (value instanceof Cells cells) {
      json.writeStartObject();
      for (Column column : cells.columns) {
        json.writeFieldName(column.name());
        write(json, column.of(cells.row));
      }
      json.writeEndObject();
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeStartArray();
      if (value instanceof List<?> list) {
        for (Object item : list) {
          write(json, item);
        }
      } else {
        ((Items) value).forEach(item -> writeItem(json, item));
      }
      json.writeEndArray();
    }
  }

  private static void writeItem(JsonGenerator json, Object item) {
    try {
      write(json, item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** JSON itself escapes only the controls below the space. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;
    private static final int DELETE = 0x7f;

    private final int[] ascii = standardAsciiEscapesForJSON();

    ControlEscapes() {
      ascii[DELETE] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Text.isControl(c) ? new SerializedString(Text.escape(c)) : null;
    }
  }
}
