package io.github.diskclique.internal.store;

/**
 * How much of an index is answered from stored steps, and what a larger budget would buy.
 *
 * @param liveSites the sites left to the live search
 * @param indexableSites about how many sites would get steps with no budget at all
 * @param fullBytes about how large that file would be
 */
public record Coverage(int liveSites, int indexableSites, long fullBytes) {}
