package io.github.diskclique.internal.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/** A growing list of {@linkplain Site sites}, in columns. Equal disks pay for no others. */
public final class Sites {
  private static final int INITIAL_CAPACITY = 64;
  private static final double[] UNUSED = {};

  int[] numbers;
  double[] xs;
  double[] ys;
  long[] weights;

  // These end after the last site that has a value other than 0, or later.
  private double[] zs = UNUSED;
  private double[] radii = UNUSED;
  private double[] walls = UNUSED;
  private double[] times = UNUSED;

  private int size;

  public Sites() {
    this(INITIAL_CAPACITY);
  }

  public Sites(int capacity) {
    numbers = new int[capacity];
    xs = new double[capacity];
    ys = new double[capacity];
    weights = new long[capacity];
  }

  public static Sites of(Site site) {
    Sites sites = new Sites(1);
    sites.add(site);
    return sites;
  }

  /** Makes room for so many more sites. */
  public void makeRoom(int more) {
    if (size + more > numbers.length) {
      int capacity = Math.max(size + more, 2 * size);
      numbers = Arrays.copyOf(numbers, capacity);
      xs = Arrays.copyOf(xs, capacity);
      ys = Arrays.copyOf(ys, capacity);
      weights = Arrays.copyOf(weights, capacity);
    }
  }

  /** Adds one of a set of equal disks. */
  public void add(int number, double x, double y, long weight) {
    makeRoom(1);
    numbers[size] = number;
    xs[size] = x;
    ys[size] = y;
    weights[size++] = weight;
  }

  public void add(Site site) {
    add(site.number(), site.x(), site.y(), site.weight());
    zs = withLast(zs, site.z());
    radii = withLast(radii, site.radius());
    walls = withLast(walls, site.wall());
    times = withLast(times, site.time());
  }

  public int size() {
    return size;
  }

  public Site get(int index) {
    return new Site(
        number(index),
        x(index),
        y(index),
        z(index),
        radius(index),
        wall(index),
        time(index),
        weight(index));
  }

  public int number(int index) {
    return numbers[index];
  }

  public int[] numbers() {
    return Arrays.copyOf(numbers, size);
  }

  /** Returns whether a number is within those of the list, which must ascend, as a tile's do. */
  public boolean spansNumber(int number) {
    return size > 0 && number >= numbers[0] && number <= numbers[size - 1];
  }

  public double x(int index) {
    return xs[index];
  }

  public double y(int index) {
    return ys[index];
  }

  public double z(int index) {
    return index < zs.length ? zs[index] : 0;
  }

  public double radius(int index) {
    return index < radii.length ? radii[index] : 0;
  }

  public int wall(int index) {
    return index < walls.length ? (int) walls[index] : 0;
  }

  public double time(int index) {
    return index < times.length ? times[index] : 0;
  }

  /** Returns false only if no site has a height, a radius or a time. */
  boolean areDetailed() {
    return zs.length + radii.length + times.length > 0;
  }

  public long weight(int index) {
    return weights[index];
  }

  /** Returns the weight of the sites at the first {@code count} of some indexes. */
  public long weight(int[] indexes, int count) {
    long total = 0;
    for (int i = 0; i < count; i++) {
      total += weights[indexes[i]];
    }
    return total;
  }

  public long totalWeight() {
    long total = 0;
    for (int i = 0; i < size; i++) {
      total += weights[i];
    }
    return total;
  }

  public long[] weights() {
    return Arrays.copyOf(weights, size);
  }

  public Box bounds() {
    return Box.around(xs, ys, 0, size);
  }

  /** Returns the bounds of the sites at the first {@code count} of some indexes. */
  public Box bounds(int[] indexes, int count) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double x = xs[indexes[i]];
      double y = ys[indexes[i]];
      // One branch that is seldom taken is faster than four comparisons that wait on each other.
      if ((Bits.isNegative(x - minX)
              | Bits.isNegative(maxX - x)
              | Bits.isNegative(y - minY)
              | Bits.isNegative(maxY - y))
          != 0) {
        minX = x < minX ? x : minX;
        minY = y < minY ? y : minY;
        maxX = x > maxX ? x : maxX;
        maxY = y > maxY ? y : maxY;
      }
    }
    return new Box(minX, minY, maxX, maxY);
  }

  /** Returns the sites at the first {@code count} of some indexes. */
  public Sites select(int[] indexes, int count) {
    Sites some = new Sites(count);
    for (int i = 0; i < count; i++) {
      some.add(get(indexes[i]));
    }
    return some;
  }

  /** Returns the sites whose indexes pass a test. */
  public Sites where(IntPredicate index) {
    Sites kept = new Sites(size);
    for (int i = 0; i < size; i++) {
      if (index.test(i)) {
        kept.add(get(i));
      }
    }
    return kept;
  }

  /** Gives each site from an index on a new weight, and drops those that then weigh 0. */
  public void reweigh(int from, IntToLongFunction weightOfIndex) {
    int kept = from;
    for (int i = from; i < size; i++) {
      long weight = weightOfIndex.applyAsLong(i);
      if (weight > 0) {
        numbers[kept] = numbers[i];
        xs[kept] = xs[i];
        ys[kept] = ys[i];
        weights[kept] = weight;
      }
      int to = weight > 0 ? kept++ : -1;
      move(zs, i, to);
      move(radii, i, to);
      move(walls, i, to);
      move(times, i, to);
    }
    size = kept;
  }

  /** Moves a value down, or with -1 drops it. A place that nothing moves to holds 0. */
  private static void move(double[] column, int from, int to) {
    if (from < column.length) {
      double value = column[from];
      column[from] = 0;
      if (to >= 0) {
        column[to] = value;
      }
    }
  }

  private double[] withLast(double[] column, double value) {
    if (value == 0) {
      return column;
    }
    double[] grown = column.length < size ? Arrays.copyOf(column, numbers.length) : column;
    grown[size - 1] = value;
    return grown;
  }
}
