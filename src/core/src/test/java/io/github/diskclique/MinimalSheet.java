package io.github.diskclique;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads one sheet of squares by index-format.md alone, with none of the library's code. */
record MinimalSheet(ByteBuffer block) {
  /** Returns whether this sheet's squares fit in the window, with room for any rounding. */
  boolean fitsIn(double[] window) {
    return window[2] - window[0] > 1.001 * block.getDouble(0)
        && window[3] - window[1] > 1.001 * block.getDouble(8);
  }

  /** Returns the heaviest square inside the window, or -1 if rounding hides an edge. */
  long best(double[] window) {
    int xCount = block.getChar(16);
    int yCount = block.getChar(18);
    double[] xs = lines(28, xCount);
    double[] ys = lines(28 + 8 * xCount, yCount);
    double width = block.getDouble(0);
    double height = block.getDouble(8);
    if (hidesEdge(xs, window[2], width) || hidesEdge(ys, window[3], height)) {
      return -1;
    }
    long best = 0;
    int leaf = 28 + 8 * (xCount + yCount);
    for (int left = block.getInt(20); left > 0; left--, leaf += 25) {
      int columns = block.get(leaf + 20);
      int rows = block.get(leaf + 21);
      int cellBytes = block.get(leaf + 22);
      int body = block.getInt(leaf + 16);
      for (int cell = 0; cell < columns * rows; cell++) {
        if (meets(xs, body, columns, cell % columns, leaf + 10, window[0], window[2] - width)
            && meets(
                ys,
                body + 2 * columns,
                rows,
                cell / columns,
                leaf + 14,
                window[1],
                window[3] - height)) {
          long shortfall = 0;
          for (int i = 0; i < cellBytes; i++) {
            shortfall |=
                (block.get(body + 2 * (columns + rows) + cell * cellBytes + i) & 0xffL) << (8 * i);
          }
          best = Math.max(best, block.getLong(leaf) - shortfall);
        }
      }
    }
    return best;
  }

  private boolean meets(
      double[] lines, int startsAt, int count, int index, int endAt, double min, double max) {
    int end = block.getChar(index + 1 < count ? startsAt + 2 * (index + 1) : endAt);
    return lines[block.getChar(startsAt + 2 * index)] <= max && lines[end] > min;
  }

  private static boolean hidesEdge(double[] lines, double max, double side) {
    return max - side == Math.nextUp(max) - side
        && Arrays.stream(lines).anyMatch(line -> line == max - side);
  }

  private double[] lines(int at, int count) {
    return IntStream.range(0, count).mapToDouble(i -> block.getDouble(at + 8 * i)).toArray();
  }
}
