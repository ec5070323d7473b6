package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Decimals;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/**
 * Converts between a map and the longitudes and latitudes of its own datum. proj4j gives the
 * formulas alone; the origin, unit and axes are applied here. Safe for any number of threads.
 */
final class MapProjection {
  /** The methods in which proj4j agrees with PROJ. It knows many more, and gets them wrong. */
  private static final Set<String> METHODS =
      Set.of(
          ("tmerc utm lcc aea omerc somerc cass stere sterea laea aeqd merc cea eqc sinu krovak nzmg"
                  + " moll robin mill gall crast eck1 eck2 eck4 eck5 eck6 qua_aut vandg wag4 wag5")
              .split(" "));

  private static final Map<String, ObjDoubleConsumer<Projection>> SETTERS =
      Map.of(
          "lat_0", Projection::setProjectionLatitudeDegrees,
          "lat_1", Projection::setProjectionLatitude1Degrees,
          "lat_2", Projection::setProjectionLatitude2Degrees,
          "lat_ts", Projection::setTrueScaleLatitudeDegrees,
          "k_0", Projection::setScaleFactor,
          "alpha", Projection::setAlphaDegrees,
          "gamma", Projection::setGammaDegrees,
          "no_uoff", (formulas, flag) -> formulas.setNoUoff(true));

  private static final Set<String> APPLIED_HERE = Set.of("lon_0", "x_0", "y_0");

  /** A position that does not come back within this is off the map, whatever the formulas say. */
  private static final double ROUND_TRIP_METRES = 1000;

  private final Projection formulas;
  private final double centralMeridian;
  private final Coordinate falseOrigin;
  private final Coordinate trueOrigin;
  private final double metresPerUnit;
  private final boolean swapsAxes;
  private final int sign;

  private MapProjection(ProjDefinition definition, Map<String, Double> parameters) {
    Spheroid figure = definition.projectedFigure();
    formulas = new Registry().getProjection(formulasFor(definition.method()));
    formulas.setEllipsoid(new Ellipsoid("", figure.equatorial(), figure.squaredEccentricity(), ""));
    SETTERS.forEach(
        (name, setter) ->
            Optional.ofNullable(parameters.get(name))
                .ifPresent(value -> setter.accept(formulas, value)));
    formulas.setLonCDegrees(0);
    formulas.initialize();
    centralMeridian = parameters.getOrDefault("lon_0", 0.0) + definition.primeMeridian();
    falseOrigin =
        new Coordinate(parameters.getOrDefault("x_0", 0.0), parameters.getOrDefault("y_0", 0.0));
    metresPerUnit = definition.metresPerUnit();
    swapsAxes = definition.axes().equals("swu");
    sign = definition.axes().equals("enu") ? 1 : -1;
    // proj4j misplaces the centre of a skewed oblique Mercator, and builds in New Zealand's.
    boolean isNewZealand = definition.method().equals("nzmg");
    if (isNewZealand) {
      formulas.setProjectionLongitude(0);
    }
    trueOrigin =
        isNewZealand || (definition.method().equals("omerc") && !definition.has("no_uoff"))
            ? apply(formulas::project, new Coordinate(0, definition.number("lat_0", 0)))
            : new Coordinate(0, 0);
  }

  /** Returns the projection, or nothing if it is not supported. */
  static Optional<MapProjection> of(ProjDefinition definition) {
    Map<String, Double> parameters = inTermsOfProj4j(definition);
    boolean supported =
        METHODS.contains(definition.method())
            && !isSpecialCase(definition)
            && Set.of("enu", "wsu", "swu").contains(definition.axes())
            && parameters.keySet().stream()
                .allMatch(name -> SETTERS.containsKey(name) || APPLIED_HERE.contains(name));
    try {
      return supported ? Optional.of(new MapProjection(definition, parameters)) : Optional.empty();
    } catch (Proj4jException senselessParameters) {
      return Optional.empty();
    }
  }

  /** Returns the longitude at the middle of the map, opposite to that along which it is cut. */
  double centralMeridian() {
    return centralMeridian;
  }

  /** Returns whether the whole world is laid flat, with the far meridian at both of its sides. */
  boolean isCut() {
    return apply(formulas::project, new Coordinate(-180, 0))
            .distance(apply(formulas::project, new Coordinate(180, 0)))
        > ROUND_TRIP_METRES;
  }

  /** Returns a position's longitude, from -180 to 180, and its latitude. */
  Coordinate toGlobe(Coordinate position) {
    double x = sign * (position.x * metresPerUnit - falseOrigin.x);
    double y = sign * (position.y * metresPerUnit - falseOrigin.y);
    Coordinate metres =
        new Coordinate((swapsAxes ? y : x) + trueOrigin.x, (swapsAxes ? x : y) + trueOrigin.y);
    Coordinate angles = apply(formulas::inverseProject, metres);
    if (!(Math.abs(angles.y) <= 90
        && apply(formulas::project, angles).distance(metres) < ROUND_TRIP_METRES)) {
      throw outside(position);
    }
    return new Coordinate(Math.IEEEremainder(angles.x + centralMeridian, 360), angles.y);
  }

  Coordinate toMap(Coordinate angles) {
    double longitude = Math.IEEEremainder(angles.x - centralMeridian, 360);
    Coordinate metres = apply(formulas::project, new Coordinate(longitude, angles.y));
    if (!metres.isValid()) {
      throw outside(angles);
    }
    double east = sign * (metres.x - trueOrigin.x);
    double north = sign * (metres.y - trueOrigin.y);
    return new Coordinate(
        ((swapsAxes ? north : east) + falseOrigin.x) / metresPerUnit,
        ((swapsAxes ? east : north) + falseOrigin.y) / metresPerUnit);
  }

  /** Returns NaN where the formula has no answer. Some keep intermediate results in fields. */
  private synchronized Coordinate apply(
      BiConsumer<ProjCoordinate, ProjCoordinate> formula, Coordinate from) {
    ProjCoordinate to = new ProjCoordinate();
    try {
      if (from.isValid()) {
        formula.accept(new ProjCoordinate(from.x, from.y), to);
        return new Coordinate(to.x, to.y);
      }
    } catch (Proj4jException | IllegalStateException offTheMap) {
      // The caller names the position as the user wrote it.
    }
    return new Coordinate(Double.NaN, Double.NaN);
  }

  /** Returns whether it is a form of a supported method that proj4j gets wrong. */
  private static boolean isSpecialCase(ProjDefinition definition) {
    return switch (definition.method()) {
      case "eqc" -> definition.number("lat_ts", 0) != 0 || definition.number("lat_0", 0) != 0;
      // Its constants are built in, and its inverse never ends if the rest do not fit them.
      case "krovak" ->
          Math.abs(definition.number("lat_0", 0) - 49.5) > 1e-9
              || definition.number("k_0", 0.9999) != 0.9999;
      case "sinu" -> definition.projectedFigure().squaredEccentricity() != 0;
      case "stere" -> definition.number("lat_0", 0) == 0;
      default -> false;
    };
  }

  private static String formulasFor(String method) {
    // The plain series are metres off a few degrees from the central meridian.
    return method.equals("utm") || method.equals("tmerc") ? "etmerc" : method;
  }

  /** Spells out the defaults that proj4j lacks, and rewrites the parameters that it ignores. */
  private static Map<String, Double> inTermsOfProj4j(ProjDefinition definition) {
    Map<String, Double> parameters = definition.parameters();
    parameters.putIfAbsent("lat_0", 0.0);
    switch (definition.method()) {
      case "utm" -> {
        parameters.put("lon_0", 6 * definition.number("zone", 0) - 183);
        parameters.put("k_0", 0.9996);
        parameters.put("x_0", 500_000.0);
        parameters.put("y_0", definition.has("south") ? 10_000_000.0 : 0);
        parameters.keySet().removeAll(Set.of("zone", "south"));
      }
      case "merc" -> {
        double parallel = definition.number("lat_ts", 0);
        if (parallel != 0) {
          parameters.put("k_0", definition.projectedFigure().parallelRatio(parallel));
        }
      }
      case "krovak" -> parameters.putIfAbsent("k_0", 0.9999);
      case "stere" -> parameters.putIfAbsent("lat_ts", 90.0);
      case "lcc" -> parameters.putIfAbsent("lat_2", definition.number("lat_1", 0));
      case "omerc" -> {
        parameters.put("lon_0", definition.number("lonc", 0));
        parameters.remove("lonc");
        parameters.putIfAbsent("gamma", definition.number("alpha", 0));
        parameters.put("no_uoff", 1.0);
      }
      default -> {}
    }
    return parameters;
  }

  private static InvalidInputException outside(Coordinate position) {
    return new InvalidInputException(
        "the position "
            + Decimals.text(position.x)
            + ", "
            + Decimals.text(position.y)
            + " is outside the projection's domain");
  }
}
