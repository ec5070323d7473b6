package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.WindowTable;
import java.util.function.IntPredicate;

/** The bounds of the paper's table: one cell gives a weight, and a few more say where it is. */
public final class TableBounds implements Bounds {
  private final IndexFile file;

  public TableBounds(IndexFile file) {
    this.file = file;
  }

  @Override
  public long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    file.checkUnchanged();
    return file.table().weight(minX, minY, maxX, maxY);
  }

  @Override
  public boolean tightensAsItIsHalved() {
    return true;
  }

  @Override
  public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
    long weight = cliqueNumber(window.minX(), window.minY(), window.maxX(), window.maxY());
    if (weight <= floor) {
      return new Bound(weight, null);
    }
    Box box = cliqueBox(file.table().snap(window), weight);
    return new Bound(weight, new Known(weight, box, true, () -> null));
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
