package io.github.diskclique.internal.query;

import io.github.diskclique.internal.search.SiteClique;
import java.util.List;

/** Some of the cliques that a {@link BestFirst} search looks among. Immutable. */
public interface Branch {
  /** Returns a weight that none of its cliques exceeds. */
  long bound();

  /** Returns a clique of just that weight, if one is in hand, and otherwise the empty one. */
  default SiteClique clique() {
    return SiteClique.EMPTY;
  }

  /** Returns whether {@link #refine} runs a search, and so may be worth a thread of its own. */
  default boolean needsSearch() {
    return false;
  }

  /**
   * Takes one step, and returns the branches that between them have the same cliques. A branch with
   * a clique in hand is refined only once a site of that clique has been taken.
   *
   * @param floor only a heavier clique is of use for now
   */
  List<Branch> refine(Scope scope, long floor);
}
