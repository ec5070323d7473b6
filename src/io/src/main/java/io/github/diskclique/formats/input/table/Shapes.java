package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Geometries;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Decodes the records of a .shp file, without their z and m. */
final class Shapes {
  private static final GeometryFactory FACTORY = Geometries.FACTORY;
  private static final int AFTER_TYPE = 4;
  private static final int AFTER_BOX = 36;
  private static final int POINT_BYTES = 16;

  /** Any number below this means "no data". */
  private static final double NO_DATA = -1e38;

  private Shapes() {}

  static Geometry decode(ByteBuffer shape) {
    try {
      int type = shape.getInt(0);
      return switch (type) {
        case 0 -> Geometries.none();
        case 1, 11, 21 -> point(positions(shape, AFTER_TYPE, 1)[0]);
        case 8, 18, 28 ->
            FACTORY.createMultiPointFromCoords(
                positions(shape, AFTER_BOX + 4, shape.getInt(AFTER_BOX)));
        case 3, 13, 23 ->
            FACTORY.buildGeometry(parts(shape).stream().map(Geometries::line).toList());
        case 5, 15, 25 -> polygons(parts(shape).stream().map(Geometries::ring).toList());
        default ->
            throw new InvalidInputException(
                "a shape of type " + type + " is neither points nor polygons");
      };
    } catch (IndexOutOfBoundsException e) {
      throw new InvalidInputException("the shape is damaged", e);
    }
  }

  private static Geometry point(Coordinate position) {
    return position.x >= NO_DATA || position.y >= NO_DATA
        ? FACTORY.createPoint(position)
        : Geometries.none();
  }

  private static Coordinate[] positions(ByteBuffer shape, long offset, int count) {
    Objects.checkFromIndexSize(offset, (long) count * POINT_BYTES, shape.limit());
    Coordinate[] positions = new Coordinate[count];
    for (int i = 0, at = (int) offset; i < count; i++, at += POINT_BYTES) {
      positions[i] = new Coordinate(shape.getDouble(at), shape.getDouble(at + Double.BYTES));
    }
    return positions;
  }

  private static List<Coordinate[]> parts(ByteBuffer shape) {
    int partCount = shape.getInt(AFTER_BOX);
    int starts = AFTER_BOX + 2 * Integer.BYTES;
    Coordinate[] all =
        positions(
            shape,
            starts + Integer.toUnsignedLong(partCount) * Integer.BYTES,
            shape.getInt(AFTER_BOX + Integer.BYTES));
    List<Coordinate[]> parts = new ArrayList<>();
    for (int part = 0; part < partCount; part++) {
      int start = shape.getInt(starts + part * Integer.BYTES);
      int end =
          part + 1 < partCount ? shape.getInt(starts + (part + 1) * Integer.BYTES) : all.length;
      Objects.checkFromToIndex(start, end, all.length);
      parts.add(Arrays.copyOfRange(all, start, end));
    }
    return parts;
  }

  /**
   * Shells run clockwise. A hole belongs to the smallest shell around it; without one it is a
   * shell.
   */
  static Geometry polygons(List<LinearRing> rings) {
    List<List<LinearRing>> polygons = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (LinearRing ring : rings) {
      if (Orientation.isCCWArea(ring.getCoordinates())) {
        holes.add(ring);
      } else {
        polygons.add(new ArrayList<>(List.of(ring)));
      }
    }
    for (LinearRing hole : holes) {
      polygons.stream()
          .filter(polygon -> surrounds(polygon.get(0), hole))
          .min(Comparator.comparingDouble(polygon -> Area.ofRing(polygon.get(0).getCoordinates())))
          .ifPresentOrElse(
              polygon -> polygon.add(hole), () -> polygons.add(new ArrayList<>(List.of(hole))));
    }
    return FACTORY.buildGeometry(polygons.stream().map(Geometries::polygon).toList());
  }

  /** A valid hole touches its shell at one vertex at most, so two vertices decide. */
  private static boolean surrounds(LinearRing shell, LinearRing hole) {
    return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
        && Stream.of(hole.getCoordinates())
            .distinct()
            .limit(2)
            .allMatch(vertex -> PointLocation.isInRing(vertex, shell.getCoordinates()));
  }
}
