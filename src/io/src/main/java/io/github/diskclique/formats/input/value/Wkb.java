package io.github.diskclique.formats.input.value;

import io.github.diskclique.InvalidInputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads well-known binary, in ISO's form and in PostGIS's extended one. */
public final class Wkb {
  /** The refusal of the kinds of geometry that JTS lacks. */
  public static final String CURVES =
      "curves and surfaces are not read; ogr2ogr -nlt CONVERT_TO_LINEAR straightens curves";

  private Wkb() {}

  /**
   * Returns the geometry. Its SRID is the one that the bytes declare, or else 0.
   *
   * @throws InvalidInputException if the bytes are no geometry, or one with curves
   */
  public static Geometry read(byte[] bytes) {
    try {
      return new WKBReader(Geometries.FACTORY).read(bytes);
    } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
      // JTS follows nested collections to any depth, and has no exception of its own for a curve.
      boolean isCurve = String.valueOf(e.getMessage()).matches("Unknown WKB type ([89]|1[0-7])");
      throw new InvalidInputException(isCurve ? CURVES : "the geometry is malformed", e);
    }
  }
}
