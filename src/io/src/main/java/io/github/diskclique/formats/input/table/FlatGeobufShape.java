package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.Wkb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wololo.flatgeobuf.generated.GeometryType;

/**
 * Decodes the geometry of one FlatGeobuf feature. The library's own decoder lacks collections, and
 * allocates whatever a length asks for. Damage shows as an IndexOutOfBoundsException.
 */
final class FlatGeobufShape {
  private static final GeometryFactory FACTORY = Geometries.FACTORY;

  /** Parts may share bytes, so their sizes are summed and held to the feature's. */
  private long bytesLeft;

  FlatGeobufShape(int featureBytes) {
    bytesLeft = featureBytes;
  }

  Geometry decode(
      org.wololo.flatgeobuf.generated.@Nullable Geometry stored, int declared, int depth) {
    InputLimits.checkNesting(depth);
    if (stored == null || (stored.xyLength() == 0 && stored.partsLength() == 0)) {
      return Geometries.none();
    }
    spend(stored.xyLength(), Double.BYTES);
    spend(stored.endsLength(), Integer.BYTES);
    spend(stored.partsLength(), Integer.BYTES);
    int type = declared == GeometryType.Unknown ? stored.type() : declared;
    if (stored.partsLength() > 0
        && (type == GeometryType.MultiPolygon || type == GeometryType.GeometryCollection)) {
      int partType =
          type == GeometryType.MultiPolygon ? GeometryType.Polygon : GeometryType.Unknown;
      List<Geometry> parts = new ArrayList<>();
      for (int part = 0; part < stored.partsLength(); part++) {
        parts.add(decode(stored.parts(part), partType, depth + 1));
      }
      return FACTORY.buildGeometry(parts);
    }
    Coordinate[] all = new Coordinate[stored.xyLength() / 2];
    Arrays.setAll(all, i -> new Coordinate(stored.xy(2 * i), stored.xy(2 * i + 1)));
    List<Coordinate[]> runs = new ArrayList<>();
    for (int run = 0, start = 0; start < all.length; run++) {
      int end = run < stored.endsLength() ? (int) stored.ends(run) : all.length;
      Objects.checkFromToIndex(start, end, all.length);
      runs.add(Arrays.copyOfRange(all, start, end));
      start = end;
    }
    return switch (type) {
      case GeometryType.Point -> FACTORY.createPoint(all[0]);
      case GeometryType.MultiPoint -> FACTORY.createMultiPointFromCoords(all);
      case GeometryType.LineString, GeometryType.MultiLineString ->
          FACTORY.buildGeometry(runs.stream().map(Geometries::line).toList());
      case GeometryType.Polygon, GeometryType.MultiPolygon ->
          Geometries.polygon(runs.stream().map(Geometries::ring).toList());
      default -> throw new InvalidInputException(Wkb.CURVES);
    };
  }

  private void spend(int count, int bytesEach) {
    long bytes = Integer.toUnsignedLong(count) * bytesEach;
    Objects.checkFromIndexSize(0, bytes, bytesLeft);
    bytesLeft -= bytes;
  }
}
