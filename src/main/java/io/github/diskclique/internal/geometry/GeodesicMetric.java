package io.github.diskclique.internal.geometry;

/** Geodesic distance on WGS84. The chord settles almost every pair, and GeographicLib the rest. */
final class GeodesicMetric implements Metric {
  // A hundred times the rounding of a chord, and far above GeographicLib's error of 15 nm.
  private static final double SLACK_METRES = 1e-6;
  private static final double SHORTEST_NORTH_DEGREE = Ellipsoid.northDegree(0);

  private final double distance;
  private final double near;
  private final double far;
  private final double nearChord;
  private final double latitudeReach;

  GeodesicMetric(double distance) {
    this.distance = distance;
    this.near = Math.max(0, distance * (1 - 1e-9) - SLACK_METRES);
    this.far = distance * (1 + 1e-9) + SLACK_METRES;
    // By Schur's theorem a longer geodesic has a longer chord than this arc of the tightest circle.
    double radius = Ellipsoid.LEAST_CURVATURE_RADIUS;
    this.nearChord = 2 * radius * Math.sin(Math.min(near / radius, 3) / 2);
    this.latitudeReach = far / SHORTEST_NORTH_DEGREE;
  }

  @Override
  public boolean meets(double x1, double y1, double x2, double y2) {
    return Math.abs(y1 - y2) <= latitudeReach
        && meets(x1, y1, Ellipsoid.cartesian(x1, y1, 0), x2, y2, Ellipsoid.cartesian(x2, y2, 0));
  }

  /** As {@link #meets(double, double, double, double)}, given both positions in space too. */
  boolean meets(double x1, double y1, double[] p, double x2, double y2, double[] q) {
    double dx = p[0] - q[0];
    double dy = p[1] - q[1];
    double dz = p[2] - q[2];
    double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    return chord < nearChord || (chord <= far && Ellipsoid.geodesic(x1, y1, x2, y2) <= distance);
  }

  /** Returns the filter for positions projected on a plane, from heights over it that differ so. */
  Gauge gaugeFromAbove(double heightRange) {
    return new Gauge(1, Math.max(0, nearChord * nearChord - heightRange * heightRange), far * far);
  }

  @Override
  public Window reach(Box box) {
    double south = box.minY() - latitudeReach;
    double north = box.maxY() + latitudeReach;
    double pad = longitudeReach(box);
    double west = box.minX() - pad;
    double east = box.maxX() + pad;
    if (east - west >= 360) {
      return Window.of(new Box(-180, south, 180, north));
    }
    if (west > -180 && east < 180) {
      return Window.of(new Box(west, south, east, north));
    }
    return Window.acrossAntimeridian(
        west <= -180 ? west + 360 : west, south, east >= 180 ? east - 360 : east, north);
  }

  /** Returns by how many degrees of longitude two positions in the box that meet can differ. */
  double longitudeReach(Box box) {
    double latitude = highestLatitude(box);
    return latitude >= 90 ? 360 : far / Ellipsoid.eastDegree(latitude);
  }

  /** Returns whether two positions in the box might meet across the antimeridian. */
  boolean wraps(Box box) {
    return box.width() > 180 && box.width() + longitudeReach(box) >= 360;
  }

  /**
   * A path that is short enough stays in a band of latitudes. There, the shortest degrees bound its
   * length from below, and the longest bound that of the straight line from above.
   */
  @Override
  public Gauge gauge(Box box) {
    double lowest = Math.max(0, Math.max(box.minY(), -box.maxY()));
    double highest = highestLatitude(box);
    double shortNorth = Ellipsoid.northDegree(Math.max(0, lowest - latitudeReach));
    double shortEast = Ellipsoid.eastDegree(highest);
    double longNorth = Ellipsoid.northDegree(highest);
    double longEast = Ellipsoid.eastDegree(lowest);
    double farDegrees = far / shortNorth;
    if (highest >= 90 || wraps(box)) {
      return new Gauge(0, 0, farDegrees * farDegrees);
    }
    double xScale = shortEast / shortNorth;
    double nearDegrees = near / Math.max(longNorth, longEast / xScale);
    return new Gauge(xScale, nearDegrees * nearDegrees, farDegrees * farDegrees);
  }

  private double highestLatitude(Box box) {
    return Math.min(90, Math.max(-box.minY(), box.maxY()) + latitudeReach);
  }
}
