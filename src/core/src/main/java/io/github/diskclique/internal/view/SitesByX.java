package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The few sites that edits have added or thinned, in order of x. Immutable. */
final class SitesByX {
  private final List<Site> sites;
  private final double[] xs;
  private final double[] ys;

  SitesByX(List<Site> unsorted) {
    this.sites = new ArrayList<>(unsorted);
    sites.sort(Comparator.comparingDouble(Site::x).thenComparingInt(Site::number));
    this.xs = new double[sites.size()];
    this.ys = new double[sites.size()];
    Arrays.setAll(xs, i -> sites.get(i).x());
    Arrays.setAll(ys, i -> sites.get(i).y());
  }

  int size() {
    return xs.length;
  }

  Site get(int index) {
    return sites.get(index);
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
}
