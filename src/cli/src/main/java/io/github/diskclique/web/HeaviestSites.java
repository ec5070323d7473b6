package io.github.diskclique.web;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.locationtech.jts.geom.Envelope;

/**
 * Collects sites with their clique weights, for the page to colour. When there are too many to
 * send, it keeps the heaviest of each bin of a grid, so no hot spot is lost. The bins double until
 * few enough are occupied.
 */
final class HeaviestSites {
  private static final int FINEST_GRID_BITS = 24;

  private record WeightedSite(double x, double y, long weight) {}

  private record Bin(double column, double row) {}

  private static final Comparator<WeightedSite> BY_WEIGHT =
      Comparator.comparingLong(WeightedSite::weight);

  private final Envelope bounds;
  private final int most;
  private Map<Bin, WeightedSite> heaviest = new HashMap<>();

  /** The side of a bin, or 0 while every site is kept. */
  private double side;

  /** Takes bounds that hold every site, and the most sites to keep, which is at least 4. */
  HeaviestSites(Envelope bounds, int most) {
    this.bounds = bounds;
    this.most = most;
  }

  void add(double x, double y, long weight) {
    keep(new WeightedSite(x, y, weight));
    while (heaviest.size() > most) {
      double finest = Math.scalb(bounds.maxExtent(), -FINEST_GRID_BITS);
      side = side > 0 ? 2 * side : Math.max(finest, Double.MIN_NORMAL);
      Map<Bin, WeightedSite> finer = heaviest;
      heaviest = new HashMap<>();
      finer.values().forEach(this::keep);
    }
  }

  /** Lists each site as x, y and weight, lightest first, which is the order to draw them in. */
  Map<String, Object> toJson() {
    List<List<Number>> sites =
        heaviest.values().stream()
            .sorted(BY_WEIGHT)
            .map(site -> List.<Number>of(site.x(), site.y(), site.weight()))
            .toList();
    return Map.of("sites", sites, "thinned", side > 0);
  }

  private void keep(WeightedSite site) {
    Bin bin =
        side == 0
            ? new Bin(site.x(), site.y())
            : new Bin(
                Math.floor((site.x() - bounds.getMinX()) / side),
                Math.floor((site.y() - bounds.getMinY()) / side));
    heaviest.merge(bin, site, BinaryOperator.maxBy(BY_WEIGHT));
  }
}
