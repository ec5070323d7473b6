package io.github.diskclique.internal.sweep;

/** A rectangle of a sheet's cells, from its left and bottom lines up to its right and top ones. */
record Tract(int left, int right, int bottom, int top) {
  boolean misses(Tract other) {
    return right <= other.left || left >= other.right || top <= other.bottom || bottom >= other.top;
  }

  boolean covers(Tract other) {
    return left <= other.left && right >= other.right && bottom <= other.bottom && top >= other.top;
  }

  Tract within(Tract other) {
    return new Tract(
        Math.max(left, other.left),
        Math.min(right, other.right),
        Math.max(bottom, other.bottom),
        Math.min(top, other.top));
  }

  /** Returns the part that is left of a line, or below it. */
  Tract before(boolean upright, int line) {
    return upright ? new Tract(left, line, bottom, top) : new Tract(left, right, bottom, line);
  }

  Tract after(boolean upright, int line) {
    return upright ? new Tract(line, right, bottom, top) : new Tract(left, right, line, top);
  }
}
