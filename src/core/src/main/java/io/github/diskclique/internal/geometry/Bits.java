package io.github.diskclique.internal.geometry;

/** Sets of small numbers as bare words, which inner loops combine without a wrapper. */
public final class Bits {
  private Bits() {}

  public static int wordsFor(int size) {
    return (size + 63) >>> 6;
  }

  public static long[] none(int size) {
    return new long[wordsFor(size)];
  }

  public static long[] all(int size) {
    long[] set = none(size);
    for (int word = 0; word < set.length; word++) {
      set[word] = below(size, word);
    }
    return set;
  }

  /** Returns one word of the set of all numbers below {@code end}. */
  public static long below(int end, int word) {
    int inWord = end - (word << 6);
    return inWord >= 64 ? -1L : inWord <= 0 ? 0 : (1L << inWord) - 1;
  }

  public static boolean has(long[] set, int member) {
    return (set[member >>> 6] & (1L << member)) != 0;
  }

  public static void add(long[] set, int member) {
    set[member >>> 6] |= 1L << member;
  }

  public static void remove(long[] set, int member) {
    set[member >>> 6] &= ~(1L << member);
  }

  /** Returns the least member in one word's worth of bits. */
  public static int lowest(int word, long bits) {
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  /** Returns the greatest member in one word's worth of bits. */
  public static int highest(int word, long bits) {
    return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
  }

  public static int count(long[] set) {
    int count = 0;
    for (long bits : set) {
      count += Long.bitCount(bits);
    }
    return count;
  }

  /** Returns how many members are below a number, which the set has room for. */
  public static int countBelow(long[] set, int end) {
    int count = Long.bitCount(set[end >>> 6] & ((1L << end) - 1));
    for (int word = 0; word < end >>> 6; word++) {
      count += Long.bitCount(set[word]);
    }
    return count;
  }

  /** Writes the members in ascending order, and returns their number. */
  public static int list(long[] set, int[] into) {
    int count = 0;
    for (int word = 0; word < set.length; word++) {
      for (long bits = set[word]; bits != 0; bits &= bits - 1) {
        into[count++] = lowest(word, bits);
      }
    }
    return count;
  }

  public static int[] toArray(long[] set) {
    int[] members = new int[count(set)];
    list(set, members);
    return members;
  }

  /** Sets {@code into}, which may be an operand, to the intersection and returns it. */
  public static long[] and(long[] a, long[] b, long[] into) {
    for (int word = 0; word < into.length; word++) {
      into[word] = a[word] & b[word];
    }
    return into;
  }

  public static void addAll(long[] set, long[] others) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= others[word];
    }
  }

  /** Returns the least member of {@code set} that is not in {@code other}, or -1. */
  public static int firstOutside(long[] set, long[] other) {
    for (int word = 0; word < set.length; word++) {
      long outside = set[word] & ~other[word];
      if (outside != 0) {
        return lowest(word, outside);
      }
    }
    return -1;
  }

  /** Returns 1 for a negative number and else 0, where a branch would be mispredicted. */
  static long isNegative(double value) {
    return Double.doubleToRawLongBits(value) >>> 63;
  }

  /** Mirrors a square of 64 words in its diagonal, by swapping ever smaller quarters. */
  static void transpose(long[] square) {
    long mask = 0xFFFF_FFFFL;
    for (int side = 32; side > 0; side >>>= 1, mask ^= mask << side) {
      for (int row = 0; row < Long.SIZE; row = (row + side + 1) & ~side) {
        long swapped = (square[row] >>> side ^ square[row + side]) & mask;
        square[row] ^= swapped << side;
        square[row + side] ^= swapped;
      }
    }
  }
}
