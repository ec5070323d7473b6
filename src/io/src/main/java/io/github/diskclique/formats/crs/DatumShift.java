package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * A Helmert transformation from a datum to WGS84.
 *
 * @param accuracy its stated error in metres
 * @param area where it holds; the east edge is past 180 if it crosses the antimeridian
 * @param parameters three translations, three rotations and a scale, as in PROJ's {@code +towgs84}
 */
record DatumShift(double accuracy, Envelope area, double[] parameters) {
  private static final int PARAMETERS = 7;

  /** Reads the accuracy, the west, south, east and north edges, and the parameters. */
  static DatumShift ofTable(double[] row) {
    double east = row[3] < row[1] ? row[3] + 360 : row[3];
    return new DatumShift(
        row[0], new Envelope(row[1], east, row[2], row[4]), Arrays.copyOfRange(row, 5, row.length));
  }

  /** Returns a shift that a file declares, which is taken at its word. */
  static DatumShift declared(double[] parameters) {
    if (parameters.length != 3 && parameters.length != PARAMETERS) {
      throw new InvalidInputException("its shift to WGS84 has neither three numbers nor seven");
    }
    return new DatumShift(
        0, new Envelope(-180, 180, -90, 90), Arrays.copyOf(parameters, PARAMETERS));
  }

  /** Returns how many degrees a position lies outside the area. */
  double distanceTo(Coordinate position) {
    double longitude = position.x + 360 * Math.rint((area.centre().x - position.x) / 360);
    return area.distance(new Envelope(longitude, longitude, position.y, position.y));
  }

  Coordinate toWgs84(Spheroid local, Coordinate position) {
    ProjCoordinate point = geocentric(local, position);
    helmert().transformFromGeocentricToWgs84(point);
    return geodetic(Spheroid.WGS84, point);
  }

  Coordinate fromWgs84(Spheroid local, Coordinate position) {
    ProjCoordinate point = geocentric(Spheroid.WGS84, position);
    helmert().transformToGeocentricFromWgs84(point);
    return geodetic(local, point);
  }

  private Datum helmert() {
    // The constructor converts the array's units in place.
    return new Datum("", parameters.clone(), null, Ellipsoid.WGS84, "");
  }

  private static ProjCoordinate geocentric(Spheroid spheroid, Coordinate position) {
    ProjCoordinate point =
        new ProjCoordinate(Math.toRadians(position.x), Math.toRadians(position.y), 0);
    spheroid.geocentric().convertGeodeticToGeocentric(point);
    return point;
  }

  private static Coordinate geodetic(Spheroid spheroid, ProjCoordinate point) {
    spheroid.geocentric().convertGeocentricToGeodetic(point);
    return new Coordinate(Math.toDegrees(point.x), Math.toDegrees(point.y));
  }
}
