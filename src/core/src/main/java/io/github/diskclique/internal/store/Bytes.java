package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** The file's small encodings: little-endian numbers of any width, and boxes. */
final class Bytes {
  static final int BOX = 4 * Double.BYTES;

  /** A narrow number is read and written as a whole word, so this much must follow it. */
  static final int OVERRUN = Long.BYTES;

  private Bytes() {}

  /** Returns a buffer for writing this many bytes. */
  static ByteBuffer allocate(long length) {
    return ByteBuffer.allocate(Math.toIntExact(length + OVERRUN)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns how many bytes a number up to {@code max} needs. */
  static int widthOf(long max) {
    return Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(max) + 7) / 8);
  }

  static long mask(int width) {
    return -1L >>> (Long.SIZE - 8 * width);
  }

  static void put(ByteBuffer out, long value, int width) {
    out.putLong(out.position(), value).position(out.position() + width);
  }

  static long get(ByteBuffer in, int at, int width) {
    return in.getLong(at) & mask(width);
  }

  static int[] getInts(ByteBuffer in, int at, int count) {
    int[] values = new int[count];
    in.slice(at, count * Integer.BYTES).order(in.order()).asIntBuffer().get(values);
    return values;
  }

  /** Returns the checksum of a buffer's first bytes. */
  static int checksum(ByteBuffer in, int length) {
    CRC32C crc = new CRC32C();
    crc.update(in.slice(0, length));
    return (int) crc.getValue();
  }

  static void putBox(ByteBuffer out, Box box) {
    out.putDouble(box.minX()).putDouble(box.minY()).putDouble(box.maxX()).putDouble(box.maxY());
  }

  static Box getBox(ByteBuffer in, int at) {
    return new Box(
        in.getDouble(at), in.getDouble(at + 8), in.getDouble(at + 16), in.getDouble(at + 24));
  }

  /** Returns whether the stored box lies inside a window. Its minX must not be infinite too. */
  static boolean boxFits(
      ByteBuffer in, int at, double minX, double minY, double maxX, double maxY) {
    return (signOf(in.getDouble(at) - minX)
            | signOf(in.getDouble(at + 8) - minY)
            | signOf(maxX - in.getDouble(at + 16))
            | signOf(maxY - in.getDouble(at + 24)))
        >= 0;
  }

  /** Returns whether the stored box touches the window. */
  static boolean boxTouches(
      ByteBuffer in, int at, double minX, double minY, double maxX, double maxY) {
    return (signOf(maxX - in.getDouble(at))
            | signOf(maxY - in.getDouble(at + 8))
            | signOf(in.getDouble(at + 16) - minX)
            | signOf(in.getDouble(at + 24) - minY))
        >= 0;
  }

  /**
   * Returns a number with the sign of a difference, to compare without a branch that would be
   * mispredicted. Stored coordinates are finite, and neither they nor a window's bounds are -0.
   */
  static long signOf(double difference) {
    return Double.doubleToRawLongBits(difference);
  }
}
