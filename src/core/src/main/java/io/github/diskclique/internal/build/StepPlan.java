package io.github.diskclique.internal.build;

/**
 * Which sites get steps. Steps answer every window, but grow as the degree to the power of 2.5.
 * Squares are far smaller, and leave only thin windows to a search. So if steps for all sites are
 * cheap, all get them; and if not, only the sparse ones do, and the rest get squares.
 *
 * @param maxDegree the sites up to this degree do
 * @param wantedDegree what that would be with no budget
 */
record StepPlan(int maxDegree, int wantedDegree) {
  static final int NO_STEPS = -1;

  /** Such a site has up to a million steps. The limit also keeps a grid's ranks within a lane. */
  static final int MAX_DEGREE = 255;

  /**
   * Up to this degree, a site's steps take about as many bytes as its share of the squares would.
   */
  private static final int SPARSE_DEGREE = 23;

  // Steps are cheap if they take no more than the greater of these.
  private static final long CHEAP_BYTES_PER_POINT = 640;
  private static final long CHEAP_BYTES = 2 << 20;

  /** Plans steps within so many bytes. */
  static StepPlan of(StepCosts costs, int pointCount, long room) {
    long cheapBytes = Math.max(CHEAP_BYTES, CHEAP_BYTES_PER_POINT * pointCount);
    long allSteps = costs.bytesUpTo(MAX_DEGREE, cheapBytes);
    // Where most sites are unsolved, the few at the fringe are not worth a million steps each.
    boolean cheap = allSteps <= cheapBytes && !costs.areMostUnsolved();
    if (cheap && allSteps <= room) {
      return new StepPlan(MAX_DEGREE, MAX_DEGREE);
    }
    int degree = SPARSE_DEGREE;
    while (degree > NO_STEPS && !fits(costs, degree, room)) {
      degree--;
    }
    return new StepPlan(degree, cheap ? MAX_DEGREE : SPARSE_DEGREE);
  }

  /**
   * Returns whether a tile of this degree lacks steps only for want of room. It gets no squares,
   * since they would take more room still, and a search there is quick.
   */
  boolean starves(int degree) {
    return degree > maxDegree && degree <= Math.min(wantedDegree, SPARSE_DEGREE);
  }

  /** Steps may take their sites' share of the room, or half of it. The rest is for squares. */
  private static boolean fits(StepCosts costs, int degree, long room) {
    long share = (long) ((double) room * Math.max(0.5, costs.shareUpTo(degree)));
    return costs.bytesUpTo(degree, share) <= share;
  }
}
