package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An ESRI Shapefile: shapes from the .shp file, with the .dbf and .prj files beside it. */
final class ShapefileTable implements Table {
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int MAX_PRJ_CHARS = 1 << 16;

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
        return new Row(number, cells, () -> Shapes.decode(shape));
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
}
