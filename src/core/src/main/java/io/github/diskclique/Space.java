package io.github.diskclique;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What coordinates mean, and so how distance is measured. Immutable. */
public final class Space {
  /** A plane of unknown place and unit. Distances are exact on the numbers as typed. */
  public static final Space PLANAR = new Space(false, "", 0);

  /** Longitude (x) and latitude (y) in degrees. Distances are geodesics in metres. */
  public static final Space WGS84 = new Space(true, "EPSG:4326", 1);

  private static final int MAX_CRS_LENGTH = 16_384;

  // Degrees and Web Mercator, the two that are most often taken for planes.
  private static final Set<String> NOT_PLANES =
      Set.of("WGS84", "EPSG:4326", "OGC:CRS84", "EPSG:3857", "EPSG:900913");

  private final boolean geographic;
  private final String crs;
  private final double metresPerUnit;

  private Space(boolean geographic, String crs, double metresPerUnit) {
    this.geographic = geographic;
    this.crs = crs;
    this.metresPerUnit = metresPerUnit;
  }

  /**
   * Returns a projected system: a plane whose coordinates and distances are in its own unit.
   *
   * @param crs the system's code, such as {@code EPSG:2263}, or else its definition
   * @param metresPerUnit the length of its unit
   */
  public static Space projected(String crs, double metresPerUnit) {
    checkName(crs);
    if (NOT_PLANES.contains(crs.strip().toUpperCase(Locale.ROOT))) {
      throw new InvalidInputException(
          crs + " does not measure ground distance; use Space.WGS84 with longitude and latitude");
    }
    if (!(metresPerUnit > 0 && Double.isFinite(metresPerUnit))) {
      throw new InvalidInputException("a unit's length must be positive: " + metresPerUnit);
    }
    return new Space(false, crs, metresPerUnit);
  }

  /**
   * Returns longitude and latitude on another datum than WGS84. Distances are measured as on {@link
   * #WGS84}; the name lets other data be shifted to match.
   *
   * @param crs the system's code, such as {@code EPSG:4277}, or else its definition
   */
  public static Space geographic(String crs) {
    checkName(crs);
    return crs.equals(WGS84.crs) ? WGS84 : new Space(true, crs, 1);
  }

  private static void checkName(String crs) {
    if (Objects.requireNonNull(crs, "crs").isBlank() || crs.length() > MAX_CRS_LENGTH) {
      throw new InvalidInputException(
          "a coordinate system's name must have 1 to " + MAX_CRS_LENGTH + " characters");
    }
  }

  /** Returns whether coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Returns the coordinate system's code or definition, if it is known. */
  public Optional<String> crs() {
    return crs.isEmpty() ? Optional.empty() : Optional.of(crs);
  }

  /** Returns the length of the unit in which distances are given, if it is known. */
  public OptionalDouble metresPerUnit() {
    return crs.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(metresPerUnit);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Space that
        && geographic == that.geographic
        && crs.equals(that.crs)
        && Double.compare(metresPerUnit, that.metresPerUnit) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(geographic, crs, metresPerUnit);
  }

  /** Returns {@code planar}, {@code wgs84}, or the system's name. */
  @Override
  public String toString() {
    return equals(WGS84) ? "wgs84" : crs().orElse("planar");
  }
}
