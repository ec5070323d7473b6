package io.github.diskclique.internal.geometry;

/**
 * What points have besides x and y.
 *
 * @param heights whether they are balls
 * @param times whether each has a time
 * @param within by how many milliseconds the times of two that meet may differ, or NaN if times
 *     only serve to select points
 */
public record Axes(boolean heights, boolean times, double within) {
  public static final Axes NONE = new Axes(false, false, Double.NaN);

  /** Returns whether times decide which points meet. Each site then has one time. */
  public boolean haveSpan() {
    return !Double.isNaN(within);
  }

  /** Returns whether two disks that overlap when seen from above may still miss. */
  public boolean haveThird() {
    return heights || haveSpan();
  }

  /** Returns whether two sites' times are near enough for them to meet. */
  public boolean areNear(double time, double other) {
    return !(Math.abs(time - other) > within);
  }
}
