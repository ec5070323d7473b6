package io.github.diskclique.formats.input.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Decodes the values of a page, as Booleans, Integers, Longs, Floats, Doubles or byte arrays. */
final class PageValues {
  private static final int INT96_BYTES = 12;

  private PageValues() {}

  static Supplier<Object> of(Encoding encoding, SchemaElement column, ByteBuffer bytes)
      throws IOException {
    Type type = column.getType();
    boolean isBinary = type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY;
    switch (encoding) {
      case PLAIN -> {
        return plain(column, bytes);
      }
      case BYTE_STREAM_SPLIT -> {
        return plain(column, interleaved(bytes, width(column)));
      }
      case RLE -> {
        PageBytes.require(type == Type.BOOLEAN);
        RunDecoder bits = new RunDecoder(PageBytes.take(bytes, bytes.getInt()), 1);
        return () -> bits.next() != 0;
      }
      case DELTA_BINARY_PACKED -> {
        PageBytes.require(type == Type.INT32 || type == Type.INT64);
        DeltaDecoder numbers = new DeltaDecoder(bytes);
        return type == Type.INT32 ? () -> (int) numbers.next() : numbers::next;
      }
      case DELTA_LENGTH_BYTE_ARRAY -> {
        PageBytes.require(isBinary);
        return sized(bytes)::get;
      }
      case DELTA_BYTE_ARRAY -> {
        PageBytes.require(isBinary);
        return new SharedPrefixes(DeltaDecoder.take(bytes), sized(bytes));
      }
      default -> throw ParquetFile.unsupported("the encoding " + encoding);
    }
  }

  static Supplier<Object> plain(SchemaElement column, ByteBuffer bytes) {
    return switch (column.getType()) {
      case BOOLEAN -> {
        long[] next = {0};
        yield () -> PageBytes.unpack(bytes, 8L * bytes.position() + next[0]++, 1) != 0;
      }
      case INT32 -> bytes::getInt;
      case INT64 -> bytes::getLong;
      case FLOAT -> bytes::getFloat;
      case DOUBLE -> bytes::getDouble;
      case BYTE_ARRAY -> () -> PageBytes.copy(bytes, bytes.getInt());
      case INT96, FIXED_LEN_BYTE_ARRAY -> {
        int width = width(column);
        yield () -> PageBytes.copy(bytes, width);
      }
    };
  }

  private static int width(SchemaElement column) {
    int width =
        switch (column.getType()) {
          case INT32, FLOAT -> Integer.BYTES;
          case INT64, DOUBLE -> Long.BYTES;
          case INT96 -> INT96_BYTES;
          case FIXED_LEN_BYTE_ARRAY -> column.getType_length();
          case BOOLEAN, BYTE_ARRAY -> 0;
        };
    PageBytes.require(width > 0);
    return width;
  }

  /** Undoes the split into all the values' first bytes, all their second bytes, and so on. */
  private static ByteBuffer interleaved(ByteBuffer streams, int width) {
    PageBytes.require(streams.remaining() % width == 0);
    byte[] values = new byte[streams.remaining()];
    for (int place = 0; place < Math.min(width, values.length); place++) {
      for (int at = place; at < values.length; at += width) {
        values[at] = streams.get();
      }
    }
    return ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Supplier<byte[]> sized(ByteBuffer bytes) {
    DeltaDecoder lengths = DeltaDecoder.take(bytes);
    return () -> PageBytes.copy(bytes, lengths.next());
  }

  /** Each value begins with some bytes of the one before. */
  private static final class SharedPrefixes implements Supplier<Object> {
    private final DeltaDecoder prefixLengths;
    private final Supplier<byte[]> suffixes;
    private byte[] last = {};

    SharedPrefixes(DeltaDecoder prefixLengths, Supplier<byte[]> suffixes) {
      this.prefixLengths = prefixLengths;
      this.suffixes = suffixes;
    }

    @Override
    public Object get() {
      int shared = (int) prefixLengths.next();
      PageBytes.require(shared >= 0 && shared <= last.length);
      byte[] suffix = suffixes.get();
      last = Arrays.copyOf(last, shared + suffix.length);
      System.arraycopy(suffix, 0, last, shared, suffix.length);
      return last;
    }
  }
}
