package io.github.diskclique.web;

import io.github.diskclique.Member;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.ObjLongConsumer;
import org.locationtech.jts.geom.Envelope;

/**
 * Collects points with their clique weights, for the page to colour. When there are too many to
 * send, it keeps the heaviest of each bin of a grid, so no hot spot is lost. The bins double until
 * few enough are occupied.
 */
final class HeaviestSites {
  private static final int FINEST_GRID_BITS = 24;

  private record WeightedSite(Member point, long weight) {}

  private record Bin(double column, double row) {}

  private static final Comparator<WeightedSite> BY_WEIGHT =
      Comparator.comparingLong(WeightedSite::weight);

  private final Envelope bounds;
  private final int most;
  private Map<Bin, WeightedSite> heaviest = new LinkedHashMap<>();

  /** The side of a bin, or 0 while every point is kept. */
  private double side;

  /** Takes bounds that hold every site, and the most points to keep, which is at least 4. */
  HeaviestSites(Envelope bounds, int most) {
    this.bounds = bounds;
    this.most = most;
  }

  void add(Member point, long weight) {
    keep(new WeightedSite(point, weight));
    while (heaviest.size() > most) {
      double finest = Math.scalb(bounds.maxExtent(), -FINEST_GRID_BITS);
      side = side > 0 ? 2 * side : Math.max(finest, Double.MIN_NORMAL);
      Map<Bin, WeightedSite> finer = heaviest;
      heaviest = new LinkedHashMap<>();
      finer.values().forEach(this::keep);
    }
  }

  boolean isThinned() {
    return side > 0;
  }

  /** Gives the points in the order in which they came. */
  void forEach(ObjLongConsumer<Member> action) {
    heaviest.values().forEach(site -> action.accept(site.point(), site.weight()));
  }

  /** Lists the points lightest first, which is the order to draw them in. */
  Map<String, Object> toJson() {
    List<List<Object>> points =
        heaviest.values().stream()
            .sorted(BY_WEIGHT)
            .map(site -> PageJson.dot(site.point(), site.weight()))
            .toList();
    return Map.of("points", points, "thinned", isThinned());
  }

  private void keep(WeightedSite site) {
    Bin bin =
        side == 0
            ? new Bin(heaviest.size(), 0)
            : new Bin(
                Math.floor((site.point().x() - bounds.getMinX()) / side),
                Math.floor((site.point().y() - bounds.getMinY()) / side));
    heaviest.merge(bin, site, BinaryOperator.maxBy(BY_WEIGHT));
  }
}
