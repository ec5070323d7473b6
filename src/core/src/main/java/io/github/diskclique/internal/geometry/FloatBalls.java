package io.github.diskclique.internal.geometry;

import org.locationtech.jts.math.Vector3D;

/**
 * A faster filter in front of {@link Balls}: floats about a near origin, in a loop that the JIT
 * vectorises. A word with any pair in doubt is left to the doubles. Not thread-safe.
 */
final class FloatBalls {
  /**
   * Storing a centre and a radius moves them by 2⁻²⁴ of their size, and the arithmetic on a pair
   * costs under 4 times that. This is over three times their sum.
   */
  private static final double RELATIVE_DOUBT = 0x1p-20;

  /** Lengths are scaled to at most 1. This is far above what a square loses to underflow. */
  private static final double LEAST_DOUBT = 1e-15;

  /** A float has this bit just when its size is at least 2. */
  private static final int AT_LEAST_TWO = 1 << 30;

  private final Balls balls;
  private final float[] xs;
  private final float[] ys;
  private final float[] zs;
  private final float[] radii;
  private final float[] doubts;
  private final float[] excesses;

  FloatBalls(Balls balls, Vector3D origin) {
    int count = balls.xs.length;
    this.balls = balls;
    this.xs = new float[count];
    this.ys = new float[count];
    this.zs = new float[count];
    this.radii = new float[count];
    this.doubts = new float[count];
    this.excesses = new float[count];
    double greatest = 0;
    for (int i = 0; i < count; i++) {
      double size = size(i, origin);
      greatest = size > greatest ? size : greatest;
    }
    double scale = 1 / greatest;
    for (int i = 0; i < count; i++) {
      xs[i] = (float) ((balls.xs[i] - origin.getX()) * scale);
      ys[i] = (float) ((balls.ys[i] - origin.getY()) * scale);
      zs[i] = (float) ((balls.zs[i] - origin.getZ()) * scale);
      radii[i] = (float) (balls.outer[i] * scale);
      double doubt = RELATIVE_DOUBT * size(i, origin) + 2 * (balls.outer[i] - balls.inner[i]);
      doubts[i] = (float) (doubt * scale + LEAST_DOUBT);
    }
  }

  /** Sets the bits of the balls that meet one, in a clear run of a row that begins a word. */
  void fillRow(int ball, int start, int end, long[] row, Balls.Arbiter arbiter) {
    measure(xs[ball], ys[ball], zs[ball], radii[ball], doubts[ball], start, end);
    for (int from = start; from < end; from += Long.SIZE) {
      int to = Math.min(end, from + Long.SIZE);
      long near = 0;
      int allBits = -1;
      for (int other = to - 1; other >= from; other--) {
        int bits = Float.floatToRawIntBits(excesses[other]);
        near = 2 * near + (bits >>> 31);
        allBits &= bits;
      }
      boolean sure = (allBits & AT_LEAST_TWO) != 0;
      row[from >>> 6] |= sure ? near : balls.neighboursAmong(ball, from, to, arbiter);
    }
  }

  /**
   * Works out (d² − s²) / e(s + e) for each pair's distance d, radii s and doubts e. If its size is
   * at least 2, then d and s differ by at least e.
   */
  private void measure(float x, float y, float z, float radius, float doubt, int start, int end) {
    for (int other = start; other < end; other++) {
      float dx = xs[other] - x;
      float dy = ys[other] - y;
      float dz = zs[other] - z;
      float s = radii[other] + radius;
      float e = doubts[other] + doubt;
      excesses[other] = (dx * dx + dy * dy + dz * dz - s * s) / (e * (s + e));
    }
  }

  private double size(int ball, Vector3D origin) {
    return Math.abs(balls.xs[ball] - origin.getX())
        + Math.abs(balls.ys[ball] - origin.getY())
        + Math.abs(balls.zs[ball] - origin.getZ())
        + balls.outer[ball];
  }
}
