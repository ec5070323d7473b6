package io.github.diskclique.internal.geometry;

/**
 * A flat stand-in for a metric over a small area. It settles all pairs but those in a thin band.
 *
 * @param xScale the length of a unit of x, in units of y
 * @param nearSquared a pair whose {@link #squared} length is below this surely meets
 * @param farSquared a pair whose {@link #squared} length is above this surely does not
 */
public record Gauge(double xScale, double nearSquared, double farSquared) {
  /** Returns 1 for a gauge that settles every pair, and less as its band widens. */
  public double flatness() {
    return nearSquared / farSquared;
  }

  public double squared(double dx, double dy) {
    double scaled = dx * xScale;
    return scaled * scaled + dy * dy;
  }
}
