package io.github.diskclique.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.internal.parts.PartPoint;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Points bound for one part, packed so that the shuffle moves thousands as one record. */
final class PointBuffer {
  private static final int FIXED_LENGTH = 1 + 2 * Double.BYTES + Long.BYTES;

  /** Takes a point, and whether the part owns it. */
  interface Receiver {
    void accept(PartPoint point, boolean owned);
  }

  private ByteBuffer out = ByteBuffer.allocate(0);

  /** Adds a point, and returns how many bytes that took. */
  int add(PartPoint point, boolean owned) {
    int before = out.position();
    room(FIXED_LENGTH).put((byte) (owned ? 1 : 0));
    out.putDouble(point.x()).putDouble(point.y()).putLong(point.weight());
    put(point.id());
    for (String text : point.texts()) {
      put(text);
    }
    return out.position() - before;
  }

  byte[] toBytes() {
    return Arrays.copyOf(out.array(), out.position());
  }

  static void unpack(byte[] bytes, int keptColumns, Receiver receiver) {
    String[] none = {};
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      boolean owned = in.get() == 1;
      double x = in.getDouble();
      double y = in.getDouble();
      long weight = in.getLong();
      String id = text(in, bytes);
      String[] texts = keptColumns == 0 ? none : new String[keptColumns];
      for (int i = 0; i < keptColumns; i++) {
        texts[i] = text(in, bytes);
      }
      receiver.accept(new PartPoint(id, x, y, weight, texts), owned);
    }
  }

  /** A checked text's length fits in two bytes. */
  private void put(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    room(Character.BYTES + bytes.length).putChar((char) bytes.length).put(bytes);
  }

  private static String text(ByteBuffer in, byte[] bytes) {
    int length = in.getChar();
    in.position(in.position() + length);
    return new String(bytes, in.position() - length, length, UTF_8);
  }

  private ByteBuffer room(int length) {
    if (out.remaining() < length) {
      out = ByteBuffer.allocate(2 * out.position() + length).put(out.flip());
    }
    return out;
  }
}
