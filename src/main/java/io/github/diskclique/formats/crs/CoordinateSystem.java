package io.github.diskclique.formats.crs;

import io.github.diskclique.Space;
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
  private static final double EARTH_RADIUS = 6_378_137;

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
    if (upper.equals("WGS84")
        || upper.equals("EPSG:4326")
        || upper.matches(".*CRS:?8[34]H?|.*CRS:?27")) {
      return WGS84;
    }
    Matcher code = CODE.matcher(upper);
    if (code.matches()) {
      return ofCode(code.group(1), code.group(2))
          .orElseThrow(
              () -> new IllegalArgumentException(name + " is not a known coordinate system"));
    }
    throw new IllegalArgumentException("a coordinate system is planar, wgs84 or EPSG:n");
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

  private static Optional<CoordinateSystem> ofCode(String authority, String number) {
    if (WEB_MERCATOR_CODES.contains(number)) {
      return Optional.of(WEB_MERCATOR);
    }
    String code = authority + ":" + number;
    return ProjDefinition.ofCode(code).map(definition -> of(code, definition));
  }

  private static CoordinateSystem of(String code, ProjDefinition definition) {
    if (definition.is("geocent")) {
      throw new IllegalArgumentException(
          code + " is geocentric, and neither a map nor longitude and latitude");
    }
    if (definition.is("longlat")) {
      return new CoordinateSystem(code + " read as wgs84", Space.WGS84, null, null);
    }
    return new CoordinateSystem(
        code, Space.projected(code, definition.metresPerUnit()), null, null);
  }

  private static Coordinate fromWebMercator(Coordinate position) {
    double longitude = Math.toDegrees(position.x / EARTH_RADIUS);
    double latitude = Math.toDegrees(StrictMath.atan(StrictMath.sinh(position.y / EARTH_RADIUS)));
    // The map's western edge, rounded to the centimetre, lies just beyond -180.
    return new Coordinate(longitude < -180 && longitude > -180.000001 ? -180 : longitude, latitude);
  }
}
