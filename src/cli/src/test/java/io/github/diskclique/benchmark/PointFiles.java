package io.github.diskclique.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.diskclique.testing.DataSet;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorOutputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Points as the bytes of a file with the columns id, x and y. */
final class PointFiles {
  private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);
  private static final int PAGE_ROWS = 20_000;

  /** A column of 64-bit values. */
  private record Leaf(String name, Type type, IntToLongFunction bitsOfRow) {}

  private PointFiles() {}

  static byte[] csv(DataSet data) {
    StringBuilder text = new StringBuilder("id,x,y\n");
    for (int i = 0; i < data.size(); i++) {
      text.append(i).append(',').append(data.xs()[i]).append(',').append(data.ys()[i]).append('\n');
    }
    return text.toString().getBytes(US_ASCII);
  }

  /** Writes one row group of plain pages, with Snappy, which is what most writers choose. */
  static byte[] parquet(DataSet data) throws IOException {
    List<Leaf> leaves =
        List.of(
            new Leaf("id", Type.INT64, row -> row),
            new Leaf("x", Type.DOUBLE, row -> Double.doubleToLongBits(data.xs()[row])),
            new Leaf("y", Type.DOUBLE, row -> Double.doubleToLongBits(data.ys()[row])));
    List<SchemaElement> schema = new ArrayList<>();
    schema.add(new SchemaElement("schema").setNum_children(leaves.size()));
    List<ColumnChunk> chunks = new ArrayList<>();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(MAGIC);
    for (Leaf leaf : leaves) {
      schema.add(
          new SchemaElement(leaf.name)
              .setType(leaf.type)
              .setRepetition_type(FieldRepetitionType.REQUIRED));
      chunks.add(writeChunk(leaf, data.size(), file));
    }
    int footerStart = file.size();
    RowGroup group = new RowGroup(chunks, footerStart - MAGIC.length, data.size());
    Util.writeFileMetaData(new FileMetaData(1, schema, data.size(), List.of(group)), file);
    new DataOutputStream(file).writeInt(Integer.reverseBytes(file.size() - footerStart));
    file.write(MAGIC);
    return file.toByteArray();
  }

  private static ColumnChunk writeChunk(Leaf leaf, int rows, ByteArrayOutputStream file)
      throws IOException {
    int start = file.size();
    for (int first = 0; first < rows; first += PAGE_ROWS) {
      int count = Math.min(PAGE_ROWS, rows - first);
      ByteBuffer values = ByteBuffer.allocate(count * Long.BYTES);
      values.order(ByteOrder.LITTLE_ENDIAN);
      for (int row = first; row < first + count; row++) {
        values.putLong(leaf.bitsOfRow.applyAsLong(row));
      }
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream snappy = new SnappyCompressorOutputStream(packed, values.capacity())) {
        snappy.write(values.array());
      }
      Util.writePageHeader(
          new PageHeader(PageType.DATA_PAGE, values.capacity(), packed.size())
              .setData_page_header(
                  new DataPageHeader(count, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
          file);
      packed.writeTo(file);
    }
    return new ColumnChunk(start)
        .setMeta_data(
            new ColumnMetaData(
                leaf.type,
                List.of(Encoding.PLAIN),
                List.of(leaf.name),
                CompressionCodec.SNAPPY,
                rows,
                (long) rows * Long.BYTES,
                file.size() - start,
                start));
  }
}
