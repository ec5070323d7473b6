package io.github.diskclique.internal.build;

/**
 * Which sites get steps. A site's <em>degree</em> is the number of its neighbours that follow it.
 *
 * @param maxDegree the sites up to this degree do
 * @param coversAll whether that is every site, as far as the sample shows
 * @param indexableSites about how many sites an unlimited budget would cover
 * @param fullBytes about how many bytes their steps would take
 */
record StepPlan(int maxDegree, boolean coversAll, int indexableSites, long fullBytes) {
  static final int NO_STEPS = -1;

  /** A denser site has up to a million steps, and is searched faster than they are read. */
  static final int MAX_DEGREE = 255;
}
