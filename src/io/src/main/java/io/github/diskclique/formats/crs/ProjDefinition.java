package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.locationtech.proj4j.units.Units;

/**
 * A coordinate system in PROJ's notation, such as {@code +proj=utm +zone=31 +datum=WGS84}. Three
 * words are our own: {@code +datum_code} names a datum of {@link CrsTables}, {@code +spherical}
 * projects as if the ellipsoid were a sphere, and {@code +to_degree} is the size of an angle's
 * unit.
 */
final class ProjDefinition {
  /** The words that are not parameters of the projection. */
  private static final Set<String> SURROUNDINGS =
      Set.of(
          ("proj datum datum_code towgs84 nadgrids ellps a b rf R R_A spherical pm axis units shape"
                  + " to_meter vunits vto_meter geoidgrids no_defs wktext type")
              .split(" "));

  /** The datums that PROJ has names for, which older indexes hold. */
  private static final Map<String, String> NAMED_DATUMS =
      Map.of(
          "WGS84", "EPSG:6326",
          "NAD83", "EPSG:6269",
          "NAD27", "EPSG:6267",
          "GGRS87", "EPSG:6121",
          "potsdam", "EPSG:6314",
          "carthage", "EPSG:6223",
          "hermannskogel", "EPSG:6312",
          "ire65", "EPSG:6299",
          "nzgd49", "EPSG:6272",
          "OSGB36", "EPSG:6277");

  /** Programs round parameters in the eleventh digit or later. */
  private static final double SAME_PARAMETER = 1e-10;

  private final String text;
  private final Map<String, String> words = new LinkedHashMap<>();
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final GeodeticDatum datum;
  private final Spheroid projectedFigure;
  private final double metresPerUnit;
  private final double primeMeridian;

  /** Reads a definition, or throws a {@link InvalidInputException}. */
  ProjDefinition(String text) {
    this.text = text;
    for (String word : text.split("\\s*\\+(?=[a-zA-Z])", -1)) {
      String[] parts = word.strip().split("=", 2);
      words.put(parts[0].equals("k") ? "k_0" : parts[0], parts.length > 1 ? parts[1] : "");
    }
    words.remove("");
    words.forEach(
        (name, value) -> {
          if (!SURROUNDINGS.contains(name)) {
            parameters.put(name, value.isEmpty() ? 1 : parse(value));
          }
        });
    datum = findDatum();
    projectedFigure = findProjectedFigure();
    metresPerUnit = findMetresPerUnit();
    primeMeridian = findPrimeMeridian();
  }

  /** Reads numbers with commas between. */
  static double[] numbers(String list) {
    return Stream.of(list.split(",")).mapToDouble(ProjDefinition::parse).toArray();
  }

  String text() {
    return text;
  }

  /** Returns PROJ's name for the projection. */
  String method() {
    return words.getOrDefault("proj", "");
  }

  boolean has(String name) {
    return words.containsKey(name);
  }

  double number(String name, double absent) {
    return word(name).map(ProjDefinition::parse).orElse(absent);
  }

  /** Returns the directions of x and y, as two of the letters e, n, s and w and then one more. */
  String axes() {
    return words.getOrDefault("axis", "enu");
  }

  /** Returns the projection's own parameters in a new map. One with no value, a flag, has 1. */
  Map<String, Double> parameters() {
    return new LinkedHashMap<>(parameters);
  }

  boolean isWebMercator() {
    return method().equals("merc")
        && projectedFigure().equals(Spheroid.sphere(Spheroid.WGS84.equatorial()))
        && metresPerUnit() == 1
        && number("k_0", 1) == 1
        && Stream.of("lon_0", "lat_ts", "x_0", "y_0").allMatch(name -> number(name, 0) == 0);
  }

  /** Returns whether the two have one projection with the same parameters, whatever the datum. */
  boolean isSameMapAs(ProjDefinition other) {
    return method().equals(other.method())
        && !method().equals("unknown")
        && axes().equals(other.axes())
        && isClose(metresPerUnit(), other.metresPerUnit())
        && isClose(primeMeridian(), other.primeMeridian())
        && projectedFigure().isCloseTo(other.projectedFigure())
        && hasParametersOf(other)
        && other.hasParametersOf(this);
  }

  GeodeticDatum datum() {
    return datum;
  }

  /** Returns the figure that the projection's formulas take. */
  Spheroid projectedFigure() {
    return projectedFigure;
  }

  double metresPerUnit() {
    return metresPerUnit;
  }

  /** Returns the longitude from which longitudes are counted, in degrees east of Greenwich. */
  double primeMeridian() {
    return primeMeridian;
  }

  private GeodeticDatum findDatum() {
    GeodeticDatum known =
        word("datum_code")
            .or(() -> word("datum").map(NAMED_DATUMS::get))
            .flatMap(CrsTables::datum)
            .orElseGet(() -> new GeodeticDatum(null, spheroid(), List.of()));
    return word("towgs84")
        .map(shift -> List.of(DatumShift.declared(numbers(shift))))
        .map(shifts -> new GeodeticDatum(known.code(), known.spheroid(), shifts))
        .orElse(known);
  }

  private Spheroid findProjectedFigure() {
    Spheroid figure = has("a") || has("b") ? spheroid() : datum.spheroid();
    if (has("R_A")) {
      return figure.authalic();
    }
    return has("spherical") ? Spheroid.sphere(figure.equatorial()) : figure;
  }

  private double findMetresPerUnit() {
    return Length.Unit.snap(
        word("units")
            .map(name -> Units.findUnits(name).value)
            .orElseGet(() -> number("to_meter", 1)));
  }

  private double findPrimeMeridian() {
    if (word("pm").filter(name -> name.matches("[a-z]+")).isEmpty()) {
      return number("pm", 0);
    }
    ProjCoordinate greenwich = new ProjCoordinate(0, 0);
    PrimeMeridian.forName(words.get("pm")).toGreenwich(greenwich);
    return Math.toDegrees(greenwich.x);
  }

  private Spheroid spheroid() {
    if (has("ellps")) {
      return word("ellps")
          .map(new Registry()::getEllipsoid)
          .map(known -> new Spheroid(known.getA(), known.getB()))
          .orElseThrow(() -> new InvalidInputException("its ellipsoid is unknown"));
    }
    double radius = number("a", number("R", Double.NaN));
    if (!(radius > 0)) {
      throw new InvalidInputException("its definition has no ellipsoid");
    }
    return has("b")
        ? new Spheroid(radius, number("b", radius))
        : Spheroid.ofInverseFlattening(radius, number("rf", 0));
  }

  private boolean hasParametersOf(ProjDefinition other) {
    Map<String, Double> own = parameters();
    own.putIfAbsent("k_0", 1.0);
    return other.parameters().entrySet().stream()
        .allMatch(theirs -> isClose(theirs.getValue(), own.getOrDefault(theirs.getKey(), 0.0)));
  }

  private Optional<String> word(String name) {
    return Optional.ofNullable(words.get(name));
  }

  private static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= SAME_PARAMETER * Math.abs(one);
  }

  private static double parse(String number) {
    return WktNode.finite(number)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "its definition has " + number + " in place of a number"));
  }
}
