package io.github.diskclique.internal.search;

/** A clique as the numbers of its sites, in no special order. */
public record SiteClique(long weight, int[] sites) {
  public static final SiteClique EMPTY = new SiteClique(0, new int[0]);
}
