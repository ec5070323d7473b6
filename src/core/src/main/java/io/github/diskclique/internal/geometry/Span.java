package io.github.diskclique.internal.geometry;

/** The range of one coordinate over some vertices. */
record Span(double min, double max) {
  static Span of(double[] values) {
    Box box = Box.around(values, values, 0, values.length);
    return new Span(box.minX(), box.maxX());
  }

  static Span of(double[] values, int[] vertices) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int vertex : vertices) {
      min = values[vertex] < min ? values[vertex] : min;
      max = values[vertex] > max ? values[vertex] : max;
    }
    return new Span(min, max);
  }

  /** Returns how far the value is outside the range, or 0. */
  double gapTo(double value) {
    // Adding the absolute value doubles what is positive and clears the rest, with no branch.
    double below = min - value;
    double above = value - max;
    return ((below + Math.abs(below)) + (above + Math.abs(above))) / 2;
  }

  double farthestFrom(double value) {
    return Math.max(value - min, max - value);
  }
}
