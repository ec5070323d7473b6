package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.query.StackedPoint;
import io.github.diskclique.internal.search.Bounds;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;

/**
 * What is left of a source when a few points are removed. It keeps the source's tree, whose nodes
 * may now be larger, and count more points, than what is beneath them. Immutable.
 */
final class Remainder extends Subset {
  private final IntSet removed = new IntOpenHashSet(0);
  private final Int2LongOpenHashMap lostBySite = new Int2LongOpenHashMap(0);

  /** The sites that have lost a point. */
  private final SitesByX thinned;

  /** For each of those, a bound on the cliques that held it, or 0 until that is needed. */
  private final AtomicLongArray boundsBefore;

  private final Box bounds;
  private final long totalWeight;

  Remainder(SiteSource whole, Collection<StackedPoint> removals) {
    super(whole);
    List<Site> losers = new ArrayList<>();
    long lost = 0;
    for (StackedPoint removal : removals) {
      removed.add(removal.point());
      lost += removal.weight();
      if (lostBySite.addTo(removal.site(), removal.weight()) == 0) {
        losers.add(whole.site(removal.site()));
      }
    }
    this.totalWeight = whole.totalWeight() - lost;
    Box before = whole.bounds();
    this.thinned = new SitesByX(losers);
    this.boundsBefore = new AtomicLongArray(losers.size());
    this.bounds = isAnyOnEdge(losers, before) ? measure() : before;
  }

  /** Returns false only if no clique of some weight has lost a member in a window. */
  boolean mayHaveCut(long weight, Box window, Bounds before) {
    for (int i = thinned.firstIn(window); i >= 0; i = thinned.nextIn(window, i)) {
      if (boundsBefore.get(i) == 0) {
        boundsBefore.set(i, boundAround(thinned.get(i), before));
      }
      if (boundsBefore.get(i) >= weight) {
        return true;
      }
    }
    return false;
  }

  private long boundAround(Site site, Bounds before) {
    if (!disks().arePlain()) {
      return Bounds.UNSETTLED;
    }
    Box near = disks().metric().reach(Box.at(site.x(), site.y())).bounds();
    return before.cliqueNumber(
        near.minX() + 0.0, near.minY() + 0.0, near.maxX() + 0.0, near.maxY() + 0.0);
  }

  @Override
  boolean hasAllIn(Box box) {
    return thinned.firstIn(box) < 0;
  }

  @Override
  public long weightIn(SiteFilter filter) {
    return whole.weightIn(filter);
  }

  @Override
  long weightOf(int site, long wholeWeight) {
    return wholeWeight - lostBySite.get(site);
  }

  @Override
  boolean keeps(int site, int point) {
    return !removed.contains(point);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public int pointCount() {
    return whole.pointCount() - removed.size();
  }

  @Override
  public long totalWeight() {
    return totalWeight;
  }

  @Override
  public void walk(Gate gate, IntConsumer tile) {
    whole.walk(gate, tile);
  }

  @Override
  public double greatestRadius() {
    double[] own = {0};
    walk(
        (extent, points) -> extent.radius() > own[0],
        tile ->
            own[0] = Math.max(own[0], Extent.of(sitesIn(tile, SiteFilter.EVERYTHING)).radius()));
    return disks().radius(own[0]);
  }

  private Box measure() {
    Box[] known = {Box.EMPTY};
    walk(
        (extent, points) -> !known[0].contains(extent.box()),
        tile -> known[0] = known[0].union(sitesIn(tile, SiteFilter.EVERYTHING).bounds()));
    return known[0];
  }

  private static boolean isAnyOnEdge(List<Site> sites, Box box) {
    for (Site site : sites) {
      if (site.x() == box.minX()
          || site.x() == box.maxX()
          || site.y() == box.minY()
          || site.y() == box.maxY()) {
        return true;
      }
    }
    return false;
  }
}
