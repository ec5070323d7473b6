package io.github.diskclique.formats.crs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A projection: its words in PROJ's notation, and the names that EPSG, OGC and Esri give it. */
enum WktMethod {
  ALBERS("aea", "Albers", "Albers Equal Area", "Albers Conic Equal Area"),
  AZIMUTHAL_EQUIDISTANT("aeqd", "Azimuthal Equidistant", "Modified Azimuthal Equidistant"),
  BEHRMANN("cea", "Behrmann"),
  CASSINI("cass", "Cassini", "Cassini-Soldner"),
  COLOMBIA_URBAN("col_urban", "Colombia Urban", "IGAC Plano Cartesiano"),
  CYLINDRICAL_EQUAL_AREA("cea", "Cylindrical Equal Area", "Lambert Cylindrical Equal Area"),
  CYLINDRICAL_EQUAL_AREA_ON_SPHERE("cea +R_A", "Lambert Cylindrical Equal Area (Spherical)"),
  EQUAL_EARTH("eqearth", "Equal Earth"),
  EQUIRECTANGULAR(
      "eqc",
      "Equirectangular",
      "Plate Carree",
      "Equidistant Cylindrical",
      "Equidistant Cylindrical (Spherical)"),
  KROVAK("krovak", "Krovak", "Krovak (North Orientated)"),
  LABORDE("labrd", "Laborde Oblique Mercator"),
  LAMBERT_AZIMUTHAL("laea", "Lambert Azimuthal Equal Area"),
  LAMBERT_AZIMUTHAL_ON_SPHERE("laea +R_A", "Lambert Azimuthal Equal Area (Spherical)"),
  LAMBERT_CONIC(
      "lcc",
      "Lambert Conformal Conic",
      "Lambert Conformal Conic 1SP",
      "Lambert Conformal Conic 2SP",
      "Lambert Conformal Conic 2SP Belgium",
      "Lambert Conic Conformal",
      "Lambert Conic Conformal (1SP)",
      "Lambert Conic Conformal (1SP variant B)",
      "Lambert Conic Conformal (2SP)",
      "Lambert Conic Conformal (2SP Belgium)",
      "Lambert Conic Conformal (2SP Michigan)"),
  MERCATOR(
      "merc",
      "Mercator",
      "Mercator 1SP",
      "Mercator 2SP",
      "Mercator (variant A)",
      "Mercator (variant B)"),
  MERCATOR_ON_SPHERE(
      "merc +spherical", "Mercator Auxiliary Sphere", "Popular Visualisation Pseudo Mercator"),
  MOLLWEIDE("moll", "Mollweide"),
  NEW_ZEALAND("nzmg", "New Zealand Map Grid"),
  OBLIQUE_MERCATOR_FROM_CENTRE(
      "omerc",
      "Hotine Oblique Mercator (variant B)",
      "Hotine Oblique Mercator Azimuth Center",
      "Oblique Mercator",
      "Rectified Skew Orthomorphic Center"),
  OBLIQUE_MERCATOR_FROM_EQUATOR(
      "omerc +no_uoff",
      "Hotine Oblique Mercator",
      "Hotine Oblique Mercator (variant A)",
      "Hotine Oblique Mercator Azimuth Natural Origin",
      "Rectified Skew Orthomorphic Natural Origin"),
  OBLIQUE_STEREOGRAPHIC("sterea", "Oblique Stereographic", "Double Stereographic"),
  POLAR_STEREOGRAPHIC(
      "stere",
      "Polar Stereographic",
      "Polar Stereographic (variant A)",
      "Polar Stereographic (variant B)",
      "Stereographic North Pole",
      "Stereographic South Pole"),
  POLYCONIC("poly", "Polyconic", "American Polyconic"),
  SINUSOIDAL("sinu", "Sinusoidal"),
  STEREOGRAPHIC("stere", "Stereographic"),
  SWISS("somerc", "Swiss Oblique Cylindrical"),
  TRANSVERSE_MERCATOR(
      "tmerc",
      "Transverse Mercator",
      "Transverse Mercator 3D",
      "Transverse Mercator Complex",
      "Gauss Kruger"),
  TRANSVERSE_MERCATOR_SOUTH("tmerc", "Transverse Mercator (South Orientated)");

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  WktMethod(String words, String... names) {
    this.words = words;
    this.names = List.of(names);
  }

  static Optional<WktMethod> named(String name) {
    return Stream.of(values()).filter(method -> WktNode.isAmong(name, method.names)).findFirst();
  }

  String words() {
    return "+proj=" + words;
  }
}
