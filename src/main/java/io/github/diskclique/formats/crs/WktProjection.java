package io.github.diskclique.formats.crs;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.work.BadInputException;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Translates a projected system that has no known code from WKT into PROJ's notation. */
final class WktProjection {
  private static final double DEGREE = Math.PI / 180;

  /** PROJ's name for each method, by a pattern for the names that EPSG, OGC and ESRI give it. */
  private static final Map<String, String> METHODS =
      Map.ofEntries(
          Map.entry("tmerc", "transversemercator|gausskruger"),
          Map.entry("lcc", "lambert(conformalconic|conicconformal)([12]sp)?"),
          Map.entry("aea", "albers(conicequalarea|equalarea)?"),
          Map.entry("laea", "lambertazimuthalequalarea"),
          Map.entry(
              "merc",
              "mercator([12]sp|variant[ab]|auxiliarysphere)?|popularvisualisationpseudomercator"),
          Map.entry("sterea", "(oblique|double)stereographic"),
          Map.entry("stere", "polarstereographic(variant[ab])?|stereographic((north|south)pole)?"),
          Map.entry(
              "somerc", "hotineobliquemercator(azimuthcenter|variantb)|swissobliquecylindrical"),
          Map.entry("cass", "cassini(soldner)?"),
          Map.entry("eqc", "equirectangular|platecarree|equidistantcylindrical"),
          Map.entry("sinu", "sinusoidal"),
          Map.entry("nzmg", "newzealandmapgrid"));

  /** The same for parameters. */
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "lat_0", "latitudeof(origin|center|naturalorigin|falseorigin|projectioncentre)",
          "lon_0",
              "centralmeridian|longitudeof(origin|center|naturalorigin|falseorigin|projectioncentre)",
          "lat_1", "standardparallel1|latitudeof(1st)?standardparallel",
          "lat_2", "standardparallel2|latitudeof2ndstandardparallel",
          "alpha", "azimuth.*",
          "k_0", "scalefactor.*",
          "x_0", "falseeasting|eastingat.*",
          "y_0", "falsenorthing|northingat.*");

  private final WktNode system;
  private final String methodName;
  private final double radiansPerUnit;
  private final Map<String, Double> parameters = new TreeMap<>();

  WktProjection(WktNode system) {
    this.system = system;
    methodName = WktNode.fold(system.first("PROJECTION", "METHOD").map(WktNode::name).orElse(""));
    radiansPerUnit = system.first("GEOGCS").flatMap(WktNode::unit).orElse(DEGREE);
    system
        .all("PARAMETER")
        .forEach(
            parameter ->
                keyFor(PARAMETERS, WktNode.fold(parameter.name()))
                    .ifPresent(key -> parameters.put(key, value(key, parameter))));
  }

  /** Returns the longitude of a system's prime meridian in degrees. */
  static double primeMeridian(WktNode system) {
    // Paris is given in degrees by some programs and in grads by others, with no unit to tell.
    return system
        .first("PRIMEM", "PRIMEMERIDIAN")
        .map(
            meridian ->
                meridian.name().equalsIgnoreCase("Paris")
                    ? 2.33722917
                    : degrees(meridian.number(1), meridian.unit().orElse(DEGREE)))
        .orElse(0.0);
  }

  double metresPerUnit() {
    return LengthUnit.snap(
        system.unit().orElseThrow(() -> new BadInputException("its definition has no unit")));
  }

  /** Returns the definition, or nothing if its method is not among those translated. */
  Optional<ProjDefinition> definition() {
    Optional<WktNode> ellipsoid = system.first("SPHEROID", "ELLIPSOID");
    Optional<String> method =
        keyFor(METHODS, methodName)
            .filter(name -> !name.equals("somerc") || parameters.getOrDefault("alpha", 90.0) == 90);
    if (method.isEmpty() || ellipsoid.isEmpty()) {
      return Optional.empty();
    }
    StringJoiner text = new StringJoiner(" ").add("+proj=" + method.get());
    adapted(method.get()).forEach((key, value) -> text.add("+" + key + "=" + AsTyped.text(value)));
    text.add(datum(ellipsoid.get())).add("+to_meter=" + AsTyped.text(metresPerUnit()));
    return Optional.of(new ProjDefinition(text.toString()));
  }

  /** Renames the parameters whose meaning depends on the method. */
  private Map<String, Double> adapted(String method) {
    Map<String, Double> adapted = new TreeMap<>(parameters);
    adapted.remove("alpha");
    adapted.merge("lon_0", primeMeridian(system), Double::sum);
    double origin = adapted.getOrDefault("lat_0", 0.0);
    if (method.equals("lcc")) {
      adapted.putIfAbsent("lat_1", origin);
      adapted.putIfAbsent("lat_2", adapted.getOrDefault("lat_1", origin));
    } else if (!method.equals("aea") && adapted.containsKey("lat_1")) {
      adapted.put("lat_ts", adapted.remove("lat_1"));
    }
    if (methodName.matches("polar.*|.*pole")) {
      double parallel = adapted.getOrDefault("lat_ts", origin);
      adapted.put("lat_ts", parallel);
      adapted.put("lat_0", Math.copySign(90, parallel));
    }
    return adapted;
  }

  private String datum(WktNode ellipsoid) {
    double radius = ellipsoid.number(1) * ellipsoid.unit().orElse(1.0);
    double inverseFlattening = ellipsoid.number(2);
    // Web Mercator names the WGS84 ellipsoid, but projects as if it were a sphere.
    boolean isWeb =
        methodName.matches(".*(auxiliarysphere|pseudomercator)")
            || WktNode.fold(system.name())
                .matches(".*(pseudo|web|google|googlemapsglobal)mercator.*");
    double polarRadius =
        isWeb || inverseFlattening == 0 ? radius : radius - radius / inverseFlattening;
    // proj4j misreads +rf.
    String figure = "+a=" + AsTyped.text(radius) + " +b=" + AsTyped.text(polarRadius);
    Optional<String> shift =
        system
            .first("TOWGS84")
            .map(
                node ->
                    IntStream.range(0, node.values().size())
                        .mapToObj(at -> AsTyped.text(node.number(at)))
                        .collect(joining(",", "+towgs84=", "")))
            .or(
                () ->
                    isWeb
                        ? Optional.empty()
                        : system
                            .first("DATUM", "ENSEMBLE")
                            .flatMap(datum -> Datums.shiftOf(datum.name())));
    return shift
        .map(known -> known.startsWith("+datum") ? known : figure + " " + known)
        .orElse(figure);
  }

  private double value(String key, WktNode parameter) {
    double number = parameter.number(1);
    return switch (key) {
      case "k_0" -> number;
      case "x_0", "y_0" -> number * parameter.unit().orElseGet(this::metresPerUnit);
      default -> degrees(number, parameter.unit().orElse(radiansPerUnit));
    };
  }

  /** Converts an angle, leaving it as written if its unit is a rounded degree. */
  static double degrees(double angle, double radiansPerUnit) {
    return Math.abs(radiansPerUnit / DEGREE - 1) < 1e-6
        ? angle
        : Math.toDegrees(angle * radiansPerUnit);
  }

  private static Optional<String> keyFor(Map<String, String> patterns, String name) {
    return patterns.entrySet().stream()
        .filter(entry -> name.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
