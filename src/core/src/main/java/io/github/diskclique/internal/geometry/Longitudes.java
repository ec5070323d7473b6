package io.github.diskclique.internal.geometry;

import java.math.BigDecimal;

/** Longitude arithmetic on the numbers as typed: in doubles, 232.2 - 360 is not -127.8. */
public final class Longitudes {
  private static final BigDecimal TURN = BigDecimal.valueOf(360);
  private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180);

  private Longitudes() {}

  /** Returns the same meridian between -180 and 180. */
  public static double wrap(double longitude) {
    if (Math.abs(longitude) <= 180) {
      return longitude + 0.0;
    }
    BigDecimal rest = AsTyped.decimal(longitude).remainder(TURN);
    if (rest.abs().compareTo(HALF_TURN) > 0) {
      rest = rest.signum() > 0 ? rest.subtract(TURN) : rest.add(TURN);
    }
    return AsTyped.toDouble(rest);
  }

  /** Returns the same meridian, give or take its rounding, within half a turn of another. */
  static double near(double other, double longitude) {
    double east = longitude - other;
    return east > 180 ? longitude - 360 : east < -180 ? longitude + 360 : longitude;
  }

  /** Returns whether going east from one longitude to the other makes a whole turn. */
  static boolean spansGlobe(double west, double east) {
    return Double.isInfinite(west)
        || Double.isInfinite(east)
        || AsTyped.decimal(east).subtract(AsTyped.decimal(west)).compareTo(TURN) >= 0;
  }
}
