package io.github.diskclique.formats.crs;

import org.locationtech.proj4j.datum.GeocentricConverter;

/** A figure of the earth, by its semi-axes in metres. */
record Spheroid(double equatorial, double polar) {
  static final Spheroid WGS84 = ofInverseFlattening(6_378_137, 298.257223563);

  /** Programs round the axes, and GRS 80 differs from WGS84 by a tenth of a millimetre. */
  private static final double SAME_METRES = 0.5;

  /** Returns the figure as WKT gives it, where an inverse flattening of 0 means a sphere. */
  static Spheroid ofInverseFlattening(double radius, double inverse) {
    return new Spheroid(radius, inverse == 0 ? radius : radius - radius / inverse);
  }

  static Spheroid sphere(double radius) {
    return new Spheroid(radius, radius);
  }

  boolean isCloseTo(Spheroid other) {
    return Math.abs(equatorial - other.equatorial) < SAME_METRES
        && Math.abs(polar - other.polar) < SAME_METRES;
  }

  double squaredEccentricity() {
    return 1 - (polar / equatorial) * (polar / equatorial);
  }

  /** Returns the sphere of the same area, by the series that PROJ uses. */
  Spheroid authalic() {
    double e2 = squaredEccentricity();
    return sphere(equatorial * (1 - e2 * (1.0 / 6 + e2 * (17.0 / 360 + e2 * 67 / 3024))));
  }

  /** Returns the length of a parallel over that of the equator. */
  double parallelRatio(double latitude) {
    double sine = Math.sin(Math.toRadians(latitude));
    return Math.cos(Math.toRadians(latitude)) / Math.sqrt(1 - squaredEccentricity() * sine * sine);
  }

  GeocentricConverter geocentric() {
    return new GeocentricConverter(equatorial, polar, squaredEccentricity());
  }
}
