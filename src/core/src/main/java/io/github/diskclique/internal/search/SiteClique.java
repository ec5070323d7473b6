package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Sites;

/** A clique as the numbers of its sites, in no special order. */
public record SiteClique(long weight, int[] sites) {
  public static final SiteClique EMPTY = new SiteClique(0, new int[0]);

  /** Returns the other clique if it is heavier, and else this. */
  public SiteClique or(SiteClique other) {
    return other.weight > weight ? other : this;
  }

  /** Returns the clique of the sites at some indexes of a list, and reuses their array. */
  static SiteClique of(Sites sites, int[] indexes) {
    long weight = sites.weight(indexes, indexes.length);
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = sites.number(indexes[i]);
    }
    return new SiteClique(weight, indexes);
  }
}
