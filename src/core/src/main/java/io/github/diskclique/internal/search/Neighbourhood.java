package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Axes;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Tangent;
import io.github.diskclique.internal.matching.WordSearch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some sites with a third axis, which hubs seen from above would not tell apart. Here a clique's
 * first site is its earliest; or of those, the one with the least radius, x and number. The
 * neighbours that follow a site are all within the span of each other, so the best clique that
 * begins at it is a question in space alone. Not thread-safe.
 */
public final class Neighbourhood {
  private final Scope scope;
  private final Axes axes;
  private final Sites sites;
  private final Tangent tangent;

  /** The indexes of the sites that were last gathered. */
  private final IntArrayList gathered = new IntArrayList();

  /** Balls that are too many for a word share one patch. */
  private @Nullable SiteSearch balls;

  private Neighbourhood(Scope scope, Sites sites, Site anchor) {
    this.scope = scope;
    this.axes = scope.disks().axes();
    this.sites = sites;
    this.tangent = new Tangent(scope.disks(), sites, Box.at(anchor.x(), anchor.y()));
  }

  /** Reads the sites that could be in a clique that begins at one of some others. */
  public static Neighbourhood from(Scope scope, Sites firsts) {
    return new Neighbourhood(scope, scope.sitesIn(following(scope, firsts)), firsts.get(0));
  }

  /** Catches at least those sites. */
  public static SiteFilter following(Scope scope, Sites firsts) {
    Period later = new Period(Extent.of(firsts).times().first(), Double.POSITIVE_INFINITY);
    return SiteFilter.around(scope.disks(), firsts, scope.area()).during(later);
  }

  /** Returns the best clique that holds a site, or the empty one if none beats the floor. */
  static SiteClique bestHolding(Scope scope, Site site, long floor) {
    Sites around = scope.sitesIn(SiteFilter.around(scope.disks(), Sites.of(site), scope.area()));
    return new Neighbourhood(scope, around, site).bestHolding(site.number(), floor);
  }

  /** Returns how many sites could be in a clique that begins at one. */
  public int degreeOf(int first) {
    gather(indexOf(first), true);
    return gathered.size();
  }

  /** Returns the best clique that begins at a site, or the empty one if none beats the floor. */
  public SiteClique bestFrom(int first, long floor) {
    int index = indexOf(first);
    gather(index, true);
    return best(gathered.toIntArray(), index, floor);
  }

  /** A site's neighbours are solved in runs that are within the span, and as long as can be. */
  private SiteClique bestHolding(int site, long floor) {
    int index = indexOf(site);
    gather(index, false);
    gathered.sort((a, b) -> Double.compare(sites.time(a), sites.time(b)));
    int[] byTime = gathered.toIntArray();
    SiteClique best = SiteClique.EMPTY;
    long weight = 0;
    for (int from = 0, to = 0; to < byTime.length; weight -= sites.weight(byTime[from++])) {
      int solvedTo = to;
      while (to < byTime.length && axes.areNear(sites.time(byTime[from]), sites.time(byTime[to]))) {
        weight += sites.weight(byTime[to++]);
      }
      long toBeat = Math.max(floor, best.weight());
      if (to > solvedTo && weight > toBeat) {
        best = best.or(best(Arrays.copyOfRange(byTime, from, to), index, toBeat));
      }
    }
    return best;
  }

  /** Lists a site and its neighbours: all of them, or only those that follow it. */
  private void gather(int index, boolean onlyLater) {
    scope.deadline().check();
    gathered.clear();
    double time = sites.time(index);
    for (int other = 0; other < sites.size(); other++) {
      if (axes.areNear(time, sites.time(other))
          && !(onlyLater && precedes(other, index))
          && tangent.meet(index, other)) {
        gathered.add(other);
      }
    }
  }

  /** Stored bounds rest on this order, so an edit that gives equal disks radii must keep it. */
  private boolean precedes(int a, int b) {
    if (sites.time(a) != sites.time(b)) {
      return sites.time(a) < sites.time(b);
    }
    if (sites.radius(a) != sites.radius(b)) {
      return sites.radius(a) < sites.radius(b);
    }
    return sites.x(a) != sites.x(b) ? sites.x(a) < sites.x(b) : sites.number(a) < sites.number(b);
  }

  /** Solves some sites that are within the span of each other, and all meet one of them. */
  private SiteClique best(int[] indexes, int centre, long floor) {
    if (sites.weight(indexes, indexes.length) <= floor) {
      return SiteClique.EMPTY;
    }
    if (indexes.length <= WordSearch.MAX_SIZE) {
      return bestOfFew(indexes, floor);
    }
    Sites some = sites.select(indexes, indexes.length);
    Box hubs = scope.reach().hubsOf(some.bounds()).nearest(scope.reach().around(sites.get(centre)));
    if (!axes.heights() && !scope.reach().isTooWide(hubs)) {
      Scope alone = scope.over(scope.source(), Bounds.BY_WEIGHT);
      return BestFirst.among(alone, Candidates.of(scope.disks(), some, hubs), floor).best();
    }
    if (balls == null) {
      LocalSearch.Kind kind = LocalSearch.Kind.of(scope.disks());
      balls = new SiteSearch(sites.get(centre), scope.disks(), sites, kind, scope.deadline());
    }
    return balls.bestAmong(new IntOpenHashSet(some.numbers())::contains, floor);
  }

  private SiteClique bestOfFew(int[] indexes, long floor) {
    long[] rows = new long[indexes.length];
    long[] weights = new long[indexes.length];
    for (int a = 0; a < indexes.length; a++) {
      weights[a] = sites.weight(indexes[a]);
      for (int b = 0; b <= a; b++) {
        long meet = tangent.meet(indexes[a], indexes[b]) ? 1 : 0;
        rows[a] |= meet << b;
        rows[b] |= meet << a;
      }
    }
    int[] members = Bits.toArray(new long[] {WordSearch.best(rows, weights, floor)});
    Arrays.setAll(members, i -> indexes[members[i]]);
    return SiteClique.of(sites, members);
  }

  private int indexOf(int site) {
    int index = 0;
    while (sites.number(index) != site) {
      index++;
    }
    return index;
  }
}
