package io.github.diskclique.web;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.formats.view.Bbox;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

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

  private final CliqueFinder points;
  private final boolean globe;
  private final Envelope view;
  private final Region inView;
  private final int columns;
  private final int rows;
  private final double top;
  private final double columnWidth;
  private final double rowHeight;
  private final int[] counts;
  private final Set<List<Double>> sites = new LinkedHashSet<>();

  SiteSummary(CliqueFinder points, Bbox bbox, Region inView, int columns, int rows) {
    this.points = points;
    this.inView = inView;
    this.globe = points.space().isGeographic();
    this.view = new Envelope(bbox.minX(), bbox.maxX(), bbox.minY(), bbox.maxY());
    boolean sound =
        bbox.minX() < bbox.maxX() && bbox.minY() < bbox.maxY() && Double.isFinite(view.getHeight());
    if (!sound || !(view.getWidth() <= (globe ? WIDEST_VIEW : Double.MAX_VALUE))) {
      throw new InvalidInputException("bbox must be the bounds of a map's view");
    }
    this.columns = columns;
    this.rows = rows;
    this.top = height(view.getMaxY());
    this.columnWidth = view.getWidth() / columns;
    this.rowHeight = (top - height(view.getMinY())) / rows;
    this.counts = new int[columns * rows];
  }

  Map<String, Object> toJson() {
    points.forEachCluster(
        inView, box -> sites.size() > MOST_SITES && isSmallerThanCell(box), this::add);
    if (sites.size() > MOST_SITES) {
      return Map.of(
          "columns", columns, "rows", rows, "counts", Arrays.stream(counts).boxed().toList());
    }
    return Map.of(
        "sites",
        points.hasOwnRadii()
            ? points.points(inView).map(p -> List.of(p.x(), p.y(), p.radius())).distinct().toList()
            : List.copyOf(sites));
  }

  private void add(Envelope cluster, int size) {
    Coordinate middle = cluster.centre();
    count(middle.x, middle.y, size);
    if (sites.size() <= MOST_SITES) {
      sites.add(List.of(middle.x, middle.y));
    }
  }

  /** Counts points in their cell, once for each copy of the globe that the view shows. */
  private void count(double x, double y, int size) {
    double fromLeft = x - view.getMinX();
    int row = cell((top - height(y)) / rowHeight, rows);
    if (!globe) {
      counts[row * columns + cell(fromLeft / columnWidth, columns)] += size;
      return;
    }
    for (fromLeft -= 360 * Math.floor(fromLeft / 360);
        fromLeft <= view.getWidth();
        fromLeft += 360) {
      counts[row * columns + cell(fromLeft / columnWidth, columns)] += size;
    }
  }

  private boolean isSmallerThanCell(Envelope box) {
    return box.getWidth() <= columnWidth
        && height(box.getMaxY()) - height(box.getMinY()) <= rowHeight;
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
