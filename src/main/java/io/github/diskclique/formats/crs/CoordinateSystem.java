package io.github.diskclique.formats.crs;

import io.github.diskclique.Space;
import io.github.diskclique.internal.work.BadInputException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The system that an input's coordinates are in, and the {@link Space} that they are read into. */
public final class CoordinateSystem {
  public static final CoordinateSystem PLANAR =
      new CoordinateSystem("planar", Space.PLANAR, null, null);
  public static final CoordinateSystem WGS84 =
      new CoordinateSystem("wgs84", Space.WGS84, null, null);

  private static final CoordinateSystem WEB_MERCATOR =
      new CoordinateSystem(
          "Web Mercator converted to wgs84", Space.WGS84, CoordinateSystem::fromWebMercator, null);

  /** EPSG:n, and the URNs and URLs that OGC formats write for it. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:urn:[\\w-]+:def:crs:|https?://[\\w./]+/def/crs/)?(EPSG|ESRI)[:/](?:[\\d.]*[:/])?(\\d{1,9})");

  private static final Set<String> WEB_MERCATOR_CODES =
      Set.of("3857", "3785", "900913", "102100", "102113");

  private final String name;
  private final Space space;
  private final @Nullable UnaryOperator<Coordinate> conversion;
  private final @Nullable String warning;

  private CoordinateSystem(
      String name,
      Space space,
      @Nullable UnaryOperator<Coordinate> conversion,
      @Nullable String warning) {
    this.name = name;
    this.space = space;
    this.conversion = conversion;
    this.warning = warning;
  }

  /**
   * Reads {@code planar}, {@code wgs84}, a code such as {@code EPSG:2154}, or a definition in WKT.
   *
   * @throws IllegalArgumentException if the system is unknown, or is neither a map nor the globe
   */
  public static CoordinateSystem parse(String text) {
    String name = text.strip();
    String upper = name.toUpperCase(Locale.ROOT);
    if (upper.equals("PLANAR")) {
      return PLANAR;
    }
    if (upper.equals("WGS84") || upper.matches("[\\w:./]*CRS:?(84H?|83|27)")) {
      return WGS84;
    }
    if (name.contains("[")) {
      return ofWkt(WktNode.parse(name));
    }
    if (!CODE.matcher(name).matches()) {
      throw new BadInputException("a coordinate system is planar, wgs84 or EPSG:n");
    }
    return ofCode(name)
        .orElseThrow(() -> new BadInputException(name + " is not a known coordinate system"));
  }

  /** Returns whether the text is a code such as {@code EPSG:2154} whose definition is at hand. */
  public static boolean isKnownCode(String text) {
    return text.equals("EPSG:4326")
        || (CODE.matcher(text).matches() && definitionOf(text).isPresent());
  }

  /** Returns the space in which distances are measured. */
  public Space space() {
    return space;
  }

  /** Returns whether coordinates are written in degrees of longitude and latitude. */
  public boolean isInDegrees() {
    return space.isGeographic() && conversion == null;
  }

  /** Returns a position of this system in the coordinates of {@link #space}. */
  public Coordinate toSpace(Coordinate position) {
    return conversion == null ? position : conversion.apply(position);
  }

  /** Returns what a user should know before trusting positions on a map. */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns the definition behind what {@link Space#crs} holds. */
  static Optional<ProjDefinition> definitionOf(String crs) {
    Matcher code = CODE.matcher(crs);
    if (code.matches()) {
      return ProjDefinition.ofCode(code.group(1) + ":" + code.group(2));
    }
    return crs.startsWith("+proj=") ? Optional.of(new ProjDefinition(crs)) : Optional.empty();
  }

  private static Optional<CoordinateSystem> ofCode(String text) {
    Matcher parts = CODE.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    if (parts.group(2).equals("4326")) {
      return Optional.of(WGS84);
    }
    if (WEB_MERCATOR_CODES.contains(parts.group(2))) {
      return Optional.of(WEB_MERCATOR);
    }
    String code = parts.group(1).toUpperCase(Locale.ROOT) + ":" + parts.group(2);
    return ProjDefinition.ofCode(code).map(definition -> of(code, code, definition));
  }

  private static CoordinateSystem ofWkt(WktNode text) {
    // The first of these is the horizontal part of a compound or bound system.
    WktNode system =
        text.first(
                "PROJCS",
                "PROJCRS",
                "PROJECTEDCRS",
                "GEOGCS",
                "GEOGCRS",
                "GEOGRAPHICCRS",
                "GEODCRS",
                "LOCAL_CS",
                "ENGCRS")
            .orElseThrow(() -> neitherMapNorGlobe(text.name()));
    return system.code().flatMap(CoordinateSystem::ofCode).orElseGet(() -> ofUncoded(system));
  }

  private static CoordinateSystem ofUncoded(WktNode system) {
    String name = system.name().isBlank() ? "an unnamed system" : system.name();
    if (system.is("LOCAL_CS", "ENGCRS")) {
      return PLANAR;
    }
    if (system.is("PROJCS", "PROJCRS", "PROJECTEDCRS")) {
      WktProjection projection = new WktProjection(system);
      return projection
          .definition()
          .map(definition -> of(name, definition.text(), definition))
          .orElseGet(
              () ->
                  new CoordinateSystem(
                      name, Space.projected(name, projection.metresPerUnit()), null, null));
    }
    if (system.child("CS").filter(axes -> axes.name().equalsIgnoreCase("Cartesian")).isPresent()) {
      throw neitherMapNorGlobe(name);
    }
    return geographic(
        name,
        system.unit().map(unit -> WktProjection.degrees(1, unit)).orElse(1.0),
        WktProjection.primeMeridian(system));
  }

  /** Returns a system that is called {@code name}, and that an index keeps as {@code stored}. */
  private static CoordinateSystem of(String name, String stored, ProjDefinition definition) {
    if (definition.is("geocent")) {
      throw neitherMapNorGlobe(name);
    }
    if (definition.isWebMercator()) {
      return WEB_MERCATOR;
    }
    if (definition.is("longlat")) {
      // The table has no angular units. The systems on the meridian of Paris are in grads.
      boolean inGrads = definition.parameter("pm").equals(Optional.of("paris"));
      return geographic(name, inGrads ? 0.9 : 1, definition.primeMeridian());
    }
    Space space = Space.projected(stored, definition.metresPerUnit());
    String warning =
        definition.hasKnownDatum()
            ? null
            : "the datum of "
                + name
                + " cannot be tied to WGS84: distances are right, but longitudes and latitudes may be off by hundreds of metres";
    return new CoordinateSystem(name, space, null, warning);
  }

  private static CoordinateSystem geographic(
      String name, double degreesPerUnit, double primeMeridian) {
    if (degreesPerUnit == 1 && primeMeridian == 0) {
      return new CoordinateSystem(name + " read as wgs84", Space.WGS84, null, null);
    }
    UnaryOperator<Coordinate> conversion =
        position ->
            new Coordinate(
                position.x * degreesPerUnit + primeMeridian, position.y * degreesPerUnit);
    return new CoordinateSystem(name + " converted to wgs84", Space.WGS84, conversion, null);
  }

  private static IllegalArgumentException neitherMapNorGlobe(String name) {
    return new BadInputException(name + " is neither a map projection nor longitude and latitude");
  }

  private static Coordinate fromWebMercator(Coordinate position) {
    double longitude = Math.toDegrees(position.x / ProjDefinition.EARTH_RADIUS);
    double latitude =
        Math.toDegrees(StrictMath.atan(StrictMath.sinh(position.y / ProjDefinition.EARTH_RADIUS)));
    // The map's western edge, rounded to the centimetre, lies just beyond -180.
    return new Coordinate(longitude < -180 && longitude > -180.000001 ? -180 : longitude, latitude);
  }
}
