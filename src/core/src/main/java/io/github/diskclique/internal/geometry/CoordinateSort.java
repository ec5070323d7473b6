package io.github.diskclique.internal.geometry;

import java.util.Arrays;

/**
 * Orders positions by one coordinate and then another. Spreading them over buckets by value takes a
 * fraction of a comparison sort's time, and this runs twice for every patch.
 */
public final class CoordinateSort {
  private static final int INSERTION_SORT_SIZE = 16;

  private CoordinateSort() {}

  /** Returns the indexes below {@code count} in ascending order of key, then of tie. */
  public static int[] order(double[] key, double[] tie, int count) {
    int[] order = new int[count];
    Arrays.setAll(order, index -> index);
    sort(order, 0, count, key, tie);
    return order;
  }

  /** Sorts a run of indexes in ascending order of key, then of tie. */
  public static void sort(int[] indexes, int from, int to, double[] key, double[] tie) {
    if (to - from > INSERTION_SORT_SIZE) {
      spread(indexes, from, to, key, tie);
    }
    for (int i = from + 1; i < to; i++) {
      int moved = indexes[i];
      int at = i;
      for (; at > from && precedes(moved, indexes[at - 1], key, tie); at--) {
        indexes[at] = indexes[at - 1];
      }
      indexes[at] = moved;
    }
  }

  /** Returns the distinct values among the first so many, ascending. It reorders the array. */
  public static double[] distinct(double[] values, int count) {
    Arrays.sort(values, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || values[i] != values[distinct - 1]) {
        values[distinct++] = values[i];
      }
    }
    return Arrays.copyOf(values, distinct);
  }

  private static boolean precedes(int a, int b, double[] key, double[] tie) {
    return key[a] < key[b] || (key[a] == key[b] && tie[a] < tie[b]);
  }

  /** Leaves every index within a short way of its place. */
  private static void spread(int[] indexes, int from, int to, double[] key, double[] tie) {
    int[] unsorted = Arrays.copyOfRange(indexes, from, to);
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int index : unsorted) {
      least = key[index] < least ? key[index] : least;
      greatest = key[index] > greatest ? key[index] : greatest;
    }
    if (least == greatest) {
      if (key != tie) {
        spread(indexes, from, to, tie, tie);
      }
      return;
    }
    int count = unsorted.length;
    int[] buckets = new int[count];
    int[] cursors = new int[count + 2];
    for (int i = 0; i < count; i++) {
      buckets[i] = (int) ((key[unsorted[i]] - least) / (greatest - least) * count);
      cursors[buckets[i] + 1]++;
    }
    for (int bucket = 1; bucket <= count; bucket++) {
      cursors[bucket] += cursors[bucket - 1];
    }
    for (int i = 0; i < count; i++) {
      indexes[from + cursors[buckets[i]]++] = unsorted[i];
    }
    for (int bucket = 0, start = 0; bucket <= count; start = cursors[bucket++]) {
      if (cursors[bucket] - start > INSERTION_SORT_SIZE) {
        spread(indexes, from + start, from + cursors[bucket], key, tie);
      }
    }
  }
}
