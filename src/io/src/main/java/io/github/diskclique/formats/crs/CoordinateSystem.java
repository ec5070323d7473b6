package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Decimals;
import java.math.BigDecimal;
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
  public static final CoordinateSystem PLANAR = plane("planar", Space.PLANAR);
  public static final CoordinateSystem WGS84 =
      new CoordinateSystem("wgs84", Space.WGS84, null, GeodeticDatum.WGS84);

  private static final CoordinateSystem WEB_MERCATOR =
      new CoordinateSystem(
          "Web Mercator converted to wgs84",
          Space.WGS84,
          CoordinateSystem::fromWebMercator,
          GeodeticDatum.WGS84);

  /** EPSG:n, and the URNs and URLs that OGC formats write for it. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:urn:[\\w-]+:def:crs:|https?://[\\w./]+/def/crs/)?(EPSG|ESRI)[:/](?:[\\d.]*[:/])?(\\d{1,9})");

  /** A compound system as a URN, as a URL, and as EPSG:n+m. One group is its horizontal part. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?i)urn:[\\w-]+:def:crs,crs:([^,]+),.*|https?://[\\w./]+/crs-compound\\?1=([^&]+)&.*|(\\w+:\\d+)\\+[\\w:]+");

  private static final Set<String> WEB_MERCATOR_CODES =
      Set.of("3857", "3785", "900913", "102100", "102113");

  private static final String CONSEQUENCE =
      ": distances are right, but longitudes and latitudes may be off by hundreds of metres";

  private final String name;
  private final Space space;
  private final @Nullable UnaryOperator<Coordinate> conversion;
  private final @Nullable GeodeticDatum datum;

  private CoordinateSystem(
      String name,
      Space space,
      @Nullable UnaryOperator<Coordinate> conversion,
      @Nullable GeodeticDatum datum) {
    this.name = name;
    this.space = space;
    this.conversion = conversion;
    this.datum = datum;
  }

  /**
   * Reads {@code planar}, {@code wgs84}, a code such as {@code EPSG:2154}, or a definition in WKT.
   *
   * @throws InvalidInputException if the system is unknown, or is neither a map nor the globe
   */
  public static CoordinateSystem parse(String text) {
    String name = horizontalPart(text.strip());
    String upper = name.toUpperCase(Locale.ROOT);
    if (upper.equals("PLANAR")) {
      return PLANAR;
    }
    if (upper.equals("WGS84") || upper.matches("[\\w:./]*CRS:?(84H?|83)")) {
      return WGS84;
    }
    if (upper.matches("[\\w:./]*CRS:?27")) {
      return parse("EPSG:4267");
    }
    if (name.contains("[")) {
      return ofWkt(WktNode.parse(name));
    }
    if (!CODE.matcher(name).matches()) {
      throw new InvalidInputException("a coordinate system is planar, wgs84 or EPSG:n");
    }
    return ofCode(name)
        .orElseThrow(() -> new InvalidInputException(name + " is not a known coordinate system"));
  }

  /** Returns whether the text is a code such as {@code EPSG:2154} whose definition is at hand. */
  public static boolean isKnownCode(String text) {
    return text.equals("EPSG:4326") || lookUp(text).isPresent();
  }

  /** Returns the space in which distances are measured. */
  public Space space() {
    return space;
  }

  /** Returns whether coordinates are written in degrees of longitude and latitude. */
  public boolean isInDegrees() {
    return space.isGeographic() && conversion == null;
  }

  /** Returns the system of positions that are in a space already. */
  public static CoordinateSystem of(Space space) {
    return new CoordinateSystem(
        space.toString(), space, null, LonLatTransform.datumOf(space).orElse(null));
  }

  /** Returns a position of this system in the coordinates of {@link #space}. */
  public Coordinate toSpace(Coordinate position) {
    return conversion == null ? position : conversion.apply(position);
  }

  /**
   * Returns the system of numbers that are in this one once multiplied, as decimals, by a factor.
   */
  public CoordinateSystem scaledBy(@Nullable BigDecimal factor) {
    return factor == null
        ? this
        : new CoordinateSystem(
            name,
            space,
            at ->
                toSpace(new Coordinate(Decimals.times(at.x, factor), Decimals.times(at.y, factor))),
            datum);
  }

  /** Returns whether the positions of both can be mixed. One datum has many spellings. */
  public boolean sharesSpaceWith(CoordinateSystem other) {
    return (space.isGeographic() && other.space.isGeographic())
        ? datum().orElseThrow().isSameAs(other.datum().orElseThrow())
        : space.equals(other.space);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns the datum, which a system of unknown place lacks. */
  Optional<GeodeticDatum> datum() {
    return Optional.ofNullable(datum);
  }

  static String looseDatum(String subject) {
    return subject + " cannot be tied to WGS84 within a few metres" + CONSEQUENCE;
  }

  /** Returns the definition that a space holds or names, if it is one that can be read. */
  static Optional<ProjDefinition> definitionOf(Space space) {
    String crs = space.crs().orElse("");
    try {
      return crs.startsWith("+proj=") ? Optional.of(new ProjDefinition(crs)) : lookUp(crs);
    } catch (InvalidInputException anApplicationsOwnText) {
      return Optional.empty();
    }
  }

  private static String horizontalPart(String name) {
    Matcher compound = COMPOUND.matcher(name);
    return compound.matches() ? compound.replaceFirst("$1$2$3") : name;
  }

  private static Optional<ProjDefinition> lookUp(String code) {
    Matcher parts = CODE.matcher(code);
    if (!parts.matches()) {
      return Optional.empty();
    }
    // Esri uses EPSG's numbers beside its own.
    Optional<ProjDefinition> esri =
        parts.group(1).equalsIgnoreCase("ESRI")
            ? CrsTables.system("ESRI:" + parts.group(2))
            : Optional.empty();
    return esri.or(() -> CrsTables.system("EPSG:" + parts.group(2)));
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
    return lookUp(code).map(definition -> of(code, code, definition));
  }

  private static CoordinateSystem ofWkt(WktNode text) {
    WktSystem system = WktSystem.within(text).orElseThrow(() -> neitherMapNorGlobe(text.name()));
    String name = system.name();
    return system
        .node()
        .code()
        .flatMap(CoordinateSystem::ofCode)
        .or(() -> system.isLocal() ? Optional.of(PLANAR) : Optional.empty())
        .or(() -> system.definition().map(definition -> of(name, definition.text(), definition)))
        .orElseGet(() -> plane(name, projected(name, system.metresPerUnit())));
  }

  /** Returns a system that is called {@code name}, and that an index keeps as {@code stored}. */
  private static CoordinateSystem of(String name, String stored, ProjDefinition definition) {
    if (definition.method().equals("geocent")) {
      throw neitherMapNorGlobe(name);
    }
    if (definition.isWebMercator()) {
      return WEB_MERCATOR;
    }
    return definition.method().equals("longlat")
        ? geographic(name, stored, definition)
        : new CoordinateSystem(
            name, projected(stored, definition.metresPerUnit()), null, definition.datum());
  }

  private static CoordinateSystem geographic(
      String name, String stored, ProjDefinition definition) {
    double degreesPerUnit = definition.number("to_degree", 1);
    double primeMeridian = definition.primeMeridian();
    GeodeticDatum datum = definition.datum();
    if (degreesPerUnit == 1 && primeMeridian == 0) {
      return datum.isModern()
          ? new CoordinateSystem(name + " read as wgs84", Space.WGS84, null, datum)
          : new CoordinateSystem(name, Space.geographic(stored), null, datum);
    }
    UnaryOperator<Coordinate> conversion =
        position ->
            new Coordinate(
                position.x * degreesPerUnit + primeMeridian, position.y * degreesPerUnit);
    String fromGreenwich = definition.text().replaceAll(" \\+(pm|to_degree)=\\S+", "");
    Space space = datum.isModern() ? Space.WGS84 : Space.geographic(fromGreenwich);
    return new CoordinateSystem(
        name + " converted to degrees from Greenwich", space, conversion, datum);
  }

  private static CoordinateSystem plane(String name, Space space) {
    return new CoordinateSystem(name, space, null, null);
  }

  private static Space projected(String stored, double metresPerUnit) {
    try {
      return Space.projected(stored, metresPerUnit);
    } catch (IllegalArgumentException refusedNameOrUnit) {
      throw new InvalidInputException(
          String.valueOf(refusedNameOrUnit.getMessage()), refusedNameOrUnit);
    }
  }

  private static InvalidInputException neitherMapNorGlobe(String name) {
    return new InvalidInputException(
        name + " is neither a map projection nor longitude and latitude");
  }

  private static Coordinate fromWebMercator(Coordinate position) {
    double radius = Spheroid.WGS84.equatorial();
    double longitude = Math.toDegrees(position.x / radius);
    double latitude = Math.toDegrees(StrictMath.atan(StrictMath.sinh(position.y / radius)));
    // The map's western edge, rounded to the centimetre, lies just beyond -180.
    return new Coordinate(longitude < -180 && longitude > -180.000001 ? -180 : longitude, latitude);
  }
}
