package io.github.diskclique.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a run of points in input order, column by column. A column lists each of its
 * distinct values once, and gives a point one byte that picks among them.
 */
public final class AttributeBlock {
  public static final int CAPACITY = 128;

  private static final int ABSENT = 0;

  private AttributeBlock() {}

  /** Encodes the block that comes before all others, with the columns' names. */
  public static ByteBuffer encodeNames(List<String> names) {
    ByteBuffer texts = IdBlock.encode(names);
    return Bytes.allocate(Short.BYTES + texts.remaining())
        .putShort((short) names.size())
        .put(texts)
        .flip();
  }

  static List<String> decodeNames(ByteBuffer in) {
    int count = in.getChar(0);
    return IntStream.range(0, count).mapToObj(name -> text(in, Short.BYTES, count, name)).toList();
  }

  /** Encodes up to {@link #CAPACITY} points. Any names that come later are absent from all. */
  public static ByteBuffer encode(List<String> names, List<Map<String, String>> points) {
    List<ByteBuffer> columns = names.stream().map(name -> encodeColumn(name, points)).toList();
    int offset = Short.BYTES + Integer.BYTES * columns.size();
    ByteBuffer out =
        Bytes.allocate(offset + columns.stream().mapToLong(ByteBuffer::remaining).sum());
    out.putShort((short) columns.size());
    for (ByteBuffer column : columns) {
      out.putInt(offset);
      offset += column.remaining();
    }
    columns.forEach(out::put);
    return out.flip();
  }

  private static ByteBuffer encodeColumn(String name, List<Map<String, String>> points) {
    Map<String, Integer> codeOfValue = new LinkedHashMap<>();
    byte[] codes = new byte[points.size()];
    for (int place = 0; place < codes.length; place++) {
      String value = points.get(place).get(name);
      if (value != null) {
        codes[place] = codeOfValue.computeIfAbsent(value, v -> codeOfValue.size() + 1).byteValue();
      }
    }
    if (codeOfValue.isEmpty()) {
      return ByteBuffer.allocate(1);
    }
    ByteBuffer values = IdBlock.encode(List.copyOf(codeOfValue.keySet()));
    return Bytes.allocate(1 + codes.length + values.remaining())
        .put((byte) codeOfValue.size())
        .put(codes)
        .put(values)
        .flip();
  }

  /** Returns the value at one place of a block of so many points, or null if there is none. */
  static @Nullable String value(ByteBuffer in, int points, int column, int place) {
    if (column >= in.getChar(0)) {
      return null;
    }
    int at = in.getInt(Short.BYTES + Integer.BYTES * column);
    int values = Byte.toUnsignedInt(in.get(at));
    int code = values == 0 ? ABSENT : Byte.toUnsignedInt(in.get(at + 1 + place));
    return code == ABSENT ? null : text(in, at + 1 + points, values, code - 1);
  }

  /** Reads one of some texts that are laid out as ids are: all lengths, then all bytes. */
  private static String text(ByteBuffer in, int at, int count, int index) {
    int textAt = at + Short.BYTES * count;
    for (int earlier = 0; earlier < index; earlier++) {
      textAt += in.getChar(at + Short.BYTES * earlier);
    }
    byte[] text = new byte[in.getChar(at + Short.BYTES * index)];
    in.get(textAt, text);
    return new String(text, UTF_8);
  }
}
