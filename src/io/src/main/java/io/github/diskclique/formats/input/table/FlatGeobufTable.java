package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Wkb;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wololo.flatgeobuf.PackedRTree;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;
import org.wololo.flatgeobuf.generated.Header;

/** The features of a FlatGeobuf file, in the order in which they are stored. */
final class FlatGeobufTable implements Table {
  private static final int MAGIC_BYTES = 8;

  private final InputStream in;
  private final About about;
  private final Schema schema;
  private long number;

  /** What the header says. A count of 0 means that the writer did not know it. */
  private record About(
      List<String> names,
      int[] types,
      int geometryType,
      String authority,
      int code,
      @Nullable String definition,
      long count,
      long indexBytes) {
    static About of(Header header) {
      InputLimit.COLUMNS.check(header.columnsLength());
      List<Column> columns =
          IntStream.range(0, header.columnsLength()).mapToObj(header::columns).toList();
      Optional<Crs> crs = Optional.ofNullable(header.crs());
      long count = header.featuresCount();
      return new About(
          columns.stream().map(column -> requireNonNullElse(column.name(), "")).toList(),
          columns.stream().mapToInt(Column::type).toArray(),
          header.geometryType(),
          crs.map(Crs::org).orElse("EPSG"),
          crs.map(Crs::code).orElse(0),
          crs.map(Crs::wkt).orElse(null),
          count,
          count > 0 && header.indexNodeSize() > 0
              ? PackedRTree.calcSize(Math.toIntExact(count), Math.max(header.indexNodeSize(), 2))
              : 0);
    }
  }

  private FlatGeobufTable(InputStream in) throws IOException {
    this.in = in;
    in.skipNBytes(MAGIC_BYTES);
    ByteBuffer bytes = readSized();
    about = decoded("header", () -> About.of(Header.getRootAsHeader(bytes)));
    String crs = Schema.crsOf(about.authority, about.code, about.definition);
    schema = new Schema("feature", Schema.Naming.DECLARED, about.names, true, crs);
    in.skipNBytes(about.indexBytes);
  }

  static Table open(Source source) throws IOException {
    return Opener.owning(source.open(), FlatGeobufTable::new);
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    in.mark(1);
    if (in.read() < 0) {
      if (about.count != 0 && number != about.count) {
        throw new IOException(
            "the file is truncated or damaged: it has "
                + number
                + " of its "
                + about.count
                + " features");
      }
      return null;
    }
    in.reset();
    ByteBuffer bytes = readSized();
    return decoded(
        "feature numbered " + ++number,
        () -> {
          Feature feature = Feature.getRootAsFeature(bytes);
          return new Row(number, cells(feature), () -> geometry(feature, bytes.limit()));
        });
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** FlatBuffers checks nothing, so damage shows as a byte buffer's own exceptions. */
  private static <T> T decoded(String part, Supplier<T> reading) throws IOException {
    try {
      return reading.get();
    } catch (LimitExceededException e) {
      throw e;
    } catch (IndexOutOfBoundsException
        | BufferUnderflowException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new IOException("the " + part + " is damaged", e);
    }
  }

  private ByteBuffer readSized() throws IOException {
    return Source.readExactly(
        in, Integer.toUnsignedLong(Source.readExactly(in, Integer.BYTES).getInt()));
  }

  private @Nullable Object[] cells(Feature feature) {
    @Nullable Object[] cells = new Object[about.types.length];
    if (feature.propertiesLength() > 0) {
      ByteBuffer values = feature.propertiesAsByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      while (values.remaining() >= Character.BYTES) {
        int column = values.getChar();
        cells[column] = value(values, about.types[column]);
      }
    }
    return cells;
  }

  private static @Nullable Object value(ByteBuffer values, int type) {
    return switch (type) {
      case ColumnType.Bool -> new Literal(Boolean.toString(values.get() != 0));
      case ColumnType.Byte -> whole(values.get());
      case ColumnType.UByte -> whole(Byte.toUnsignedLong(values.get()));
      case ColumnType.Short -> whole(values.getShort());
      case ColumnType.UShort -> whole(Short.toUnsignedLong(values.getShort()));
      case ColumnType.Int -> whole(values.getInt());
      case ColumnType.UInt -> whole(Integer.toUnsignedLong(values.getInt()));
      case ColumnType.Long -> whole(values.getLong());
      case ColumnType.ULong -> new Literal(Long.toUnsignedString(values.getLong()));
      case ColumnType.Float -> Literal.ofFloat(values.getFloat());
      case ColumnType.Double -> Literal.of(values.getDouble());
      case ColumnType.Binary -> {
        sized(values);
        yield null;
      }
      default -> UTF_8.decode(sized(values)).toString();
    };
  }

  private static ByteBuffer sized(ByteBuffer values) {
    int length = values.getInt();
    ByteBuffer value = values.slice(values.position(), length);
    values.position(values.position() + length);
    return value;
  }

  private static Literal whole(long value) {
    return new Literal(Long.toString(value));
  }

  private Geometry geometry(Feature feature, int featureBytes) {
    try {
      return new Shape(featureBytes).decode(feature.geometry(), about.geometryType, 0);
    } catch (IndexOutOfBoundsException e) {
      throw new InvalidInputException("the geometry is damaged", e);
    }
  }

  /**
   * Decodes the geometry of one FlatGeobuf feature. The library's own decoder lacks collections,
   * and allocates whatever a length asks for. Damage shows as an IndexOutOfBoundsException.
   */
  private static final class Shape {
    private static final GeometryFactory FACTORY = Geometries.FACTORY;

    /** Parts may share bytes, so their sizes are summed and held to the feature's. */
    private long bytesLeft;

    Shape(int featureBytes) {
      bytesLeft = featureBytes;
    }

    Geometry decode(
        org.wololo.flatgeobuf.generated.@Nullable Geometry stored, int declared, int depth) {
      InputLimit.NESTING.check(depth);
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
}
