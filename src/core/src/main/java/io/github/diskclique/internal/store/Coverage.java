package io.github.diskclique.internal.store;

/**
 * What an index has stored for its sites, and what a larger budget would buy.
 *
 * @param liveSites the sites that have no steps
 * @param squaredSites those of them that squares answer for
 * @param unsolvedSites the sites where a search was too costly, so that only a bound is stored
 * @param indexableSites about how many sites would get steps or squares with no budget at all
 * @param fullBytes about how large that file would be
 */
public record Coverage(
    int liveSites, int squaredSites, int unsolvedSites, int indexableSites, long fullBytes) {
  public Coverage withMoreBytes(long bytes) {
    return new Coverage(liveSites, squaredSites, unsolvedSites, indexableSites, fullBytes + bytes);
  }
}
