package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;
import java.math.BigDecimal;

/** Decides exactly whether two positions are within one fixed distance. Immutable. */
public sealed interface Metric permits PlanarMetric, GeodesicMetric {
  /** Returns the metric for a distance, which is a decimal because twice a radius may not be. */
  static Metric of(Space space, BigDecimal distance) {
    return space.isGeographic()
        ? new GeodesicMetric(AsTyped.toDouble(distance))
        : new PlanarMetric(distance);
  }

  /** Returns the metric for a distance as typed. */
  static Metric of(Space space, double distance) {
    return space.isGeographic() ? new GeodesicMetric(distance) : new PlanarMetric(distance);
  }

  /** Returns whether the positions are at most the distance apart. */
  boolean meets(double x1, double y1, double x2, double y2);

  /**
   * Returns whether the centres of two balls are at most the distance apart, in a straight line.
   */
  boolean meetsInSpace(Site a, Site b);

  /** Returns a window that holds every position within the distance of the box. */
  Window reach(Box box);

  /** Returns by how much in y two positions of the box that meet can differ, or a little more. */
  double greatestRise(Box box);

  /** Returns a cheap filter for pairs of positions inside the box. */
  Gauge gauge(Box box);
}
