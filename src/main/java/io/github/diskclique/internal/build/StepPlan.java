package io.github.diskclique.internal.build;

/**
 * Which sites get steps. A site's <em>degree</em> is the number of its neighbours that follow it.
 *
 * @param maxDegree the sites up to this degree do
 * @param wantedSites about how many sites would, were there no budget
 * @param wantedBytes about how many bytes their steps would take
 */
record StepPlan(int maxDegree, int wantedSites, long wantedBytes) {
  static final int NO_STEPS = -1;

  /** Such a site has up to a million steps. The limit also keeps a grid's ranks within a lane. */
  static final int MAX_DEGREE = 255;

  /** Gives steps to the sparsest sites, as far as so many bytes go. */
  static StepPlan of(StepCosts costs, long room) {
    int degree = NO_STEPS;
    for (int stride = MAX_DEGREE + 1; stride > 0; stride /= 2) {
      if (degree + stride <= MAX_DEGREE && costs.bytesUpTo(degree + stride) <= room) {
        degree += stride;
      }
    }
    return new StepPlan(degree, costs.sitesUpTo(MAX_DEGREE), costs.bytesUpTo(MAX_DEGREE));
  }
}
