package io.github.diskclique.formats.input.parquet;

import java.nio.ByteBuffer;

/** Decodes levels and dictionary indexes: runs of one value, between runs of packed values. */
final class RunDecoder {
  private static final int GROUP = 8;

  private final ByteBuffer bytes;
  private final int width;
  private ByteBuffer packed = ByteBuffer.allocate(0);
  private int repeated;
  private boolean isPacked;
  private long length;
  private long next;

  RunDecoder(ByteBuffer bytes, int width) {
    PageBytes.require(width >= 0 && width <= Integer.SIZE);
    this.bytes = bytes;
    this.width = width;
  }

  int next() {
    if (width == 0) {
      return 0;
    }
    while (next == length) {
      startRun();
    }
    long index = next++;
    return isPacked ? (int) PageBytes.unpack(packed, index, width) : repeated;
  }

  private void startRun() {
    long header = PageBytes.varint(bytes);
    long count = header >>> 1;
    PageBytes.require(count <= Integer.MAX_VALUE);
    isPacked = (header & 1) != 0;
    length = isPacked ? count * GROUP : count;
    next = 0;
    if (isPacked) {
      // Some writers leave out the padding of the last group.
      packed = PageBytes.take(bytes, Math.min(count * width, bytes.remaining()));
    } else {
      repeated = (int) PageBytes.unpack(PageBytes.take(bytes, (width + 7) / 8), 0, width);
    }
  }
}
