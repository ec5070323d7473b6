package io.github.diskclique.formats.input.parquet;

import java.nio.ByteBuffer;

/** Decodes whole numbers that are stored as packed differences, in blocks of miniblocks. */
final class DeltaDecoder {
  private final ByteBuffer bytes;
  private final long miniblocks;
  private final long miniblockLength;
  private long remaining;
  private long value;
  private boolean isFirst = true;
  private long leastDelta;
  private ByteBuffer widths = ByteBuffer.allocate(0);
  private ByteBuffer miniblock = ByteBuffer.allocate(0);
  private int width;
  private long next;

  DeltaDecoder(ByteBuffer bytes) {
    this.bytes = bytes;
    long blockLength = PageBytes.varint(bytes);
    miniblocks = PageBytes.varint(bytes);
    PageBytes.require(
        miniblocks > 0 && miniblocks <= blockLength && blockLength <= Integer.MAX_VALUE);
    miniblockLength = blockLength / miniblocks;
    remaining = PageBytes.varint(bytes);
    value = zigzag(bytes);
    next = miniblockLength;
  }

  /** Returns a decoder of the numbers at the buffer's position, and moves the buffer past them. */
  static DeltaDecoder take(ByteBuffer bytes) {
    DeltaDecoder numbers = new DeltaDecoder(bytes.slice());
    DeltaDecoder skipper = new DeltaDecoder(bytes);
    for (long left = skipper.remaining; left > 1; left -= skipper.miniblockLength) {
      skipper.startMiniblock();
    }
    return numbers;
  }

  long next() {
    PageBytes.require(remaining-- > 0);
    if (isFirst) {
      isFirst = false;
      return value;
    }
    if (next == miniblockLength) {
      startMiniblock();
    }
    // Differences wrap round, as they did when they were written.
    value += leastDelta + PageBytes.unpack(miniblock, next++, width);
    return value;
  }

  private void startMiniblock() {
    if (!widths.hasRemaining()) {
      leastDelta = zigzag(bytes);
      widths = PageBytes.take(bytes, miniblocks);
    }
    width = widths.get();
    PageBytes.require(width >= 0 && width <= Long.SIZE);
    miniblock = PageBytes.take(bytes, Math.min(miniblockLength * width / 8, bytes.remaining()));
    next = 0;
  }

  private static long zigzag(ByteBuffer bytes) {
    long folded = PageBytes.varint(bytes);
    return (folded >>> 1) ^ -(folded & 1);
  }
}
