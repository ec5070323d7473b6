package io.github.diskclique.formats.crs;

import io.github.diskclique.formats.Decimals;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Translates the projection of a system in WKT into PROJ's notation. */
final class WktProjection {
  /** Older programs describe Web Mercator as a plain Mercator, and only its name tells. */
  private static final List<String> WEB_MERCATOR_NAMES =
      List.of("pseudomercator", "webmercator", "googlemercator", "globalmercator");

  private final WktSystem system;

  /** In degrees and metres. */
  private final Map<Parameter, Double> given = new EnumMap<>(Parameter.class);

  private final Map<String, Double> words = new TreeMap<>();

  private WktProjection(WktSystem system) {
    this.system = system;
  }

  /** Returns the words, or nothing if the method or one of its parameters is unknown. */
  static Optional<String> translate(WktSystem system) {
    WktProjection projection = new WktProjection(system);
    for (WktNode node : system.node().all("PARAMETER").toList()) {
      Optional<Parameter> parameter = Parameter.named(node.name());
      if (parameter.isPresent()) {
        projection.put(parameter.get(), node);
      } else if (node.number(1) != 0) {
        return Optional.empty();
      }
    }
    return system
        .node()
        .first("PROJECTION", "METHOD")
        .flatMap(method -> Method.named(method.name()))
        .map(projection::refined)
        .map(projection::text);
  }

  private void put(Parameter parameter, WktNode node) {
    double number = node.number(1);
    given.put(
        parameter,
        switch (parameter) {
          case SCALE, X_SCALE, IGNORED -> number;
          case EASTING, NORTHING, HEIGHT -> number * node.unit().orElseGet(system::metresPerUnit);
          default -> system.degrees(node);
        });
  }

  /** Returns the method that is meant, where a more general one is named. */
  private Method refined(Method named) {
    if (named == Method.OBLIQUE_MERCATOR_FROM_CENTRE && value(Parameter.AZIMUTH) == 90) {
      return Method.SWISS;
    }
    if (named == Method.TRANSVERSE_MERCATOR && value(Parameter.SCALE) < 0) {
      return Method.TRANSVERSE_MERCATOR_SOUTH;
    }
    String name = WktNode.fold(system.node().name());
    return named == Method.MERCATOR && WEB_MERCATOR_NAMES.stream().anyMatch(name::contains)
        ? Method.MERCATOR_ON_SPHERE
        : named;
  }

  private String text(Method method) {
    given.forEach((parameter, value) -> words.put(parameter.word(), value));
    words.remove("");
    adapt(method);
    StringJoiner text = new StringJoiner(" ").add(method.words());
    words.forEach((word, value) -> text.add("+" + word + "=" + Decimals.text(value)));
    String axes = axes(method);
    return (axes.equals("enu") ? text : text.add("+axis=" + axes)).toString();
  }

  /** Renames the parameters whose meaning depends on the method. */
  private void adapt(Method method) {
    double origin = value(Parameter.ORIGIN_LATITUDE);
    switch (method) {
      case ALBERS -> {}
      case BEHRMANN -> {
        words.remove("lat_1");
        words.put("lat_ts", 30.0);
      }
      case LAMBERT_CONIC -> words.putIfAbsent("lat_1", origin);
      case OBLIQUE_MERCATOR_FROM_CENTRE, OBLIQUE_MERCATOR_FROM_EQUATOR -> rename("lon_0", "lonc");
      case LABORDE -> rename("alpha", "azi");
      case SWISS, KROVAK -> words.keySet().removeAll(List.of("alpha", "gamma"));
      case TRANSVERSE_MERCATOR_SOUTH -> words.computeIfPresent("k_0", (word, k) -> Math.abs(k));
      case POLAR_STEREOGRAPHIC -> {
        double parallel = given.getOrDefault(Parameter.FIRST_PARALLEL, origin);
        words.remove("lat_1");
        words.put("lat_ts", parallel);
        words.put("lat_0", Math.copySign(90, parallel));
      }
      default -> rename("lat_1", "lat_ts");
    }
  }

  /** Returns where x and y point. Other orders put the northing first, which files do not. */
  private String axes(Method method) {
    List<String> directions = system.axisDirections();
    if (directions.equals(List.of("south", "west")) || value(Parameter.X_SCALE) > 0) {
      return "swu";
    }
    if (method == Method.TRANSVERSE_MERCATOR_SOUTH || directions.equals(List.of("west", "south"))) {
      return "wsu";
    }
    return directions.contains("west") ? "wnu" : "enu";
  }

  private void rename(String from, String to) {
    Optional.ofNullable(words.remove(from)).ifPresent(value -> words.put(to, value));
  }

  private double value(Parameter parameter) {
    return given.getOrDefault(parameter, 0.0);
  }

  /** A projection: its words in PROJ's notation, and the names that EPSG, OGC and Esri give it. */
  private enum Method {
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

    Method(String words, String... names) {
      this.words = words;
      this.names = List.of(names);
    }

    static Optional<Method> named(String name) {
      return Stream.of(values()).filter(method -> WktNode.isAmong(name, method.names)).findFirst();
    }

    String words() {
      return "+proj=" + words;
    }
  }

  /** A parameter of a projection: its word in PROJ's notation, and its names in WKT. */
  private enum Parameter {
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

    Parameter(String word, String... names) {
      this.word = word;
      this.names = List.of(names);
    }

    static Optional<Parameter> named(String name) {
      return Stream.of(values()).filter(known -> WktNode.isAmong(name, known.names)).findFirst();
    }

    /** Returns the word, which is empty if PROJ has none. */
    String word() {
      return word;
    }
  }
}
