package io.github.diskclique.internal.store;

import static io.github.diskclique.internal.store.Bytes.signOf;

import java.nio.ByteBuffer;

/**
 * Snaps a window inward to grid lines. The two binary searches run in step and without branches, so
 * their loads overlap.
 */
final class Snap {
  /** The window holds no line. */
  static final long EMPTY = -1;

  // A first round of evenly spaced probes waits for memory once, where halving would wait for each.
  private static final int PROBES = 16;
  private static final int MIN_LINES_TO_PROBE = 64;

  private Snap() {}

  /**
   * Returns the first line inside the range in the low half, and the last in the high half; or
   * {@link #EMPTY}. There is at least one line, and they ascend.
   */
  static long range(ByteBuffer in, int linesAt, int lineCount, double min, double max) {
    return range(in, linesAt, lineCount, min, max, false);
  }

  /**
   * The same, but faster for lines that are {@code cold}: unlikely to be in the processor's cache.
   */
  static long range(
      ByteBuffer in, int linesAt, int lineCount, double min, double max, boolean cold) {
    long ends = ends(in, linesAt, lineCount, min, max, cold);
    return first(ends) > last(ends) ? EMPTY : ends;
  }

  /** As {@link #range}, but the first line may be past the last, and either may be out of range. */
  static long ends(
      ByteBuffer in, int linesAt, int lineCount, double min, double max, boolean cold) {
    int low = linesAt;
    int high = linesAt;
    int span = lineCount;
    if (cold && lineCount >= MIN_LINES_TO_PROBE) {
      int gap = lineCount / PROBES * Double.BYTES;
      for (int probe = 1; probe < PROBES; probe++) {
        low += gap & isBelow(in, linesAt + probe * gap, min);
        high += gap & ~isAbove(in, linesAt + probe * gap, max);
      }
      // The last gap is the longest, and a search of that length suits the others too.
      span -= lineCount / PROBES * (PROBES - 1);
    }
    for (; span > 1; span -= span >>> 1) {
      int half = (span >>> 1) * Double.BYTES;
      low += half & isBelow(in, low + half, min);
      high += half & ~isAbove(in, high + half, max);
    }
    // Each search has stopped on the last line that passed its test, or else on line 0.
    int first = ((low - linesAt) >>> 3) - isBelow(in, low, min);
    int last = ((high - linesAt) >>> 3) + isAbove(in, high, max);
    return (long) last << 32 | first;
  }

  static long of(int first, int last) {
    return first > last ? EMPTY : (long) last << 32 | first;
  }

  static int first(long range) {
    return (int) range;
  }

  static int last(long range) {
    return (int) (range >>> 32);
  }

  /** Returns -1 if the line is below the bound, and otherwise 0. */
  private static int isBelow(ByteBuffer in, int at, double bound) {
    return (int) (signOf(in.getDouble(at) - bound) >> 63);
  }

  private static int isAbove(ByteBuffer in, int at, double bound) {
    return (int) (signOf(bound - in.getDouble(at)) >> 63);
  }
}
