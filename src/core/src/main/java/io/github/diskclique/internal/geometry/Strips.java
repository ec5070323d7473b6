package io.github.diskclique.internal.geometry;

/**
 * Settles most of a bitset row a word at a time. Vertices are numbered by y, so each word is a thin
 * strip, and a disk covers a run of x in it. For each strip, this keeps the vertices left of each
 * of a few evenly spaced x values.
 */
final class Strips {
  // Vertices fall in columns 1 to 64. Columns 0 and 65 take the positions outside them all.
  private static final int LAST_COLUMN = 65;
  private static final int STRIDE = LAST_COLUMN + 2;

  // A half-width's square takes 3 roundings, its root and scaling are worth 6 more, and the pair's
  // own squared length 5: 14 epsilon of the squared distance. This is over four times that.
  private static final double MARGIN = 64 * AsTyped.EPSILON;

  // Stands in for a division by 0, and keeps infinity times 0 out of the sums.
  private static final double HUGE = 1e200;

  private final double[] ys;
  private final double minX;
  private final double columnsPerUnit;
  private final double xPerLength;
  private final double nearSquared;
  private final double farSquared;

  /** For each strip and column, the vertices in earlier columns. */
  private final long[] leftOf;

  /** Takes vertices in ascending order of y. */
  Strips(double[] xs, double[] ys, Gauge gauge) {
    Box box = Box.around(xs, ys, 0, xs.length);
    this.ys = ys;
    this.minX = box.minX();
    this.columnsPerUnit = Math.min(HUGE, (LAST_COLUMN - 1.5) / box.width());
    this.xPerLength = Math.min(HUGE, 1 / gauge.xScale());
    this.nearSquared = gauge.nearSquared() * (1 - MARGIN);
    this.farSquared = gauge.farSquared() * (1 + MARGIN);
    this.leftOf = new long[Bits.wordsFor(xs.length) * STRIDE];
    for (int vertex = 0; vertex < xs.length; vertex++) {
      leftOf[(vertex >>> 6) * STRIDE + column(xs[vertex]) + 1] |= 1L << vertex;
    }
    for (int strip = 0; strip < leftOf.length; strip += STRIDE) {
      for (int at = strip + 1; at < strip + STRIDE; at++) {
        leftOf[at] |= leftOf[at - 1];
      }
    }
  }

  /** Returns some vertices of a word that surely meet the position. */
  long near(int word, double x, double y) {
    double farthest = Math.max(y - bottom(word), top(word) - y);
    double squared = nearSquared - farthest * farthest;
    if (squared <= 0) {
      return 0;
    }
    double half = Math.sqrt(squared) * xPerLength;
    return leftOf[word * STRIDE + column(x + half)] & ~leftOf[word * STRIDE + column(x - half) + 1];
  }

  /** Returns at least the vertices of a word that may meet the position. */
  long notFar(int word, double x, double y) {
    double nearest = y > top(word) ? y - top(word) : y < bottom(word) ? bottom(word) - y : 0;
    double half = Math.sqrt(Math.max(0, farSquared - nearest * nearest)) * xPerLength;
    return leftOf[word * STRIDE + column(x + half) + 1] & ~leftOf[word * STRIDE + column(x - half)];
  }

  private double bottom(int word) {
    return ys[word << 6];
  }

  private double top(int word) {
    return ys[Math.min(ys.length - 1, (word << 6) + 63)];
  }

  /** Never decreases as x grows, whatever the rounding, which is all that the runs rely on. */
  private int column(double x) {
    return Math.max(0, Math.min(LAST_COLUMN, (int) ((x - minX) * columnsPerUnit + 1)));
  }
}
