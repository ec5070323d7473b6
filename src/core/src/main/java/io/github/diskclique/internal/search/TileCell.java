package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The cliques whose first site is in one tile. The paper's slab method goes this way, and so do
 * balls, which hubs seen from above would not tell apart.
 */
record TileCell(int tile, long bound, LocalSearch.Kind kind) implements Cell.Solvable {
  private record Placed(Cell cell, double minX) {}

  /** Returns the cells of a scope, each bounded by the weight that its cliques could draw on. */
  static List<Cell> allOf(Scope scope, LocalSearch.Kind kind) {
    List<Placed> cells = new ArrayList<>();
    SiteFilter inArea = SiteFilter.of(scope.area());
    for (int tile : scope.source().tilesIn(inArea).toIntArray()) {
      scope.deadline().check();
      Sites firsts = scope.source().sitesIn(tile, inArea);
      if (firsts.size() > 0) {
        long bound = scope.source().weightIn(SiteFilter.from(scope.disks(), firsts, scope.area()));
        cells.add(new Placed(new TileCell(tile, bound, kind), firsts.x(0)));
      }
    }
    // Of equal bounds the last goes first. Where everything meets, the leftmost settles it alone.
    cells.sort(Comparator.comparingDouble(placed -> -placed.minX));
    return cells.stream().map(Placed::cell).toList();
  }

  @Override
  public Solved solve(Scope scope, long floor) {
    Sites firsts = scope.untaken(scope.source().sitesIn(tile, SiteFilter.of(scope.area())));
    if (firsts.size() == 0) {
      return new Solved(SiteClique.EMPTY, new TileCell(tile, 0, kind));
    }
    SiteFilter later = SiteFilter.from(scope.disks(), firsts, scope.area());
    Sites sites = scope.untaken(scope.source().sitesIn(later));
    SiteClique best =
        new SiteSearch(firsts.get(0), scope.disks(), sites, kind, scope.deadline())
            .best(firsts::spansNumber, floor, bound);
    return new Solved(
        best, new TileCell(tile, Math.min(bound, Math.max(floor, best.weight())), kind));
  }
}
