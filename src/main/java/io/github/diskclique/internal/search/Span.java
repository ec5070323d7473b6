package io.github.diskclique.internal.search;

import java.util.function.IntToDoubleFunction;

/** The range of one coordinate over a group of vertices. */
public record Span(double min, double max) {
  public static Span of(IntToDoubleFunction coordinate, int[] group) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int vertex : group) {
      double value = coordinate.applyAsDouble(vertex);
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    return new Span(min, max);
  }

  /** Returns how far the value is outside the range, or 0. */
  public double gapTo(double value) {
    // Adding the absolute value doubles what is positive and clears the rest, with no branch.
    double below = min - value;
    double above = value - max;
    return ((below + Math.abs(below)) + (above + Math.abs(above))) / 2;
  }
}
