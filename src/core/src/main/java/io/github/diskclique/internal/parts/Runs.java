package io.github.diskclique.internal.parts;

import java.util.function.IntUnaryOperator;

/** Numbers that are dealt out in runs, as an array of where each run starts and the last ends. */
final class Runs {
  private Runs() {}

  static int[] ofLengths(int count, IntUnaryOperator length) {
    int[] starts = new int[count + 1];
    for (int run = 0; run < count; run++) {
      starts[run + 1] = starts[run] + length.applyAsInt(run);
    }
    return starts;
  }

  /** Returns the run that holds a number. Others may be empty. */
  static int holding(int[] starts, int number) {
    int low = 0;
    for (int high = starts.length - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= number) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
