package io.github.diskclique.formats.input.parquet;

import java.nio.ByteBuffer;

/** Decodes levels and dictionary indexes: runs of one value, between runs of packed values. */
final class RunDecoder {
  private static final int GROUP = 8;

  private final ByteBuffer bytes;
  private final int width;
  private ByteBuffer run = ByteBuffer.allocate(0);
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
      long header = PageBytes.varint(bytes);
      long count = header >>> 1;
      PageBytes.require(count <= Integer.MAX_VALUE);
      isPacked = (header & 1) != 0;
      length = isPacked ? count * GROUP : count;
      next = 0;
      // Some writers leave out the padding of the last group.
      run =
          PageBytes.take(
              bytes, isPacked ? Math.min(count * width, bytes.remaining()) : (width + 7) / 8);
    }
    long index = next++;
    return (int) PageBytes.unpack(run, isPacked ? index : 0, width);
  }
}
