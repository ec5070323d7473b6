package io.github.diskclique.internal.build;

/**
 * Which sites get steps. A site's <em>degree</em> is the number of its neighbours that follow it.
 *
 * @param maxDegree the sites up to this degree do
 * @param generousTiles so do those of the next degree, in this many tiles; on a lattice, one degree
 *     can be most of the sites
 * @param indexableSites about how many sites an unlimited budget would cover
 * @param fullBytes about how many bytes their steps would take
 */
record StepPlan(int maxDegree, int generousTiles, int indexableSites, long fullBytes) {
  static final int NO_STEPS = -1;

  /** Such a site has up to a million steps. The limit also keeps a grid's ranks within a lane. */
  static final int MAX_DEGREE = 255;

  int maxDegreeIn(int tile) {
    return tile < generousTiles ? maxDegree + 1 : maxDegree;
  }
}
