package io.github.diskclique.formats.input.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.PackedRTree;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** The features of a FlatGeobuf file, in the order in which they are stored. */
final class FlatGeobufTable implements Table {
  private static final int MAGIC_BYTES = 8;

  private final InputStream in;
  private final Header header;
  private final int[] columnTypes;
  private final Schema schema;
  private final long declaredCount;
  private long number;

  private FlatGeobufTable(InputStream in) throws IOException {
    this.in = in;
    in.skipNBytes(MAGIC_BYTES);
    header = Header.getRootAsHeader(readSized());
    InputLimits.checkColumns(header.columnsLength());
    columnTypes =
        IntStream.range(0, header.columnsLength())
            .map(column -> header.columns(column).type())
            .toArray();
    List<String> names =
        IntStream.range(0, columnTypes.length)
            .mapToObj(column -> requireNonNull(header.columns(column).name()))
            .toList();
    Crs crs = header.crs();
    schema =
        new Schema(
            "feature",
            Schema.Naming.DECLARED,
            names,
            true,
            crs == null
                ? null
                : Schema.crsOf(requireNonNullElse(crs.org(), "EPSG"), crs.code(), crs.wkt()));
    declaredCount = header.featuresCount();
    if (header.indexNodeSize() > 0 && declaredCount > 0) {
      in.skipNBytes(PackedRTree.calcSize(Math.toIntExact(declaredCount), header.indexNodeSize()));
    }
  }

  static Table open(Source source) throws IOException {
    return Opener.owning(
        source.open(), in -> Damage.guard("header", () -> new FlatGeobufTable(in)));
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    in.mark(1);
    if (in.read() < 0) {
      // A count of 0 means that the writer did not know it.
      if (declaredCount != 0 && number != declaredCount) {
        throw new IOException(
            "the file is truncated or damaged: it has "
                + number
                + " of its "
                + declaredCount
                + " features");
      }
      return null;
    }
    in.reset();
    ByteBuffer bytes = readSized();
    return Damage.guard(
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

  private ByteBuffer readSized() throws IOException {
    return Damage.read(in, Integer.toUnsignedLong(Damage.read(in, Integer.BYTES).getInt()));
  }

  private @Nullable Object[] cells(Feature feature) {
    @Nullable Object[] cells = new Object[columnTypes.length];
    if (feature.propertiesLength() > 0) {
      ByteBuffer values = feature.propertiesAsByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      while (values.remaining() >= Character.BYTES) {
        int column = values.getChar();
        cells[column] = value(values, columnTypes[column]);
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
      default -> TextReader.decode(sized(values));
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
      return new FlatGeobufShape(featureBytes).decode(feature.geometry(), header.geometryType(), 0);
    } catch (IndexOutOfBoundsException e) {
      throw new BadInputException("the geometry is damaged", e);
    }
  }
}
