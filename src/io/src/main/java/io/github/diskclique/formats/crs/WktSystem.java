package io.github.diskclique.formats.crs;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The horizontal coordinate system within a text in WKT 1, Esri's form of it, or WKT 2. */
record WktSystem(WktNode node) {
  private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
  private static final String[] GEODETIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS"
  };
  private static final String[] LOCAL = {"LOCAL_CS", "ENGCRS", "ENGINEERINGCRS"};
  private static final double DEGREE = Math.PI / 180;
  private static final double PARIS_DEGREES = 2.33722917;

  /** Returns the first horizontal system, which may be part of a compound or bound one. */
  static Optional<WktSystem> within(WktNode node) {
    if (node.is(PROJECTED) || node.is(GEODETIC) || node.is(LOCAL)) {
      return Optional.of(new WktSystem(node));
    }
    return node.children().stream().flatMap(child -> within(child).stream()).findFirst();
  }

  String name() {
    return node.name().isBlank() ? "an unnamed system" : node.name();
  }

  /** Returns whether it is a plane with no place on the earth. */
  boolean isLocal() {
    return node.is(LOCAL);
  }

  /** Returns the system in PROJ's notation, or nothing if its projection is unknown. */
  Optional<ProjDefinition> definition() {
    if (node.is(PROJECTED)) {
      return ellipsoid()
          .flatMap(required -> WktProjection.translate(this))
          .map(words -> placed(words + word("to_meter", metresPerUnit())));
    }
    if (node.child("CS").filter(axes -> axes.name().equalsIgnoreCase("Cartesian")).isPresent()) {
      return Optional.of(placed("+proj=geocent"));
    }
    double degreesPerUnit = degrees(1, node.unit().orElse(DEGREE));
    return Optional.of(placed("+proj=longlat" + word("to_degree", degreesPerUnit)));
  }

  double metresPerUnit() {
    return Length.Unit.snap(
        node.unit().orElseThrow(() -> new InvalidInputException("its definition has no unit")));
  }

  /** Returns a parameter that is an angle, in degrees. */
  double degrees(WktNode parameter) {
    return degrees(
        parameter.number(1),
        parameter.unit().or(() -> node.first("GEOGCS").flatMap(WktNode::unit)).orElse(DEGREE));
  }

  /** Returns the direction of each axis, in lower case. */
  List<String> axisDirections() {
    return node.children().stream()
        .filter(child -> child.is("AXIS") && child.values().size() > 1)
        .map(axis -> WktNode.fold(axis.values().get(1)))
        .toList();
  }

  /** Adds the words for the ellipsoid, the datum and the prime meridian. */
  private ProjDefinition placed(String words) {
    Spheroid spheroid =
        ellipsoid()
            .map(
                figure ->
                    Spheroid.ofInverseFlattening(
                        figure.number(1) * figure.unit().orElse(1.0), figure.number(2)))
            .orElse(Spheroid.WGS84);
    double meridian = primeMeridian();
    return new ProjDefinition(
        words
            + word("a", spheroid.equatorial())
            + word("b", spheroid.polar())
            + (meridian == 0 ? "" : word("pm", meridian))
            + node.first("TOWGS84").map(WktSystem::shift).orElse("")
            + datumCode(spheroid).map(code -> " +datum_code=" + code).orElse(""));
  }

  private Optional<WktNode> ellipsoid() {
    return node.first("SPHEROID", "ELLIPSOID");
  }

  /** Returns the code of the datum, if it has one and is not modern. */
  private Optional<String> datumCode(Spheroid spheroid) {
    return node.first("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE")
        // The commonest by far, and not worth reading the table for.
        .filter(datum -> !datum.name().endsWith("WGS_1984"))
        .flatMap(datum -> CrsTables.datumNamed(datum.name(), spheroid))
        .filter(datum -> !datum.isModern())
        .map(GeodeticDatum::code);
  }

  private double primeMeridian() {
    // Paris is given in degrees by some programs and in grads by others, with no unit to tell.
    return node.first("PRIMEM", "PRIMEMERIDIAN")
        .map(
            meridian ->
                meridian.name().equalsIgnoreCase("Paris")
                    ? PARIS_DEGREES
                    : degrees(meridian.number(1), meridian.unit().orElse(DEGREE)))
        .orElse(0.0);
  }

  private static String shift(WktNode toWgs84) {
    return IntStream.range(0, toWgs84.values().size())
        .mapToObj(at -> Decimals.text(toWgs84.number(at)))
        .collect(joining(",", " +towgs84=", ""));
  }

  private static String word(String name, double value) {
    return " +" + name + "=" + Decimals.text(value);
  }

  /** Converts an angle, leaving it as written if its unit is a rounded degree. */
  private static double degrees(double angle, double radiansPerUnit) {
    return Math.abs(radiansPerUnit / DEGREE - 1) < 1e-6
        ? angle
        : Math.toDegrees(angle * radiansPerUnit);
  }
}
