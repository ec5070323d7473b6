package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import java.nio.ByteBuffer;

/** The paper's table M: the best clique's weight for every rectangle of the grid. */
public final class WindowTable {
  static final int BLOCK_BITS = 16;
  static final int CELLS_PER_BLOCK = 1 << BLOCK_BITS;

  private final Blocks blocks;
  private final ByteBuffer grid;
  private final int firstCellBlock;
  private final int columns;
  private final int rows;
  private final int cellBytes;

  WindowTable(Blocks blocks, int gridBlock, Contents contents) {
    this.blocks = blocks;
    this.grid = blocks.view(gridBlock);
    this.firstCellBlock = gridBlock + 1;
    this.columns = contents.columns();
    this.rows = contents.rows();
    this.cellBytes = cellBytes(contents);
  }

  /** Returns the number of ranges of so many lines. */
  public static long ranges(long lines) {
    return lines * (lines + 1) / 2;
  }

  /** Returns a range's place among those of its axis, ordered by their high end, then their low. */
  public static long rangeIndex(int low, int high) {
    return ranges(high) + low;
  }

  /** Returns the number of cells, as a double since it may be far too many. */
  public static double cellCount(Contents contents) {
    return (double) ranges(contents.columns()) * (double) ranges(contents.rows());
  }

  /** Returns the bytes that the table adds to a file, its directory entries included. */
  public static double length(Contents contents) {
    return cellCount(contents) * cellBytes(contents)
        + (Math.ceil(cellCount(contents) / CELLS_PER_BLOCK) + 1) * Blocks.ENTRY
        + ((double) contents.columns() + contents.rows()) * Double.BYTES;
  }

  static long cellBlockCount(Contents contents) {
    return (long) Math.ceil(cellCount(contents) / CELLS_PER_BLOCK);
  }

  static int cellBytes(Contents contents) {
    return Bytes.widthOf(contents.totalWeight());
  }

  /** Snaps the window to the grid and reads its cell. */
  public long weight(double minX, double minY, double maxX, double maxY) {
    if (columns == 0) {
      return 0;
    }
    long across = Snap.range(grid, 0, columns, minX, maxX);
    long up = Snap.range(grid, columns * Double.BYTES, rows, minY, maxY);
    return across == Snap.EMPTY || up == Snap.EMPTY
        ? 0
        : cell(Snap.first(across), Snap.last(across), Snap.first(up), Snap.last(up));
  }

  /** A rectangle of the grid, by the indexes of its lines. */
  public record Sides(int left, int right, int bottom, int top) {}

  /** Snaps a window that holds a point inward to the grid. */
  public Sides snap(Box window) {
    long across = Snap.range(grid, 0, columns, window.minX(), window.maxX());
    long up = Snap.range(grid, columns * Double.BYTES, rows, window.minY(), window.maxY());
    return new Sides(Snap.first(across), Snap.last(across), Snap.first(up), Snap.last(up));
  }

  public Box box(Sides sides) {
    return new Box(
        line(sides.left),
        line(columns + sides.bottom),
        line(sides.right),
        line(columns + sides.top));
  }

  private double line(int index) {
    return grid.getDouble(index * Double.BYTES);
  }

  /** Cells run from the rightmost left side leftward, the order in which they can be filled. */
  public long cell(int left, int right, int bottom, int top) {
    long across = rangeIndex(right - left, columns - 1 - left);
    long cell = across * ranges(rows) + rangeIndex(bottom, top);
    long offset = blocks.locate(firstCellBlock + (int) (cell >>> BLOCK_BITS));
    int inBlock = (int) cell & (CELLS_PER_BLOCK - 1);
    return Bytes.get(
        blocks.buffer(offset), blocks.position(offset) + inBlock * cellBytes, cellBytes);
  }
}
