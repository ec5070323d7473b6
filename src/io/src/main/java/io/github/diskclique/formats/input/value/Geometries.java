package io.github.diskclique.formats.input.value;

import static io.github.diskclique.formats.input.value.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import io.github.diskclique.InvalidInputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Builds geometries from text and numbers. A fault is a {@link InvalidInputException}. */
public final class Geometries {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private static final String SRID = "(?:SRID=(\\d{1,9});\\s*+)?";
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)"
              + SRID
              + "((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\s*+(?:ZM|Z|M)?\\s*+(?:\\(|EMPTY)");
  private static final Pattern WKT_POINT =
      Pattern.compile("(?i)" + SRID + "POINT\\s*+\\(\\s*+([^\\s,()]++)\\s++([^\\s,()]++)\\s*+\\)");

  /** PostGIS writes four numbers for a vertex without the tag that JTS needs. */
  private static final Pattern UNTAGGED_ZM =
      Pattern.compile(
          "(?i)(POINT|LINESTRING|POLYGON)(?=[\\s(]++(?:[-+.\\d][^\\s,()]*+\\s++){3}[-+.\\d])");

  private Geometries() {}

  /** Returns the geometry of a row that has no position. */
  public static Geometry none() {
    return FACTORY.createPoint();
  }

  /** Returns the position of two numbers written as programs do. */
  public static Coordinate position(String x, String y) {
    return new Coordinate(ordinate(x), ordinate(y));
  }

  public static LineString line(Coordinate[] vertices) {
    if (vertices.length == 1) {
      throw new InvalidInputException("a line has only one vertex");
    }
    return FACTORY.createLineString(vertices);
  }

  public static LinearRing ring(Coordinate[] vertices) {
    try {
      return FACTORY.createLinearRing(vertices);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("a ring is not closed, or has too few vertices", e);
    }
  }

  /** Returns the polygon of a shell followed by its holes. */
  public static Polygon polygon(List<LinearRing> rings) {
    if (rings.size() > 1 && rings.get(0).isEmpty()) {
      throw new InvalidInputException("a polygon has holes but no shell");
    }
    return rings.isEmpty()
        ? FACTORY.createPolygon()
        : FACTORY.createPolygon(
            rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  /** Returns whether the text starts as a GeoJSON geometry does. */
  public static boolean isGeoJson(String text) {
    return text.startsWith("{") && text.contains("\"type\"") && text.contains("\"coordinates\"");
  }

  /** Returns whether the text starts as a geometry does in WKT, GeoJSON or hexadecimal WKB. */
  public static boolean isGeometry(String text) {
    return isSpeltOut(text) || Wkb.isHex(text);
  }

  /** Returns whether the text starts and ends as a geometry does. */
  public static boolean isWholeGeometry(String text) {
    return isSpeltOut(text)
        ? text.endsWith(")") || text.endsWith("}")
        : Wkb.isHex(text) && text.chars().skip(2).allMatch(HexFormat::isHexDigit);
  }

  /** Returns whether the text starts as a WKT or GeoJSON point or multipoint does. */
  public static boolean isPoints(String text) {
    return isSpeltOut(text) && text.toLowerCase(Locale.ROOT).contains("point");
  }

  /** Returns the system that PostGIS puts into GeoJSON or WKB, or before WKT as {@code SRID=n;}. */
  public static Optional<String> declaredSystem(String text) {
    if (text.startsWith("{")) {
      return text.contains("\"crs\"") ? geoJson(text).system() : Optional.empty();
    }
    Matcher wkt = WKT.matcher(text);
    String code = wkt.lookingAt() ? wkt.group(1) : Integer.toString(Wkb.sridOfHex(text));
    return code == null || code.equals("0") ? Optional.empty() : Optional.of("EPSG:" + code);
  }

  /** Reads WKT, a GeoJSON geometry or hexadecimal WKB. */
  public static Geometry parse(String text) {
    Matcher point = WKT_POINT.matcher(text);
    if (point.matches()) {
      return FACTORY.createPoint(position(point.group(2), point.group(3)));
    }
    if (Wkb.isHex(text)) {
      return Wkb.parseHex(text);
    }
    try {
      return text.startsWith("{") ? geoJson(text).geometry() : parseWkt(text);
    } catch (ParseException e) {
      throw new InvalidInputException("malformed WKT", e);
    }
  }

  /**
   * Returns what follows the bracket that closes a WKT geometry, which JTS would ignore. It also
   * refuses deep nesting, since JTS recurses without limit.
   */
  public static String afterWkt(String text) {
    for (int at = 0, depth = 0; at < text.length(); at++) {
      if (text.charAt(at) == '(') {
        InputLimit.NESTING.check(++depth);
      } else if (text.charAt(at) == ')' && --depth == 0) {
        return text.substring(at + 1);
      }
    }
    return "";
  }

  private static boolean isSpeltOut(String text) {
    return isGeoJson(text) || WKT.matcher(text).lookingAt();
  }

  private static GeoJsonShape geoJson(String text) {
    try (JsonParser parser = JsonTokens.parser(new StringReader(text))) {
      parser.nextToken();
      GeoJsonShape shape = GeoJsonShape.read(new JsonTokens(parser));
      if (parser.nextToken() != null) {
        throw new IOException("text follows the geometry");
      }
      return shape;
    } catch (IOException e) {
      throw new InvalidInputException("malformed GeoJSON", e);
    }
  }

  private static Geometry parseWkt(String text) throws ParseException {
    Matcher wkt = WKT.matcher(text);
    if (!wkt.lookingAt()) {
      throw new InvalidInputException("not WKT, GeoJSON, hexadecimal WKB or two numbers");
    }
    InputLimit.WKT_VERTICES.check(text.chars().filter(character -> character == ',').count() + 1);
    if (!afterWkt(text).isEmpty()) {
      throw new ParseException("text follows the geometry");
    }
    try {
      return new WKTReader(FACTORY)
          .read(UNTAGGED_ZM.matcher(text.substring(wkt.start(2))).replaceAll("$1 ZM"));
    } catch (AssertionFailedException | IllegalArgumentException e) {
      throw new ParseException(e);
    }
  }

  private static double ordinate(String text) {
    double value = DecimalMark.parsePlain(text);
    if (Double.isNaN(value)) {
      throw new InvalidInputException("the coordinate " + quote(text) + " is not a number");
    }
    return value;
  }
}
