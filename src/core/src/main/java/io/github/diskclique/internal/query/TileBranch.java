package io.github.diskclique.internal.query;

import io.github.diskclique.internal.search.SiteClique;
import java.util.List;

/** The cliques that begin in one tile, for which only a search is left. */
public record TileBranch(int tile, long bound, SiteClique clique) implements Branch {
  public static List<Branch> unsolved(int tile, long bound) {
    return bound == 0 ? List.of() : List.of(new TileBranch(tile, bound, SiteClique.EMPTY));
  }

  public static List<Branch> solved(int tile, SiteClique clique) {
    return List.of(new TileBranch(tile, clique.weight(), clique));
  }

  @Override
  public boolean needsSearch() {
    return clique.weight() == 0;
  }

  @Override
  public List<Branch> refine(Scope scope, long floor) {
    if (!needsSearch()) {
      return unsolved(tile, bound);
    }
    SiteClique best = scope.search(tile, floor, bound);
    return best.weight() == 0 ? unsolved(tile, floor) : solved(tile, best);
  }
}
