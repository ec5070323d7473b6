package io.github.diskclique.benchmark;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The times of single calls, in nanoseconds, with the clock's own cost included. */
final class Timings {
  /** A call on a window. Its result is kept, so that the compiler cannot drop it. */
  interface Call {
    long on(double minX, double minY, double maxX, double maxY);
  }

  /** Something to time as a whole. */
  interface Task {
    void run() throws Exception;
  }

  @SuppressWarnings("UnusedVariable") // Written only to keep results alive.
  private static volatile long sink;

  @SuppressWarnings("UnusedVariable")
  private static Object kept;

  private final LongArrayList nanos = new LongArrayList();

  /** Times a call on each window, given as four bounds apiece. */
  Timings add(double[] windows, Call call) {
    long[] times = new long[windows.length / 4];
    long sum = 0;
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      sum += call.on(windows[4 * i], windows[4 * i + 1], windows[4 * i + 2], windows[4 * i + 3]);
      times[i] = System.nanoTime() - start;
    }
    sink = sum;
    nanos.addElements(nanos.size(), times);
    return this;
  }

  /** Makes a call on each window, with no clock. */
  static void run(double[] windows, Call call) {
    long sum = 0;
    for (int at = 0; at < windows.length; at += 4) {
      sum += call.on(windows[at], windows[at + 1], windows[at + 2], windows[at + 3]);
    }
    sink = sum;
  }

  /** Lets a result escape, so that the compiler must really make it. */
  static long keep(Object result) {
    kept = result;
    return 0;
  }

  static double seconds(Task task) throws Exception {
    System.gc();
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  double median() {
    return percentile(50);
  }

  double percentile(double percent) {
    long[] sorted = nanos.toLongArray();
    Arrays.sort(sorted);
    return (double) sorted[(int) (percent / 100 * (sorted.length - 1))];
  }

  double mean() {
    return nanos.longStream().average().orElseThrow();
  }
}
