package io.github.diskclique.internal.geometry;

/** A closed rectangle. It is empty when a minimum is above its maximum. */
public record Box(double minX, double minY, double maxX, double maxY) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public static final Box EMPTY = new Box(INFINITY, INFINITY, -INFINITY, -INFINITY);
  public static final Box EVERYTHING = new Box(-INFINITY, -INFINITY, INFINITY, INFINITY);

  /** Returns the box that holds one position alone. */
  public static Box at(double x, double y) {
    return new Box(x, y, x, y);
  }

  /** Returns the bounds of a run of positions. */
  public static Box around(double[] x, double[] y, int from, int to) {
    double minX = INFINITY;
    double minY = INFINITY;
    double maxX = -INFINITY;
    double maxY = -INFINITY;
    for (int i = from; i < to; i++) {
      minX = x[i] < minX ? x[i] : minX;
      minY = y[i] < minY ? y[i] : minY;
      maxX = x[i] > maxX ? x[i] : maxX;
      maxY = y[i] > maxY ? y[i] : maxY;
    }
    return new Box(minX, minY, maxX, maxY);
  }

  public boolean isEmpty() {
    return minX > maxX || minY > maxY;
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double middleX() {
    return (minX + maxX) / 2 + 0.0;
  }

  public double middleY() {
    return (minY + maxY) / 2 + 0.0;
  }

  /** Returns how far from 0 an x can be. */
  public double greatestAbsX() {
    return -minX > maxX ? -minX : maxX;
  }

  /** Returns how far from 0 a y can be: on the globe, the latitude that is nearest to a pole. */
  public double greatestAbsY() {
    return -minY > maxY ? -minY : maxY;
  }

  /** Returns how near to 0 a y can be: on the globe, the latitude nearest to the equator. */
  public double leastAbsY() {
    return minY > 0 ? minY : maxY < 0 ? -maxY : 0;
  }

  public boolean contains(double x, double y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  public boolean contains(Box other) {
    return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
  }

  public boolean intersects(Box other) {
    return other.maxX >= minX && other.minX <= maxX && other.maxY >= minY && other.minY <= maxY;
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public Box intersection(Box other) {
    return new Box(
        Math.max(minX, other.minX),
        Math.max(minY, other.minY),
        Math.min(maxX, other.maxX),
        Math.min(maxY, other.maxY));
  }

  /** Returns the part of this box that is nearest to another: what they share, if they do. */
  public Box nearest(Box other) {
    return new Box(
        Math.min(maxX, Math.max(minX, other.minX)),
        Math.min(maxY, Math.max(minY, other.minY)),
        Math.max(minX, Math.min(maxX, other.maxX)),
        Math.max(minY, Math.min(maxY, other.maxY)));
  }
}
