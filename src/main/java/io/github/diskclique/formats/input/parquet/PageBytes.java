package io.github.diskclique.formats.input.parquet;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Checked steps through the bytes of a page, whose counts and lengths may be damaged. */
final class PageBytes {
  private PageBytes() {}

  /** Returns the next bytes as a little-endian buffer of their own. */
  static ByteBuffer take(ByteBuffer bytes, long length) {
    require(length >= 0 && length <= bytes.remaining());
    ByteBuffer taken = bytes.slice(bytes.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.position(bytes.position() + (int) length);
    return taken;
  }

  static byte[] copy(ByteBuffer bytes, long length) {
    require(length >= 0 && length <= bytes.remaining());
    byte[] copy = new byte[(int) length];
    bytes.get(copy);
    return copy;
  }

  static long varint(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < Long.SIZE);
      byte next = bytes.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Returns one of the numbers that are packed from the lowest bit up, each in so many bits. */
  static long unpack(ByteBuffer packed, long index, int width) {
    long value = 0;
    long start = index * width;
    require(start + width <= 8L * packed.limit());
    for (int bit = 0; bit < width; ) {
      int offset = (int) (start + bit) & 7;
      value |= (long) ((packed.get((int) ((start + bit) >>> 3)) & 0xFF) >>> offset) << bit;
      bit += Byte.SIZE - offset;
    }
    return width == Long.SIZE ? value : value & ((1L << width) - 1);
  }

  /** Fails as a buffer does at its end, so that a reader has one exception to catch. */
  static void require(boolean condition) {
    if (!condition) {
      throw new BufferUnderflowException();
    }
  }
}
