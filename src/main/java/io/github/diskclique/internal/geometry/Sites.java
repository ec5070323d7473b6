package io.github.diskclique.internal.geometry;

import java.util.Arrays;

/**
 * A growing list of sites. A site is one distinct position, weighted by the points stacked on it,
 * and known by a number of the caller's choosing.
 */
public final class Sites {
  private static final int INITIAL_CAPACITY = 64;

  int[] numbers = new int[INITIAL_CAPACITY];
  double[] xs = new double[INITIAL_CAPACITY];
  double[] ys = new double[INITIAL_CAPACITY];
  long[] weights = new long[INITIAL_CAPACITY];
  private int size;

  public void add(int number, double x, double y, long weight) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    numbers[size] = number;
    xs[size] = x;
    ys[size] = y;
    weights[size++] = weight;
  }

  public int size() {
    return size;
  }

  public int number(int index) {
    return numbers[index];
  }

  public int[] numbers() {
    return Arrays.copyOf(numbers, size);
  }

  public double x(int index) {
    return xs[index];
  }

  public double y(int index) {
    return ys[index];
  }

  public long weight(int index) {
    return weights[index];
  }

  public Box bounds() {
    return Box.around(xs, ys, 0, size);
  }
}
