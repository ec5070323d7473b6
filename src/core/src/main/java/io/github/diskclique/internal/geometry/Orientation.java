package io.github.diskclique.internal.geometry;

import static io.github.diskclique.internal.geometry.AsTyped.EPSILON;
import static io.github.diskclique.internal.geometry.AsTyped.decimal;

import java.math.BigDecimal;

/** The side of a line on which a position lies, exact on the numbers as typed. */
final class Orientation {
  private Orientation() {}

  /** Returns 1 if q is left of the line from a to b, -1 if it is right of it, and 0 if on it. */
  static int of(double ax, double ay, double bx, double by, double qx, double qy) {
    double abx = bx - ax;
    double aby = by - ay;
    double aqx = qx - ax;
    double aqy = qy - ay;
    double cross = abx * aqy - aby * aqx;
    // A difference is off by its two operands' roundings and its own: 2 epsilon of their sizes.
    // Twice that also covers rounding the products; the last term covers underflow.
    double errorX = 4 * EPSILON * (Math.abs(ax) + Math.abs(bx) + Math.abs(qx)) + Double.MIN_NORMAL;
    double errorY = 4 * EPSILON * (Math.abs(ay) + Math.abs(by) + Math.abs(qy)) + Double.MIN_NORMAL;
    double error =
        errorX * (Math.abs(aqy) + Math.abs(aby) + 2 * errorY)
            + errorY * (Math.abs(abx) + Math.abs(aqx))
            + Double.MIN_NORMAL;
    if (Math.abs(cross) > error) {
      return cross > 0 ? 1 : -1;
    }
    if ((abx == 0 || aqy == 0) && (aby == 0 || aqx == 0)) {
      return 0;
    }
    return exactly(ax, ay, bx, by, qx, qy);
  }

  static int exactly(double ax, double ay, double bx, double by, double qx, double qy) {
    BigDecimal x = decimal(ax);
    BigDecimal y = decimal(ay);
    BigDecimal left = decimal(bx).subtract(x).multiply(decimal(qy).subtract(y));
    BigDecimal right = decimal(by).subtract(y).multiply(decimal(qx).subtract(x));
    return left.compareTo(right);
  }
}
