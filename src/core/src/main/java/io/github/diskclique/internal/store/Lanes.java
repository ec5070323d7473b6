package io.github.diskclique.internal.store;

/**
 * A rectangle of a tile's grid, as four ranks packed in one word.
 *
 * <p>Left and bottom are counted from the far end, so one rectangle fits in another just when each
 * of its lanes is no greater. Each lane has a spare top bit, its guard. Setting the outer
 * rectangle's guards and subtracting the inner one tests all four at once: a lane that is too great
 * borrows its guard.
 */
final class Lanes {
  static final int COUNT = 4;

  private Lanes() {}

  /** Returns the lane width for a grid, which is even so that a rectangle fills whole bytes. */
  static int bitsFor(int gridSize) {
    int rankBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, gridSize - 1));
    return (rankBits + 2) & ~1;
  }

  static long pack(int bits, int gridSize, int left, int right, int bottom, int top) {
    return join(bits, gridSize - 1 - left, top, right, gridSize - 1 - bottom);
  }

  static long guards(int bits) {
    return join(bits, 1, 1, 1, 1) << (bits - 1);
  }

  /** Returns whether a rectangle, with any bits above its lanes, fits in a guarded one. */
  static boolean fits(long inner, long guardedOuter, long guards) {
    return ((guardedOuter - inner) & guards) == guards;
  }

  /** Returns the least of each lane: a rectangle that fits wherever either of the two does. */
  static long loosest(int bits, long a, long b) {
    long guards = guards(bits);
    long aIsGreater = ((a | guards) - b) & guards;
    long takeB = aIsGreater - (aIsGreater >>> (bits - 1));
    return (b & takeB) | (a & ~takeB);
  }

  static int lane(int bits, long rectangle, int lane) {
    return (int) (rectangle >>> (lane * bits)) & ((1 << bits) - 1);
  }

  static int left(int bits, int gridSize, long rectangle) {
    return gridSize - 1 - lane(bits, rectangle, 0);
  }

  static int top(int bits, long rectangle) {
    return lane(bits, rectangle, 1);
  }

  static int right(int bits, long rectangle) {
    return lane(bits, rectangle, 2);
  }

  static int bottom(int bits, int gridSize, long rectangle) {
    return gridSize - 1 - lane(bits, rectangle, 3);
  }

  private static long join(int bits, long first, long second, long third, long fourth) {
    return first | second << bits | third << (2 * bits) | fourth << (3 * bits);
  }
}
