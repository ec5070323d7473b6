package io.github.diskclique.internal.matching;

/** A copy of what a flow sends along each conflict, from which a similar flow can start. */
public final class Routes {
  public static final Routes NONE = new Routes(new int[0], new int[0], new long[0]);

  final int[] uppers;
  final int[] lowers;
  final long[] amounts;

  Routes(int[] uppers, int[] lowers, long[] amounts) {
    this.uppers = uppers;
    this.lowers = lowers;
    this.amounts = amounts;
  }
}
