package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Collects the leaves of a sheet, and encodes what {@link SheetBlock} reads. */
public final class SheetWriter {
  /**
   * A leaf's heaviest cell, in the leaf's own lines, and its lines and cells as they are stored.
   */
  private record Leaf(
      long weight,
      int[] columns,
      int[] rows,
      int bestColumn,
      int bestRow,
      int cellBytes,
      ByteBuffer body) {}

  /** The heaviest cell of a sheet, in the sheet's lines. */
  public record Peak(long weight, int column, int row) {}

  private final List<Leaf> leaves = new ArrayList<>();

  /** Takes a leaf's lines, each with one to end them, and its cells row by row. */
  public void add(int[] columns, int[] rows, long[] weights) {
    int best = 0;
    long least = weights[0];
    for (int cell = 1; cell < weights.length; cell++) {
      best = weights[cell] > weights[best] ? cell : best;
      least = Math.min(least, weights[cell]);
    }
    int cellBytes = Bytes.widthOf(weights[best] - least);
    int width = columns.length - 1;
    ByteBuffer body =
        Bytes.allocate(
            (long) Character.BYTES * (width + rows.length - 1) + (long) cellBytes * weights.length);
    Arrays.stream(columns, 0, width).forEach(line -> body.putChar((char) line));
    Arrays.stream(rows, 0, rows.length - 1).forEach(line -> body.putChar((char) line));
    for (long weight : weights) {
      Bytes.put(body, weights[best] - weight, cellBytes);
    }
    leaves.add(
        new Leaf(weights[best], columns, rows, best % width, best / width, cellBytes, body.flip()));
  }

  public Peak peak() {
    Leaf leaf = Collections.max(leaves, Comparator.comparingLong(Leaf::weight));
    return new Peak(leaf.weight, leaf.columns[leaf.bestColumn], leaf.rows[leaf.bestRow]);
  }

  /**
   * Encodes the sheet.
   *
   * @param members the sites of the clique at its peak
   */
  public ByteBuffer encode(double width, double height, double[] xs, double[] ys, int[] members) {
    leaves.sort(Comparator.comparingLong(leaf -> -leaf.weight));
    int bodyAt =
        SheetBlock.HEAD
            + Double.BYTES * (xs.length + ys.length)
            + SheetBlock.LEAF * leaves.size()
            + Integer.BYTES * members.length;
    ByteBuffer out =
        Bytes.allocate(bodyAt + leaves.stream().mapToLong(leaf -> leaf.body.remaining()).sum());
    out.putDouble(width).putDouble(height).putChar((char) xs.length).putChar((char) ys.length);
    out.putInt(leaves.size()).putInt(members.length);
    Arrays.stream(xs).forEach(out::putDouble);
    Arrays.stream(ys).forEach(out::putDouble);
    for (Leaf leaf : leaves) {
      int columns = leaf.columns.length - 1;
      int rows = leaf.rows.length - 1;
      out.putLong(leaf.weight)
          .putChar((char) leaf.columns[0])
          .putChar((char) leaf.columns[columns]);
      out.putChar((char) leaf.rows[0]).putChar((char) leaf.rows[rows]).putInt(bodyAt);
      out.put((byte) columns).put((byte) rows).put((byte) leaf.cellBytes);
      out.put((byte) leaf.bestColumn).put((byte) leaf.bestRow);
      bodyAt += leaf.body.remaining();
    }
    Arrays.stream(members).forEach(out::putInt);
    leaves.forEach(leaf -> out.put(leaf.body));
    return out.flip();
  }
}
