package io.github.diskclique.formats.input;

import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.InputRequest.Axes;
import io.github.diskclique.formats.input.table.Row;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** Reads the points of a row's own geometry, or of one that was found in a cell. */
final class GeometryReader implements PositionReader {
  private static final double HALF_TURN = 180;

  private final CoordinateSystem system;
  private final boolean isSwapped;
  private final boolean centroids;

  GeometryReader(CoordinateSystem system, InputRequest request) {
    this.system = system;
    this.isSwapped = request.axes == Axes.YX;
    this.centroids = request.centroids;
  }

  @Override
  public List<Integer> columns() {
    return List.of();
  }

  @Override
  public List<Coordinate> read(Row row, DecimalMarks marks) {
    return points(row.geometry());
  }

  /** Returns the points of a geometry, which this may change. */
  List<Coordinate> points(Geometry geometry) {
    if (geometry.isEmpty()) {
      return List.of();
    }
    if (geometry.getDimension() > 0) {
      if (!centroids) {
        throw new InvalidInputException(
            "a "
                + geometry.getGeometryType()
                + " is not a point; PointFile.centroids takes its centroid");
      }
      return List.of(point(centroid(geometry), isSwapped));
    }
    List<Coordinate> points = new ArrayList<>(1);
    for (Coordinate written : geometry.getCoordinates()) {
      points.add(point(written, isSwapped));
    }
    return points;
  }

  /** Converts and checks a position, whose numbers may be in the order y, x. */
  Coordinate point(Coordinate written, boolean swap) {
    Coordinate point = system.toSpace(swap ? new Coordinate(written.y, written.x) : written);
    try {
      Disk.checkPosition(system.space(), point.x, point.y);
      return point;
    } catch (InvalidInputException e) {
      throw PositionReader.advising(
          e, system, point, "; try PointFile.axes " + (swap ? "xy" : "yx"));
    }
  }

  /** A shape on both sides of the antimeridian is first put together on one. */
  private Coordinate centroid(Geometry geometry) {
    int axis = isSwapped ? Coordinate.Y : Coordinate.X;
    double eastmostInWest = Double.NEGATIVE_INFINITY;
    double westmostInEast = Double.POSITIVE_INFINITY;
    for (Coordinate vertex : geometry.getCoordinates()) {
      Disk.checkPosition(Space.PLANAR, vertex.x, vertex.y);
      double longitude = vertex.getOrdinate(axis);
      eastmostInWest = longitude < 0 ? Math.max(eastmostInWest, longitude) : eastmostInWest;
      westmostInEast = longitude < 0 ? westmostInEast : Math.min(westmostInEast, longitude);
    }
    double gap = westmostInEast - eastmostInWest;
    if (system.isInDegrees() && Double.isFinite(gap) && gap > HALF_TURN) {
      geometry.apply(
          (CoordinateFilter)
              vertex -> {
                double longitude = vertex.getOrdinate(axis);
                vertex.setOrdinate(axis, longitude < 0 ? longitude + 2 * HALF_TURN : longitude);
              });
    }
    return Centroid.getCentroid(geometry);
  }
}
