package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.search.BestFirst;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.Scope;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of what a filter or removals leave. The whole source's bounds still hold, but grow
 * loose, and its cliques may have lost members. So for equal disks it halves the positions of hubs,
 * and remembers the best clique of each rectangle that a question has needed. Each is found by the
 * same search whenever it is asked for, so no answer depends on what was asked before.
 */
final class SubsetBounds implements Bounds {
  private final Subset subset;
  private final Bounds whole;
  private final Bounds inherited = this::inherited;

  // Racing threads make equal ones.
  private volatile @Nullable Node root;

  SubsetBounds(Subset subset, Bounds whole) {
    this.subset = subset;
    this.whole = whole;
  }

  @Override
  public long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    return subset.hasAllIn(new Box(minX, minY, maxX, maxY))
        ? whole.cliqueNumber(minX, minY, maxX, maxY)
        : UNSETTLED;
  }

  @Override
  public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
    Bound bound = inherited(hubs, window, floor, scope);
    Known clique = bound.clique();
    if (bound.weight() <= floor
        || !subset.disks().arePlain()
        || (clique != null && clique.isWhole())) {
      return bound;
    }
    Scope all = scope.over(subset, inherited);
    Box tight = subset.disks().reach().tighten(hubs, window);
    if (!all.isCrowded(tight, 0)) {
      return bound;
    }
    Bound remembered = root(all).lookUp(tight, new Bound(floor, null), all);
    return remembered.weight() <= bound.weight() ? remembered : bound;
  }

  private Bound inherited(Box hubs, Box window, long floor, Scope scope) {
    Bound bound = whole.lookUp(hubs, window, floor, scope);
    Known clique = bound.clique();
    if (clique != null && subset.hasAllIn(clique.box())) {
      return bound;
    }
    return new Bound(
        Math.min(bound.weight(), subset.weightIn(SiteFilter.of(window))),
        clique == null ? null : new Known(clique.weight(), clique.box(), false, clique.members()));
  }

  private Node root(Scope all) {
    Node known = root;
    if (known == null) {
      HubReach reach = subset.disks().reach();
      known = new Node(reach.tighten(reach.hubsOf(subset.bounds()), subset.bounds()), all);
      root = known;
    }
    return known;
  }

  /** A rectangle of hubs. */
  private final class Node {
    private final Box box;
    private final long ceiling;
    private final boolean isLeaf;
    private volatile @Nullable List<Node> halves;
    private volatile @Nullable Bound best;

    Node(Box box, Scope all) {
      this.box = box;
      this.ceiling = all.lookUp(box, 0).weight();
      this.isLeaf = !all.isCrowded(box, 0);
    }

    /** Raises a bound to the cliques here whose hub is in, or nearest to, a rectangle. */
    Bound lookUp(Box hubs, Bound floor, Scope all) {
      if (ceiling <= floor.weight()) {
        return floor;
      }
      if (isLeaf || hubs.contains(box)) {
        return floor.max(best(all));
      }
      Box part = box.nearest(hubs);
      Node first = halves(all).get(0);
      Node second = halves(all).get(1);
      if (first.box.contains(part) || second.box.contains(part)) {
        return (first.box.contains(part) ? first : second).lookUp(part, floor, all);
      }
      return second.lookUp(part, first.lookUp(part, floor, all), all);
    }

    /** Returns the more promising half first. */
    private List<Node> halves(Scope all) {
      List<Node> known = halves;
      if (known == null) {
        known =
            subset.disks().reach().halves(box).stream()
                .map(half -> new Node(half, all))
                .sorted(Comparator.comparingLong(half -> -half.ceiling))
                .toList();
        halves = known;
      }
      return known;
    }

    private Bound best(Scope all) {
      Bound known = best;
      if (known == null) {
        known = Bound.of(BestFirst.byHubs(all.over(subset, inherited), box, 0).best(), subset);
        best = known;
      }
      return known;
    }
  }
}
