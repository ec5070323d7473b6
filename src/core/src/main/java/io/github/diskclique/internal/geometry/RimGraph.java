package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;

/**
 * The graph of a {@link Rim}'s contested sites, in its order. A vertex can miss only those far
 * enough out, which come first. So 64 vertices at a time are tested against a prefix, on a flat
 * grid of 16-bit integers, in loops that the JIT vectorises. The few pairs in doubt get the exact
 * test. Not thread-safe.
 */
public final class RimGraph extends Graph {
  /** The rows of so many vertices take 32 MiB. */
  public static final int MAX_SIZE = 1 << 14;

  /** The rim's span on the grid. Twice this, with its rounding, has a square that fits an int. */
  private static final int SPAN = 23_000;

  private final Rim rim;
  private final long[][] rows;
  private final int[] xs;
  private final int[] ys;

  /**
   * The grid moves a length by under √2, and each of these is a unit over its outer radius. So two
   * sites miss if they are further apart here than their sum s.
   */
  private final int[] radii;

  /**
   * They meet if they are within s − δ, where δ covers both gaps to the inner radii, and the grid.
   * This is 2δ, and s(s − 2δ) is below (s − δ)².
   */
  private final int band;

  /** The most that a squared length loses by being seen from above. */
  private final int flattening;

  public RimGraph(Rim rim, Deadline deadline) {
    super(rim.weights(), deadline);
    Balls balls = rim.tangent.balls;
    double scale = SPAN / rim.span;
    this.rim = rim;
    this.rows = new long[size()][];
    this.xs = new int[size()];
    this.ys = new int[size()];
    this.radii = new int[size()];
    double widestGap = 0;
    double lowest = 0;
    double highest = 0;
    for (int vertex = 0; vertex < xs.length; vertex++) {
      int site = rim.index(vertex);
      rows[vertex] = new long[everyVertex().length];
      xs[vertex] = (int) (balls.offset(site, rim.middle, rim.axes.right()) * scale + SPAN + 1);
      ys[vertex] = (int) (balls.offset(site, rim.middle, rim.axes.up()) * scale + SPAN + 1);
      radii[vertex] = (int) (balls.outer[site] * scale) + 2;
      double gap = radii[vertex] - balls.inner[site] * scale;
      widestGap = gap > widestGap ? gap : widestGap;
      double height = balls.offset(site, rim.middle, rim.axes.out());
      lowest = height < lowest ? height : lowest;
      highest = height > highest ? height : highest;
    }
    // Past these caps, which keep the sums within an int, no pair is sure to meet.
    double depth = (highest - lowest) * scale + 1;
    boolean isSure = widestGap < SPAN / 16.0 && depth < SPAN;
    this.band = isSure ? (int) (2 * (2 * widestGap + 3)) + 1 : 2 * SPAN + 10;
    this.flattening = isSure ? (int) (depth * depth) : 0;
    findMisses(deadline);
  }

  /** Turns a row of misses into one of neighbours. So few rows are all kept. */
  @Override
  protected long[] computeRow(int vertex) {
    long[] row = rows[vertex];
    for (int word = 0; word < row.length; word++) {
      row[word] ^= everyVertex()[word];
    }
    return row;
  }

  /** Tests each word of vertices against those up to it, and mirrors the result. */
  private void findMisses(Deadline deadline) {
    int[] lowMisses = new int[size()];
    int[] highMisses = new int[size()];
    int[] lowDoubts = new int[size()];
    int[] highDoubts = new int[size()];
    long[] square = new long[Long.SIZE];
    for (int first = 0; first < size(); first += Long.SIZE) {
      deadline.check();
      int end = Math.min(size(), first + Long.SIZE);
      int prefix = Math.min(end, rim.rivalsOf(first));
      test(first, prefix, lowMisses, lowDoubts);
      test(first + Integer.SIZE, prefix, highMisses, highDoubts);
      for (int from = 0; from < prefix; from += Long.SIZE) {
        Arrays.fill(square, 0);
        for (int other = from, to = Math.min(prefix, from + Long.SIZE); other < to; other++) {
          long sure = word(lowMisses[other], highMisses[other]);
          long doubts = word(lowDoubts[other], highDoubts[other]) & ~sure;
          square[other - from] = doubts == 0 ? sure : sure | settle(other, first, doubts);
          rows[other][first >>> 6] = square[other - from];
        }
        if (from < first) {
          Bits.transpose(square);
          for (int vertex = first; vertex < end; vertex++) {
            rows[vertex][from >>> 6] = square[vertex - first];
          }
        }
      }
    }
  }

  /** Gives each vertex of a prefix a bit for each of 32 others. */
  private void test(int first, int prefix, int[] misses, int[] doubts) {
    Arrays.fill(misses, 0, prefix, 0);
    Arrays.fill(doubts, 0, prefix, 0);
    for (int vertex = Math.min(size(), first + Integer.SIZE) - 1; vertex >= first; vertex--) {
      if (rim.tangent.isEqual()) {
        testEqual(vertex, prefix, misses, doubts);
      } else {
        testAny(vertex, prefix, misses, doubts);
      }
    }
  }

  // JDK 17 vectorises only small, plain loops such as these two.

  private void testEqual(int vertex, int count, int[] misses, int[] doubts) {
    int x = xs[vertex];
    int y = ys[vertex];
    // Rounding may have made the other's radius one more.
    int sum = 2 * radii[vertex] + 1;
    int far = sum * sum;
    int near = sum * (sum - band) - flattening;
    for (int i = 0; i < count; i++) {
      int dx = xs[i] - x;
      int dy = ys[i] - y;
      int square = dx * dx + dy * dy;
      misses[i] = misses[i] << 1 | (far - square) >>> 31;
      doubts[i] = doubts[i] << 1 | (near - square) >>> 31;
    }
  }

  private void testAny(int vertex, int count, int[] misses, int[] doubts) {
    int x = xs[vertex];
    int y = ys[vertex];
    int radius = radii[vertex];
    for (int i = 0; i < count; i++) {
      int dx = xs[i] - x;
      int dy = ys[i] - y;
      int sum = radii[i] + radius;
      int room = sum * sum - dx * dx - dy * dy;
      misses[i] = misses[i] << 1 | room >>> 31;
      doubts[i] = doubts[i] << 1 | (room - band * sum - flattening) >>> 31;
    }
  }

  /** Returns those of a word's vertices in doubt that really miss one. */
  private long settle(int vertex, int first, long doubts) {
    long misses = 0;
    for (long bits = doubts; bits != 0; bits &= bits - 1) {
      int other = first + Long.numberOfTrailingZeros(bits);
      misses |= (rim.tangent.meet(rim.index(vertex), rim.index(other)) ? 0L : 1L) << other;
    }
    return misses;
  }

  private static long word(int low, int high) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }
}
