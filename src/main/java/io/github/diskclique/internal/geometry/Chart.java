package io.github.diskclique.internal.geometry;

/**
 * Flat coordinates for a list of sites, with the exact test for the pairs that they cannot settle.
 *
 * @param isRedrawn whether these differ from the sites' own coordinates
 */
record Chart(double[] xs, double[] ys, Gauge gauge, ExactTest exact, boolean isRedrawn) {
  // Past this, meridians converge so much within one distance that slabs stop being slabs.
  private static final double MAX_LONGITUDE_REACH = 10;

  /** Decides whether two sites meet, given their places in the list. */
  interface ExactTest {
    boolean meets(int i, int j);
  }

  /** Returns the sites' own coordinates. */
  static Chart asGiven(Metric metric, Sites sites) {
    return asGiven(metric, sites, sites.bounds());
  }

  /** Returns the sites' own coordinates, unless the antimeridian or a pole makes them useless. */
  static Chart flattest(Metric metric, Sites sites) {
    Box bounds = sites.bounds();
    return metric instanceof GeodesicMetric globe
            && sites.size() > 1
            && (globe.wraps(bounds) || globe.longitudeReach(bounds) > MAX_LONGITUDE_REACH)
        ? fromAbove(globe, sites)
        : asGiven(metric, sites, bounds);
  }

  private static Chart asGiven(Metric metric, Sites sites, Box bounds) {
    double[] xs = sites.xs;
    double[] ys = sites.ys;
    return new Chart(
        xs, ys, metric.gauge(bounds), (i, j) -> metric.meets(xs[i], ys[i], xs[j], ys[j]), false);
  }

  /** Projects straight down on the plane that touches the globe at the first site. */
  private static Chart fromAbove(GeodesicMetric globe, Sites sites) {
    double lambda = Math.toRadians(sites.x(0));
    double phi = Math.toRadians(sites.y(0));
    double[][] inSpace = new double[sites.size()][];
    double[] easts = new double[sites.size()];
    double[] norths = new double[sites.size()];
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sites.size(); i++) {
      double[] p = Ellipsoid.cartesian(sites.x(i), sites.y(i), 0);
      double outward = Math.cos(lambda) * p[0] + Math.sin(lambda) * p[1];
      double height = Math.cos(phi) * outward + Math.sin(phi) * p[2];
      inSpace[i] = p;
      easts[i] = Math.cos(lambda) * p[1] - Math.sin(lambda) * p[0];
      norths[i] = Math.cos(phi) * p[2] - Math.sin(phi) * outward;
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
    }
    return new Chart(
        easts,
        norths,
        globe.gaugeFromAbove(highest - lowest),
        (i, j) ->
            globe.meets(sites.x(i), sites.y(i), inSpace[i], sites.x(j), sites.y(j), inSpace[j]),
        true);
  }
}
