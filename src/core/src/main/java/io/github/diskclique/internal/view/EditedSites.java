package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.query.Bounds;
import java.util.Comparator;
import java.util.List;

/** The sites that edits have added or thinned, each with the best clique that holds it. */
final class EditedSites {
  private final double[] xs;
  private final double[] ys;
  private final Remembered[] cliques;

  EditedSites(List<Site> sites, SiteSource source, Bounds bounds) {
    List<Site> sorted =
        sites.stream()
            .sorted(Comparator.comparingDouble(Site::x).thenComparingInt(Site::number))
            .toList();
    this.xs = sorted.stream().mapToDouble(Site::x).toArray();
    this.ys = sorted.stream().mapToDouble(Site::y).toArray();
    this.cliques =
        sorted.stream()
            .map(site -> Remembered.holding(source, bounds, site))
            .toArray(Remembered[]::new);
  }

  /** Returns the index of a window's first site, or -1 if it has none. */
  int firstIn(Box window) {
    int from = 0;
    for (int to = xs.length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (xs[middle] < window.minX()) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return nextIn(window, from - 1);
  }

  /** Returns the index of the window's next site, or -1 after the last. */
  int nextIn(Box window, int after) {
    for (int i = after + 1; i < xs.length && xs[i] <= window.maxX(); i++) {
      if (ys[i] >= window.minY() && ys[i] <= window.maxY()) {
        return i;
      }
    }
    return -1;
  }

  boolean isIn(Area area, int index) {
    return area.contains(xs[index], ys[index]);
  }

  Remembered cliquesHolding(int index) {
    return cliques[index];
  }
}
