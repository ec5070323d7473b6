package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The cliques whose {@linkplain Neighbourhood first site} is in one tile, among sites with a third
 * axis. A stored clique that the scope has left whole settles its site with no search.
 */
public record FirstsCell(int tile, long bound, Stored stored) implements Cell.Solvable {
  /** What is known of the best clique that begins at each site. */
  public interface Stored {
    /** Returns a weight that it does not exceed. */
    long bound(int site);

    /** Returns its sites, or none if they were not stored. */
    default int[] members(int site) {
      return SiteClique.EMPTY.sites();
    }
  }

  /**
   * Gives a search cells for a scope of which nothing is stored. Each tile is bounded by the weight
   * that its cliques could draw on.
   */
  public static void addAll(Scope scope, BestFirst out) {
    if (areAllNearInTime(scope)) {
      addInSpace(scope, out);
      return;
    }
    SiteFilter inArea = SiteFilter.of(scope.area());
    for (int tile : scope.source().tilesIn(inArea).toIntArray()) {
      scope.deadline().check();
      Sites firsts = scope.source().sitesIn(tile, inArea);
      if (firsts.size() > 0) {
        long bound = scope.source().weightIn(Neighbourhood.following(scope, firsts));
        out.add(new FirstsCell(tile, bound, site -> bound));
      }
    }
  }

  /** Returns whether the span, if there is one, parts no two sites of a scope. */
  public static boolean areAllNearInTime(Scope scope) {
    Period times = scope.source().times();
    return scope.disks().axes().areNear(times.first(), times.last());
  }

  /** Where time parts no two sites, a search of each would repeat what its neighbours' found. */
  private static void addInSpace(Scope scope, BestFirst out) {
    Box centres = scope.area().bounds().intersection(scope.source().bounds());
    if (scope.disks().areBalls()) {
      TileCell.allOf(scope, LocalSearch.Kind.GENERAL).forEach(out::add);
    } else if (!centres.isEmpty()) {
      out.add(HubCell.of(scope.reach().hubsOf(centres)));
    }
  }

  @Override
  public Solved solve(Scope scope, long floor) {
    Sites firsts = scope.untaken(scope.source().sitesIn(tile, SiteFilter.of(scope.area())));
    long[] bounds = new long[firsts.size()];
    Arrays.setAll(bounds, i -> Math.min(bound, stored.bound(firsts.number(i))));
    SiteClique best = SiteClique.EMPTY;
    long toBeat = floor;
    IntArrayList open = new IntArrayList();
    for (int i = takeHighest(bounds, toBeat); i >= 0; i = takeHighest(bounds, toBeat)) {
      best = best.or(scope.whatIsLeftOf(stored.members(firsts.number(i))));
      toBeat = Math.max(toBeat, best.weight());
      open.add(i);
    }
    long leftByStored = toBeat;
    open.removeIf(i -> Math.min(bound, stored.bound(firsts.number(i))) <= leftByStored);
    if (!open.isEmpty()) {
      Sites unsettled = firsts.select(open.elements(), open.size());
      Neighbourhood around = Neighbourhood.from(scope, unsettled);
      for (int first : unsettled.numbers()) {
        if (Math.min(bound, stored.bound(first)) > toBeat) {
          best = best.or(around.bestFrom(first, toBeat));
          toBeat = Math.max(toBeat, best.weight());
        }
      }
    }
    return new Solved(
        best.weight() > floor ? best : SiteClique.EMPTY,
        new FirstsCell(tile, firsts.size() == 0 ? 0 : Math.min(bound, toBeat), stored));
  }

  /** Clears the highest bound above a floor, and returns its index; or else -1. */
  private static int takeHighest(long[] bounds, long floor) {
    int highest = -1;
    for (int i = 0; i < bounds.length; i++) {
      highest = bounds[i] > (highest < 0 ? floor : bounds[highest]) ? i : highest;
    }
    if (highest >= 0) {
      bounds[highest] = 0;
    }
    return highest;
  }
}
