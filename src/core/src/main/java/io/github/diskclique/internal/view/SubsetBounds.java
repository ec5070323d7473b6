package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.search.BestFirst;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.Crowding;
import io.github.diskclique.internal.search.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of what a filter or removals leave. The whole source's bounds still hold, but grow
 * loose, and its cliques may have lost members. So for equal disks it halves the positions of hubs,
 * and remembers the best clique of each rectangle that a question has needed. Each is found by the
 * same search whenever it is asked for, so no answer depends on what was asked before.
 */
final class SubsetBounds implements Bounds {
  /** With a smaller share of the points, what is left of a stored clique is a poor start. */
  private static final double MOST = 0.9;

  private final Subset subset;
  private final Bounds whole;
  private final boolean keepsMost;
  private final Bounds inherited = new Inherited();
  private final @Nullable Node root;

  SubsetBounds(Subset subset, Bounds whole) {
    HubReach reach = subset.disks().reach();
    Box box = subset.bounds();
    this.subset = subset;
    this.whole = whole;
    this.keepsMost = subset.pointCount() >= MOST * subset.whole.pointCount();
    this.root =
        subset.disks().arePlain() && !subset.disks().axes().haveSpan() && !box.isEmpty()
            ? new Node(reach.tighten(reach.hubsOf(box), box))
            : null;
  }

  @Override
  public long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    if (!(subset instanceof Remainder remainder)) {
      return UNSETTLED;
    }
    long weight = whole.cliqueNumber(minX, minY, maxX, maxY);
    return remainder.mayHaveCut(weight, new Box(minX, minY, maxX, maxY), whole)
        ? UNSETTLED
        : weight;
  }

  @Override
  public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
    if (root == null) {
      return inherited.lookUp(hubs, window, floor, scope);
    }
    Bound stored = keepsMost ? inherited.lookUp(hubs, window, floor, scope) : Bound.NONE;
    if (stored.weight() <= floor || (stored.clique() != null && stored.clique().isWhole())) {
      return stored;
    }
    Scope all = scope.over(subset, inherited);
    Box tight = subset.disks().reach().tighten(hubs, window);
    if (keepsMost && !Crowding.isCrowded(all, tight, 0)) {
      return stored;
    }
    Bound remembered = root.lookUp(tight, new Bound(floor, null), all);
    return remembered.weight() <= stored.weight() ? remembered : stored;
  }

  @Override
  public void addFirsts(Scope scope, BestFirst out) {
    whole.addFirsts(scope, out);
  }

  /** Returns the bounds that remember nothing, which suit a subset that is asked only once. */
  Bounds inherited() {
    return inherited;
  }

  @Override
  public boolean tightensAsItIsHalved() {
    return inherited.tightensAsItIsHalved();
  }

  @Override
  public Bounds nearby() {
    return inherited.tightensAsItIsHalved()
        ? inherited
        : (hubs, window, floor, scope) -> Bound.NONE;
  }

  /** What the whole source knows. */
  private final class Inherited implements Bounds {
    @Override
    public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
      Bound bound = whole.lookUp(hubs, window, floor, scope);
      Known clique = bound.clique();
      if (bound.weight() <= floor || (clique != null && subset.hasAllIn(clique.box()))) {
        return bound;
      }
      if (!keepsMost && root != null) {
        return new Bound(Math.min(bound.weight(), subset.weightIn(SiteFilter.of(window))), null);
      }
      return new Bound(
          bound.weight(),
          clique == null
              ? null
              : new Known(clique.weight(), clique.box(), false, clique.members()));
    }

    @Override
    public boolean tightensAsItIsHalved() {
      return (keepsMost || root == null) && whole.tightensAsItIsHalved();
    }
  }

  /** A rectangle of hubs. Racing threads work out the same values. */
  private final class Node {
    private final Box box;
    private volatile long ceiling = -1;

    /** A weight that earlier questions have shown no clique here to exceed. */
    private volatile long atMost = UNSETTLED;

    /** A leaf has none. */
    private volatile @Nullable List<Node> halves;

    private volatile @Nullable Bound best;

    Node(Box box) {
      this.box = box;
    }

    /** Raises a bound to the cliques here whose hub is in, or nearest to, a rectangle. */
    Bound lookUp(Box hubs, Bound floor, Scope all) {
      if (floor.weight() > 0 && Math.min(atMost, ceiling(all)) <= floor.weight()) {
        return floor;
      }
      Bound known = best;
      if (known != null && hubs.contains(box)) {
        return floor.max(known);
      }
      if (halves(all).isEmpty()) {
        return floor.max(known == null ? solve(all) : known);
      }
      Bound found = inHalves(hubs, floor, all);
      if (hubs.contains(box)) {
        atMost = found.weight();
        if (found.weight() > floor.weight()) {
          best = found;
        }
      }
      return found;
    }

    /** The order is fixed, so a tie goes the same way whatever the floor. */
    private Bound inHalves(Box hubs, Bound floor, Scope all) {
      Box part = box.nearest(hubs);
      Node low = halves(all).get(0);
      Node high = halves(all).get(1);
      if (low.box.contains(part) || high.box.contains(part)) {
        return (low.box.contains(part) ? low : high).lookUp(part, floor, all);
      }
      return low.ceiling(all) >= high.ceiling(all)
          ? high.lookUp(part, low.lookUp(part, floor, all), all)
          : low.lookUp(part, high.lookUp(part, floor, all), all);
    }

    private long ceiling(Scope all) {
      long known = ceiling;
      if (known < 0) {
        known = all.lookUp(box, 0).weight();
        ceiling = known;
      }
      return known;
    }

    private List<Node> halves(Scope all) {
      List<Node> known = halves;
      if (known == null) {
        known = List.of();
        if (Crowding.isCrowded(all, box, 0)) {
          List<Box> boxes = subset.disks().reach().halves(box);
          known = List.of(new Node(boxes.get(0)), new Node(boxes.get(1)));
        }
        halves = known;
      }
      return known;
    }

    private Bound solve(Scope all) {
      Bound known = Bound.of(BestFirst.byHubs(all.over(subset, inherited), box, 0).best(), subset);
      best = known;
      atMost = known.weight();
      return known;
    }
  }
}
