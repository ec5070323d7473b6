package io.github.diskclique;

/** Takes two points whose disks intersect, from {@link CliqueFinder#forEachPair}. */
@FunctionalInterface
public interface PairConsumer {
  /**
   * Takes one pair.
   *
   * @param a the earlier of the two in the input
   * @param distance that between their centres, in the unit of their radii
   */
  void accept(Member a, Member b, double distance);
}
