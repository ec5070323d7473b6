package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.Window;

/** Decides whether a rectangle of hubs is better halved than read. */
public final class Crowding {
  // A rectangle is read once halving would shed at most so many times its bound in points, or a few
  // tiles' worth. The greatest number caps the heap that one reading takes.
  private static final int TIMES_THE_BOUND = 4;
  private static final int FEW_POINTS = 256;
  private static final int MANY_POINTS = 1 << 14;

  /** Equal disks are also read, however many, once their window is about two distances each way. */
  private static final double READ_AREA = 4.2;

  private Crowding() {}

  /** Returns whether halving the rectangle would shed many of the scope's sites. */
  public static boolean isCrowded(Scope scope, Box hubs, long bound) {
    HubReach reach = scope.reach();
    if (reach.isTooWide(hubs)) {
      return true;
    }
    if (scope.disks().arePlain() && !isWide(scope, hubs)) {
      return false;
    }
    double size = reach.size(hubs);
    Window window = scope.reaching(hubs);
    long most =
        Math.max(FEW_POINTS, Math.min(MANY_POINTS, TIMES_THE_BOUND * Math.min(MANY_POINTS, bound)));
    long[] shed = {0};
    int[] inLatest = {0};
    scope
        .source()
        .walk(
            (extent, points) -> {
              if (shed[0] > most || !scope.mayReach(extent, window, hubs)) {
                return false;
              }
              // Disks that reach across the whole rectangle would be in both of its halves.
              inLatest[0] = 2 * reach.length(extent) < size ? points : 0;
              boolean isInside = inLatest[0] > 0 && hubs.contains(extent.box());
              shed[0] += isInside ? points : 0;
              return !isInside;
            },
            tile -> shed[0] += inLatest[0]);
    return shed[0] > most;
  }

  /** Returns whether a rectangle is too wide to read, were it full of equal disks. */
  static boolean isWide(Scope scope, Box hubs) {
    HubReach reach = scope.reach();
    double side = 2 * reach.length(Extent.of(hubs));
    return reach.size(hubs) > 4 * side
        || (reach.size(hubs) > side && reach.area(scope.windowOf(hubs)) > READ_AREA * side * side);
  }
}
