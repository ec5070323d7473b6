package io.github.diskclique.web;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.TileTree;
import io.github.diskclique.internal.work.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What the map draws for one view: its sites if they are few, and otherwise the number of points in
 * each cell of a grid over the screen. The reply's size is bounded either way, and so is the work,
 * since a branch of the tile tree that is smaller than a cell is counted without being read.
 */
final class SiteSummary {
  static final int MOST_SITES = 8000;

  // The edge of the map, where the page draws whatever is nearer to a pole.
  private static final double MERCATOR_LIMIT = 85.0511287798;
  private static final double WIDEST_VIEW = 20 * 360;

  private final IndexFile file;
  private final boolean globe;
  private final Box view;
  private final Window window;
  private final int columns;
  private final int rows;
  private final double top;
  private final double columnWidth;
  private final double rowHeight;
  private final int[] counts;
  private final List<List<Double>> sites = new ArrayList<>();

  SiteSummary(IndexFile file, Box view, int columns, int rows) {
    this.file = file;
    this.globe = file.contents().space().isGeographic();
    this.view = view;
    this.window =
        Window.of(file.contents().space(), view.minX(), view.minY(), view.maxX(), view.maxY());
    boolean sound = view.width() > 0 && view.height() > 0 && Double.isFinite(view.height());
    if (!sound || !(view.width() <= (globe ? WIDEST_VIEW : Double.MAX_VALUE))) {
      throw new BadInputException("bbox must be the bounds of a map's view");
    }
    this.columns = columns;
    this.rows = rows;
    this.top = height(view.maxY());
    this.columnWidth = view.width() / columns;
    this.rowHeight = (top - height(view.minY())) / rows;
    this.counts = new int[columns * rows];
  }

  Map<String, Object> toJson() {
    visit(TileTree.ROOT, file.tree().endOfRoots());
    return sites.size() <= MOST_SITES
        ? Map.of("sites", sites)
        : Map.of(
            "columns", columns, "rows", rows, "counts", Arrays.stream(counts).boxed().toList());
  }

  private void visit(int from, int to) {
    TileTree tree = file.tree();
    for (int node = from; node < to; node += TileTree.NODE) {
      Box box = tree.siteBox(node);
      if (!window.mayIntersect(box)) {
        continue;
      }
      if (sites.size() > MOST_SITES && isSmallerThanCell(box)) {
        count(box.minX() + box.width() / 2, box.minY() + box.height() / 2, tree.pointCount(node));
      } else if (tree.isTile(node)) {
        read(file.sitesOf(tree.tile(node)));
      } else {
        visit(tree.firstChild(node), tree.endOfChildren(node));
      }
    }
  }

  private void read(SiteBlock block) {
    for (int site = block.firstSite(); site < block.endSite(); site++) {
      double x = block.x(site);
      double y = block.y(site);
      if (window.contains(x, y)) {
        count(x, y, block.firstSlot(site + 1) - block.firstSlot(site));
        if (sites.size() <= MOST_SITES) {
          sites.add(List.of(x, y));
        }
      }
    }
  }

  /** Counts points in their cell, once for each copy of the globe that the view shows. */
  private void count(double x, double y, int points) {
    double fromLeft = x - view.minX();
    int row = cell((top - height(y)) / rowHeight, rows);
    if (!globe) {
      counts[row * columns + cell(fromLeft / columnWidth, columns)] += points;
      return;
    }
    for (fromLeft -= 360 * Math.floor(fromLeft / 360); fromLeft <= view.width(); fromLeft += 360) {
      counts[row * columns + cell(fromLeft / columnWidth, columns)] += points;
    }
  }

  private boolean isSmallerThanCell(Box box) {
    return box.width() <= columnWidth && height(box.maxY()) - height(box.minY()) <= rowHeight;
  }

  private static int cell(double position, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) position));
  }

  /** Returns how far up the map a y is drawn: on the globe, in Web Mercator. */
  private double height(double y) {
    if (!globe) {
      return y;
    }
    double latitude = Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, y));
    return Math.log(Math.tan(Math.toRadians(45 + latitude / 2)));
  }
}
