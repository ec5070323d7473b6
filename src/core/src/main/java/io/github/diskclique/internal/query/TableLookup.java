package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.WindowTable;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import java.util.function.IntPredicate;

/** Answers a rectangle from the paper's table: one cell for the weight, a few for the members. */
final class TableLookup implements WindowLookup {
  private final IndexFile file;

  TableLookup(IndexFile file) {
    this.file = file;
  }

  @Override
  public long weight(double minX, double minY, double maxX, double maxY, SearchSettings settings) {
    file.checkUnchanged();
    return file.table().weight(minX, minY, maxX, maxY);
  }

  @Override
  public SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline) {
    long weight = weight(minX, minY, maxX, maxY, SearchSettings.DEFAULT);
    if (weight == 0) {
      return SiteClique.EMPTY;
    }
    Box box = cliqueBox(file.table().snap(new Box(minX, minY, maxX, maxY)), weight);
    return SiteSearch.recover(file.disks(), file.sitesIn(Catchment.of(box)), weight, deadline);
  }

  /**
   * Runs the recurrence backward, and returns the bounds of a best clique: a rectangle whose cell
   * is the same, and none of whose sides can move in.
   */
  private Box cliqueBox(WindowTable.Sides outer, long weight) {
    WindowTable table = file.table();
    int low = outer.bottom();
    int high = outer.top();
    int left =
        innermost(
            outer.left(), outer.right(), l -> table.cell(l, outer.right(), low, high) == weight);
    int right = innermost(outer.right(), left, r -> table.cell(left, r, low, high) == weight);
    int bottom = innermost(low, high, b -> table.cell(left, right, b, high) == weight);
    int top = innermost(high, bottom, t -> table.cell(left, right, bottom, t) == weight);
    return table.box(new WindowTable.Sides(left, right, bottom, top));
  }

  /** Returns the line nearest to the limit that passes a test, which the outer one does. */
  private static int innermost(int outer, int limit, IntPredicate keepsWeight) {
    int passed = outer;
    int failed = limit >= outer ? limit + 1 : limit - 1;
    while (Math.abs(failed - passed) > 1) {
      int middle = (passed + failed) / 2;
      if (keepsWeight.test(middle)) {
        passed = middle;
      } else {
        failed = middle;
      }
    }
    return passed;
  }
}
