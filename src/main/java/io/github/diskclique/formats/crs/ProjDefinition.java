package io.github.diskclique.formats.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.locationtech.proj4j.units.Units;

/** A coordinate system in PROJ's notation, such as {@code +proj=utm +zone=31 +datum=WGS84}. */
record ProjDefinition(String text) {
  /** The radius of Web Mercator's sphere. */
  static final double EARTH_RADIUS = 6_378_137;

  private static final Map<String, Optional<ProjDefinition>> BY_CODE = new ConcurrentHashMap<>();

  /** Looks a code such as {@code EPSG:2154} up in the tables that come with proj4j. */
  static Optional<ProjDefinition> ofCode(String code) {
    return BY_CODE.computeIfAbsent(code, ProjDefinition::lookUp);
  }

  private static Optional<ProjDefinition> lookUp(String code) {
    int colon = code.indexOf(':');
    String table = code.substring(0, colon).toLowerCase(Locale.ROOT);
    String key = "<" + code.substring(colon + 1) + ">";
    // The registry of proj4j tokenizes every entry on the way, and gives no definition to correct.
    InputStream entries =
        requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/nad/" + table));
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(entries, ISO_8859_1))) {
      return lines
          .lines()
          .filter(line -> line.startsWith(key))
          .findFirst()
          .map(line -> new ProjDefinition(corrected(line.substring(key.length()))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String corrected(String entry) {
    // proj4j takes a unit that it does not know for the metre.
    return entry.replace("<>", "").replace("+units=link", "+to_meter=0.201168").strip();
  }

  Optional<String> parameter(String name) {
    String prefix = "+" + name + "=";
    return Stream.of(text.split("\\s+"))
        .filter(word -> word.startsWith(prefix))
        .map(word -> word.substring(prefix.length()))
        .findFirst();
  }

  boolean is(String projection) {
    return parameter("proj").equals(Optional.of(projection));
  }

  boolean isWebMercator() {
    return is("merc")
        && number("a", 0) == EARTH_RADIUS
        && number("b", 0) == EARTH_RADIUS
        && metresPerUnit() == 1
        && Stream.of("lon_0", "lat_ts", "x_0", "y_0").allMatch(name -> number(name, 0) == 0);
  }

  /** Returns whether the datum can be tied to WGS84. NAD27 needs grids that proj4j lacks. */
  boolean hasKnownDatum() {
    return parameter("towgs84").isPresent()
        || parameter("datum").filter(datum -> !datum.equals("NAD27")).isPresent()
        || parameter("ellps").filter(Set.of("WGS84", "GRS80")::contains).isPresent();
  }

  /**
   * Returns the definition in terms that proj4j gets right, or nothing for the few projections in
   * which it is kilometres from PROJ.
   */
  Optional<String> forProj4j() {
    boolean skewedAtCentre =
        is("omerc")
            && !text.contains("+no_uoff")
            && Math.abs(number("alpha", 0) - number("gamma", number("alpha", 0))) > 1e-6;
    if (is("poly") || skewedAtCentre) {
      return Optional.empty();
    }
    String horizontal = text.replaceAll(" \\+(vunits|vto_meter|geoidgrids)=\\S+", "");
    double parallel = Math.toRadians(number("lat_ts", 0));
    if (!is("merc") || parallel == 0) {
      return Optional.of(horizontal);
    }
    // It ignores the standard parallel of a Mercator, so give the scale that this stands for.
    double squaredEccentricity =
        new CRSFactory()
            .createFromParameters(null, horizontal)
            .getProjection()
            .getEllipsoid()
            .getEccentricitySquared();
    double scale =
        Math.cos(parallel) / Math.sqrt(1 - squaredEccentricity * Math.pow(Math.sin(parallel), 2));
    return Optional.of(horizontal.replaceAll(" \\+(k|k_0|lat_ts)=\\S+", "") + " +k=" + scale);
  }

  double metresPerUnit() {
    double metres =
        parameter("units")
            .map(name -> Units.findUnits(name).value)
            .orElseGet(() -> number("to_meter", 1));
    return LengthUnit.snap(metres);
  }

  /** Returns the longitude from which longitudes are counted, in degrees east of Greenwich. */
  double primeMeridian() {
    ProjCoordinate greenwich = new ProjCoordinate(0, 0);
    parameter("pm").ifPresent(name -> PrimeMeridian.forName(name).toGreenwich(greenwich));
    return Math.toDegrees(greenwich.x);
  }

  double number(String name, double absent) {
    return parameter(name).map(Double::parseDouble).orElse(absent);
  }
}
