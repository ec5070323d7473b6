package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Squares;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of {@linkplain Squares squares}: the clique number at each of its positions, in leaves
 * that are stored heaviest first. It allocates nothing, so its state travels as arguments.
 */
public final class SheetBlock {
  /** What a look-up returns if rounding hides whether a site at the window's edge is inside. */
  public static final long UNSETTLED = Long.MAX_VALUE;

  static final int HEAD = 28;
  static final int LEAF = 25;

  private static final int WIDTH = 0;
  private static final int HEIGHT = 8;
  private static final int X_COUNT = 16;
  private static final int Y_COUNT = 18;
  private static final int LEAF_COUNT = 20;
  private static final int MEMBER_COUNT = 24;

  private static final int LEFT = 8;
  private static final int RIGHT = 10;
  private static final int BOTTOM = 12;
  private static final int TOP = 14;
  private static final int BODY = 16;
  private static final int COLUMNS = 20;
  private static final int ROWS = 21;
  private static final int CELL_BYTES = 22;
  private static final int BEST_COLUMN = 23;
  private static final int BEST_ROW = 24;

  private static final long AMBIGUOUS = -2;

  private SheetBlock() {}

  /** Returns the greater of the floor and the best square inside a window that squares fit in. */
  static long lookUp(
      ByteBuffer in,
      int at,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    int xCount = in.getChar(at + X_COUNT);
    long across = cells(in, at + HEAD, xCount, minX, maxX, in.getDouble(at + WIDTH));
    int ysAt = at + HEAD + Double.BYTES * xCount;
    long up = cells(in, ysAt, in.getChar(at + Y_COUNT), minY, maxY, in.getDouble(at + HEIGHT));
    if (across == AMBIGUOUS || up == AMBIGUOUS) {
      return UNSETTLED;
    }
    long best = floor;
    int end = across == Snap.EMPTY || up == Snap.EMPTY ? 0 : membersAt(in, at);
    for (int leaf = leavesAt(in, at); leaf < end && in.getLong(leaf) > best; leaf += LEAF) {
      if (in.getChar(leaf + LEFT) <= Snap.last(across)
          && in.getChar(leaf + RIGHT) > Snap.first(across)
          && in.getChar(leaf + BOTTOM) <= Snap.last(up)
          && in.getChar(leaf + TOP) > Snap.first(up)) {
        best = readLeaf(in, at, leaf, across, up, best, witness);
      }
    }
    return best;
  }

  /** Returns the sites of the sheet's best clique. */
  static int[] bestMembers(ByteBuffer in, int at) {
    return Bytes.getInts(in, membersAt(in, at), in.getInt(at + MEMBER_COUNT));
  }

  /** Returns a box that holds the square of a cell. */
  static Box square(ByteBuffer in, int at, int column, int row) {
    double x = in.getDouble(at + HEAD + Double.BYTES * column);
    double y = in.getDouble(at + HEAD + Double.BYTES * (in.getChar(at + X_COUNT) + row));
    return Squares.sitesOf(Box.at(x, y), in.getDouble(at + WIDTH), in.getDouble(at + HEIGHT));
  }

  /** Returns the range of cells, on one axis, whose squares hold nothing outside a window. */
  private static long cells(
      ByteBuffer in, int linesAt, int lineCount, double min, double max, double side) {
    // Every site in the window has come in by one position, and none beyond it before the other.
    double inside = max - side + 0.0;
    double beyond = Math.nextUp(max) - side + 0.0;
    long ends = Snap.ends(in, linesAt, lineCount, Math.nextUp(min) + 0.0, inside, true);
    int last = Snap.last(ends);
    if (last >= 0 && in.getDouble(linesAt + Double.BYTES * last) == beyond) {
      return AMBIGUOUS;
    }
    return Snap.of(Math.max(0, Snap.first(ends) - 1), Math.min(lineCount - 2, last));
  }

  private static long readLeaf(
      ByteBuffer in,
      int at,
      int leaf,
      long across,
      long up,
      long floor,
      @Nullable Witness witness) {
    int columns = in.get(leaf + COLUMNS);
    int rows = in.get(leaf + ROWS);
    int columnsAt = at + in.getInt(leaf + BODY);
    int rowsAt = columnsAt + Character.BYTES * columns;
    int left = cellOf(in, columnsAt, columns, Snap.first(across));
    int right = cellOf(in, columnsAt, columns, Snap.last(across));
    int bottom = cellOf(in, rowsAt, rows, Snap.first(up));
    int top = cellOf(in, rowsAt, rows, Snap.last(up));

    // A cell holds how far it falls short of the leaf's heaviest, which is often in range itself.
    int bestColumn = in.get(leaf + BEST_COLUMN);
    int bestRow = in.get(leaf + BEST_ROW);
    long shortfall = 0;
    if (bestColumn < left || bestColumn > right || bestRow < bottom || bestRow > top) {
      int cellBytes = in.get(leaf + CELL_BYTES);
      shortfall = in.getLong(leaf) - floor;
      for (int row = bottom; row <= top; row++) {
        int rowAt = rowsAt + Character.BYTES * rows + row * columns * cellBytes;
        for (int column = left; column <= right; column++) {
          long cell = Bytes.get(in, rowAt + column * cellBytes, cellBytes);
          if (cell < shortfall) {
            shortfall = cell;
            bestColumn = column;
            bestRow = row;
          }
        }
      }
    }
    long weight = in.getLong(leaf) - shortfall;
    if (witness != null && weight > floor) {
      witness.foundSquare(
          Math.max(Snap.first(across), in.getChar(columnsAt + Character.BYTES * bestColumn)),
          Math.max(Snap.first(up), in.getChar(rowsAt + Character.BYTES * bestRow)));
    }
    return weight;
  }

  /** Returns the leaf's column or row that has one of the sheet's, or else the nearest. */
  private static int cellOf(ByteBuffer in, int linesAt, int lineCount, int sheetCell) {
    int cell = 0;
    for (int span = lineCount; span > 1; span -= span >>> 1) {
      int half = span >>> 1;
      cell += half & ~((sheetCell - in.getChar(linesAt + Character.BYTES * (cell + half))) >> 31);
    }
    return cell;
  }

  private static int leavesAt(ByteBuffer in, int at) {
    return at + HEAD + Double.BYTES * (in.getChar(at + X_COUNT) + in.getChar(at + Y_COUNT));
  }

  private static int membersAt(ByteBuffer in, int at) {
    return leavesAt(in, at) + LEAF * in.getInt(at + LEAF_COUNT);
  }
}
