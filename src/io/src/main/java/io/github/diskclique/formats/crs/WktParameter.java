package io.github.diskclique.formats.crs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A parameter of a projection: its word in PROJ's notation, and its names in WKT. */
enum WktParameter {
  ORIGIN_LATITUDE(
      "lat_0",
      "Latitude of origin",
      "Latitude of center",
      "Latitude of natural origin",
      "Latitude of projection centre"),
  FALSE_ORIGIN_LATITUDE("lat_0", "Latitude of false origin"),
  ORIGIN_LONGITUDE(
      "lon_0",
      "Central meridian",
      "Longitude of origin",
      "Longitude of center",
      "Longitude of natural origin",
      "Longitude of false origin",
      "Longitude of projection centre"),
  FIRST_PARALLEL(
      "lat_1",
      "Standard parallel 1",
      "Latitude of standard parallel",
      "Latitude of 1st standard parallel"),
  SECOND_PARALLEL("lat_2", "Standard parallel 2", "Latitude of 2nd standard parallel"),
  AZIMUTH(
      "alpha",
      "Azimuth",
      "Azimuth of initial line",
      "Azimuth at projection centre",
      "Co-latitude of cone axis"),
  SKEW("gamma", "Rectified grid angle", "Angle from Rectified to Skew Grid", "XY plane rotation"),
  SCALE(
      "k_0",
      "Scale factor",
      "Scale factor at natural origin",
      "Scale factor at projection centre",
      "Scale factor on initial line",
      "Scale factor on pseudo standard parallel",
      "Ellipsoid scaling factor"),
  EASTING("x_0", "False easting", "Easting at false origin", "Easting at projection centre"),
  NORTHING("y_0", "False northing", "Northing at false origin", "Northing at projection centre"),
  HEIGHT("h_0", "Height", "Projection plane origin height"),
  /** Esri's sign of Krovak's x: 1 for a southing, and -1 for an easting. */
  X_SCALE("", "X scale"),
  /** These have one value in practice, or repeat the ellipsoid, or concern heights. */
  IGNORED(
      "",
      "Y scale",
      "Pseudo standard parallel 1",
      "Latitude of pseudo standard parallel",
      "Semi major",
      "Semi minor",
      "Vertical shift",
      "Direction");

  private final String word;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  WktParameter(String word, String... names) {
    this.word = word;
    this.names = List.of(names);
  }

  static Optional<WktParameter> named(String name) {
    return Stream.of(values()).filter(known -> WktNode.isAmong(name, known.names)).findFirst();
  }

  /** Returns the word, which is empty if PROJ has none. */
  String word() {
    return word;
  }
}
