package io.github.diskclique.web;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What the map draws for one view: its sites if they are few, with any radii of their own, and
 * otherwise the number of points in each cell of a grid over the screen. The reply's size is
 * bounded either way, and so is the work, since a branch of the tile tree that is smaller than a
 * cell is counted without being read.
 */
final class SiteSummary {
  static final int MOST_SITES = 8000;

  // The edge of the map, where the page draws whatever is nearer to a pole.
  private static final double MERCATOR_LIMIT = 85.0511287798;
  private static final double WIDEST_VIEW = 20 * 360;

  private final SiteSource source;
  private final boolean globe;
  private final Box view;
  private final Catchment inView;
  private final int columns;
  private final int rows;
  private final double top;
  private final double columnWidth;
  private final double rowHeight;
  private final int[] counts;
  private final List<List<Double>> sites = new ArrayList<>();

  SiteSummary(SiteSource source, Box view, int columns, int rows) {
    this.source = source;
    this.globe = source.disks().space().isGeographic();
    this.view = view;
    this.inView =
        Catchment.of(
            Window.of(source.disks().space(), view.minX(), view.minY(), view.maxX(), view.maxY()));
    boolean sound = view.width() > 0 && view.height() > 0 && Double.isFinite(view.height());
    if (!sound || !(view.width() <= (globe ? WIDEST_VIEW : Double.MAX_VALUE))) {
      throw new InvalidInputException("bbox must be the bounds of a map's view");
    }
    this.columns = columns;
    this.rows = rows;
    this.top = height(view.maxY());
    this.columnWidth = view.width() / columns;
    this.rowHeight = (top - height(view.minY())) / rows;
    this.counts = new int[columns * rows];
  }

  Map<String, Object> toJson() {
    source.walk(this::opens, this::read);
    return sites.size() <= MOST_SITES
        ? Map.of("sites", sites)
        : Map.of(
            "columns", columns, "rows", rows, "counts", Arrays.stream(counts).boxed().toList());
  }

  /** Counts a node whole, if it can, and otherwise returns true to have it opened. */
  private boolean opens(Extent extent, int points) {
    Box box = extent.box();
    if (!inView.mayHold(extent)) {
      return false;
    }
    if (sites.size() > MOST_SITES && isSmallerThanCell(box)) {
      count(box.minX() + box.width() / 2, box.minY() + box.height() / 2, points);
      return false;
    }
    return true;
  }

  private void read(int tile) {
    Sites shown = source.sitesIn(tile, inView);
    for (int i = 0; i < shown.size(); i++) {
      double x = shown.x(i);
      double y = shown.y(i);
      int[] points = {0};
      source.forEachPoint(shown.number(i), (point, weight) -> points[0]++);
      count(x, y, points[0]);
      if (sites.size() <= MOST_SITES) {
        sites.add(source.disks().haveOwnRadii() ? List.of(x, y, shown.radius(i)) : List.of(x, y));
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
