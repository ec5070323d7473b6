package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.query.Bounds;
import io.github.diskclique.internal.query.Branch;
import io.github.diskclique.internal.query.Scope;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best of some cliques of a view, in no window: searched for when it is first needed, and then
 * kept. The search is always the same one, so no answer depends on what was asked before, and
 * threads that race find the same clique. Thread-safe.
 */
final class Remembered {
  /** A clique, and the bounds of its sites. */
  record Found(SiteClique clique, Box box) {
    long weight() {
      return clique.weight();
    }
  }

  /** A search among the same cliques, in any scope. */
  interface Search {
    SiteClique run(Scope scope, long floor, long ceiling);
  }

  private final SiteSource source;
  private final Bounds bounds;
  private final Search search;
  private final long ceiling;
  private volatile @Nullable Found found;

  private Remembered(SiteSource source, Bounds bounds, Search search, long ceiling) {
    this.source = source;
    this.bounds = bounds;
    this.search = search;
    this.ceiling = ceiling;
  }

  /** Stands for the cliques that begin in a tile, none of which is heavier than the ceiling. */
  static Remembered beginningIn(SiteSource source, Bounds bounds, int tile, long ceiling) {
    return new Remembered(
        source, bounds, (scope, floor, most) -> scope.search(tile, floor, most), ceiling);
  }

  /** Stands for the cliques that hold a site. */
  static Remembered holding(SiteSource source, Bounds bounds, Site site) {
    return new Remembered(
        source,
        bounds,
        (scope, floor, most) -> scope.searchContaining(site, floor, most),
        Long.MAX_VALUE);
  }

  Found get(Deadline deadline) {
    Found known = found;
    if (known == null) {
      SiteClique best = search.run(scope(Window.EVERYTHING, deadline), 0, ceiling);
      known = new Found(best, source.boundsOf(best.sites()));
      found = known;
    }
    return known;
  }

  /** Returns the best of these cliques in a window, or the empty one if none beats the floor. */
  SiteClique improveOn(long floor, long most, Box window, Deadline deadline) {
    Found best = get(deadline);
    if (best.weight() <= floor) {
      return SiteClique.EMPTY;
    }
    return window.contains(best.box)
        ? best.clique
        : search.run(scope(Window.of(window), deadline), floor, Math.min(most, best.weight()));
  }

  /** Returns these cliques as a branch, given a bound on those of them that the scope has. */
  Branch branch(long bound) {
    return new Recalled(this, bound);
  }

  private Scope scope(Area area, Deadline deadline) {
    return new Scope(source, area, bounds.searchFor(area), deadline);
  }

  /** The cliques, before the remembered one has been looked at. */
  private record Recalled(Remembered cliques, long bound) implements Branch {
    @Override
    public boolean needsSearch() {
      return true;
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      SiteClique best = cliques.get(scope.deadline()).clique;
      return best.weight() > 0 && scope.admits(best)
          ? List.of(new Searched(cliques.search, best.weight(), best))
          : Searched.unsolved(cliques.search, Math.min(bound, best.weight()));
    }
  }

  /** The cliques, for which only a search of the scope is left. */
  private record Searched(Search search, long bound, SiteClique clique) implements Branch {
    static List<Branch> unsolved(Search search, long bound) {
      return bound == 0 ? List.of() : List.of(new Searched(search, bound, SiteClique.EMPTY));
    }

    @Override
    public boolean needsSearch() {
      return clique.weight() == 0;
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      if (!needsSearch()) {
        return unsolved(search, bound);
      }
      SiteClique best = search.run(scope, floor, bound);
      return best.weight() == 0
          ? unsolved(search, floor)
          : List.of(new Searched(search, best.weight(), best));
    }
  }
}
