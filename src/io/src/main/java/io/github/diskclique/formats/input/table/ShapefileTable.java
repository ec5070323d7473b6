package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** An ESRI Shapefile: shapes from the .shp file, with the .dbf and .prj files beside it. */
final class ShapefileTable implements Table {
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int MAX_PRJ_CHARS = 1 << 16;

  private static final GeometryFactory FACTORY = Geometries.FACTORY;
  private static final int AFTER_TYPE = 4;
  private static final int AFTER_BOX = 36;
  private static final int POINT_BYTES = 16;

  /** Any number below this means "no data". */
  private static final double NO_DATA = -1e38;

  private final TempFiles files;
  private final InputStream shapes;
  private final @Nullable DbaseFile attributes;
  private final Schema schema;
  private long remainingBytes;
  private long number;

  private ShapefileTable(Source source, TempFiles files) throws IOException {
    this.files = files;
    shapes = files.keep(source.open());
    remainingBytes = bytesAt(Source.readExactly(shapes, HEADER_BYTES), 24) - HEADER_BYTES;
    Optional<Source> table = source.sibling(".dbf");
    attributes =
        table.isEmpty() ? null : files.keep(DbaseFile.open(table.get().with(source.options())));
    Optional<Source> system = source.sibling(".prj");
    String crs = system.isEmpty() ? "" : system.get().start(MAX_PRJ_CHARS).strip();
    schema =
        new Schema(
            "feature",
            Schema.Naming.DECLARED,
            attributes == null ? List.of() : attributes.names(),
            true,
            crs.isEmpty() ? null : crs);
  }

  static Table open(Source source) throws IOException {
    return Opener.owning(new TempFiles(), files -> new ShapefileTable(source, files));
  }

  static Charset charset(Source source) throws IOException {
    try (TempFiles files = new TempFiles()) {
      DbaseFile attributes = new ShapefileTable(source, files).attributes;
      return attributes == null ? UTF_8 : attributes.charset();
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (remainingBytes > 0) {
      long length = bytesAt(Source.readExactly(shapes, RECORD_HEADER_BYTES), 4);
      remainingBytes -= RECORD_HEADER_BYTES + length;
      number++;
      if (remainingBytes < 0) {
        throw new IOException("feature " + number + " runs past the end of the file");
      }
      ByteBuffer shape = Source.readExactly(shapes, length);
      if (attributes != null && !attributes.hasNext()) {
        throw new IOException("its .dbf file has fewer records than there are shapes");
      }
      @Nullable Object[] cells = attributes == null ? new Object[0] : attributes.next();
      if (cells != null) {
        return new Row(number, cells, () -> decode(shape));
      }
    }
    if (attributes != null && attributes.hasNext()) {
      throw new IOException("its .dbf file has more records than there are shapes");
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  /** Lengths are big-endian counts of 16-bit words. */
  private static long bytesAt(ByteBuffer header, int offset) {
    return 2 * Integer.toUnsignedLong(Integer.reverseBytes(header.getInt(offset)));
  }

  /** Decodes a record of a .shp file, without its z and m. */
  private static Geometry decode(ByteBuffer shape) {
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
