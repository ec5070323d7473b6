package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.query.Bounds;
import io.github.diskclique.internal.query.Branch;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.query.Scope;
import io.github.diskclique.internal.query.TileBranch;
import io.github.diskclique.internal.query.WindowLookup;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The bounds of what is left when a few points are removed. Removing only lowers a clique, so the
 * whole source's bounds still hold, and its answer stands unless that lost a member. Thread-safe.
 */
final class RemainderBounds implements Bounds {
  private final Remainder remainder;
  private final Bounds whole;
  private final EditedSites thinned;

  /** The tiles whose stored clique may have lost a member, and the best that each has now. */
  private final Map<Integer, Remembered> spoiledTiles = new HashMap<>();

  RemainderBounds(Remainder remainder, Bounds whole) {
    this.remainder = remainder;
    this.whole = whole;
    this.thinned = new EditedSites(remainder.thinned(), remainder.whole, whole);
    if (whole.windows() != null && remainder.disks().arePlain()) {
      remainder.thinned().forEach(this::spoilTilesAround);
    }
  }

  @Override
  public List<Branch> branches(Scope scope) {
    return adopt(whole.branches(scope), scope);
  }

  @Override
  public LocalSearch.Kind searchFor(Area area) {
    return whole.searchFor(area);
  }

  /** Returns a window's clique number, given the whole source's look-up. */
  long weight(WindowLookup lookup, Box window, SearchSettings settings, Deadline deadline) {
    // The best clique round a large disk can cost more than the window's own members do.
    if (remainder.disks().haveOwnRadii() && thinned.firstIn(window) >= 0) {
      return best(lookup, window, deadline).weight();
    }
    long weight =
        lookup.weight(window.minX(), window.minY(), window.maxX(), window.maxY(), settings);
    for (int i = thinned.firstIn(window); i >= 0; i = thinned.nextIn(window, i)) {
      if (thinned.cliquesHolding(i).get(deadline).weight() >= weight) {
        return best(lookup, window, deadline).weight();
      }
    }
    return weight;
  }

  /** Returns a window's best clique, given the whole source's look-up. */
  SiteClique best(WindowLookup lookup, Box window, Deadline deadline) {
    SiteClique stored =
        lookup.best(window.minX(), window.minY(), window.maxX(), window.maxY(), deadline);
    if (!remainder.hasThinnedAny(stored.sites())) {
      return stored;
    }
    Window area = Window.of(window);
    return Engine.search(new Scope(remainder, area, searchFor(area), deadline), this);
  }

  private void spoilTilesAround(Site site) {
    Catchment near = Catchment.around(remainder.disks(), Sites.of(site), Window.EVERYTHING);
    for (int tile : remainder.tilesIn(near).toIntArray()) {
      spoiledTiles.computeIfAbsent(
          tile, spoiled -> Remembered.beginningIn(remainder, whole, spoiled, Long.MAX_VALUE));
    }
  }

  private List<Branch> adopt(List<Branch> branches, Scope scope) {
    List<Branch> adopted = new ArrayList<>(branches.size());
    for (Branch branch : branches) {
      Remembered spoiled =
          branch instanceof TileBranch leaf && leaf.needsSearch()
              ? spoiledTiles.get(leaf.tile())
              : null;
      adopted.add(
          new Older(this, scope, spoiled == null ? branch : spoiled.branch(branch.bound())));
    }
    return adopted;
  }

  /** A branch of the whole source. It keeps its own scope, and so never meets an added site. */
  private record Older(RemainderBounds bounds, Scope own, Branch branch) implements Branch {
    @Override
    public long bound() {
      return branch.bound();
    }

    @Override
    public SiteClique clique() {
      return branch.clique();
    }

    @Override
    public boolean needsSearch() {
      return branch.needsSearch();
    }

    @Override
    public List<Branch> refine(Scope outer, long floor) {
      return bounds.adopt(branch.refine(own, floor), own);
    }
  }
}
