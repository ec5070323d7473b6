package io.github.diskclique.formats.input.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** A Parquet file's footer, and the way from it to each column of each row group. */
final class ParquetFile {
  private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);
  private static final int TAIL_BYTES = Integer.BYTES + 4;

  /** A call into a library that decodes. */
  @FunctionalInterface
  interface Decoding<T> {
    T run() throws IOException;
  }

  private final FileChannel channel;
  private final FileMetaData footer;
  private final List<ParquetColumn> columns;

  ParquetFile(FileChannel channel) throws IOException {
    this.channel = channel;
    long end = channel.size() - TAIL_BYTES;
    byte[] tail = range(Math.max(end, MAGIC.length), TAIL_BYTES).readAllBytes();
    if (tail.length < TAIL_BYTES
        || !Arrays.equals(tail, Integer.BYTES, TAIL_BYTES, MAGIC, 0, MAGIC.length)) {
      throw new EOFException();
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    check(length > 0 && length <= end);
    InputStream bytes = new BufferedInputStream(range(end - length, length));
    footer = decode("Parquet footer", () -> Util.readFileMetaData(bytes, length));
    columns = ParquetColumn.leavesOf(footer.getSchema());
    check(groups().stream().allMatch(this::isWhole));
    // Some writers leave the total at 0.
    long rows = groups().stream().mapToLong(RowGroup::getNum_rows).sum();
    check(footer.getNum_rows() == rows || footer.getNum_rows() == 0);
  }

  /** Reports as damage whichever exception the library meets it with. */
  static <T> T decode(String part, Decoding<T> call) throws IOException {
    try {
      return call.run();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new IOException("the " + part + " is damaged", e);
    }
  }

  static IOException unsupported(String feature) {
    return new IOException(
        "this Parquet file has "
            + feature
            + ", which is not supported; write it again with the default settings");
  }

  List<ParquetColumn> columns() {
    return columns;
  }

  List<RowGroup> groups() {
    return footer.getRow_groups();
  }

  Optional<String> metadata(String key) {
    return Optional.ofNullable(footer.getKey_value_metadata()).stream()
        .flatMap(List::stream)
        .filter(entry -> entry.getKey().equals(key))
        .findFirst()
        .map(KeyValue::getValue);
  }

  ColumnCursor cursor(RowGroup group, ParquetColumn column, UnaryOperator<Object> conversion)
      throws IOException {
    ColumnChunk chunk = group.getColumns().get(column.index());
    if (chunk.isSetCrypto_metadata()) {
      throw unsupported("encrypted columns");
    }
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw new IOException("this is a summary of other Parquet files; name those");
    }
    check(chunk.isSetMeta_data() && chunk.getMeta_data().getType() == column.element().getType());
    ColumnMetaData about = chunk.getMeta_data();
    // Writers with no dictionary leave its offset out, or give 0.
    long start =
        about.getDictionary_page_offset() > 0
            ? Math.min(about.getDictionary_page_offset(), about.getData_page_offset())
            : about.getData_page_offset();
    check(start >= 0 && start <= channel.size());
    // Not the chunk's own length, which old writers got wrong. Its count of entries ends it.
    ChunkPages pages = new ChunkPages(range(start, channel.size() - start), about.getCodec());
    return new ColumnCursor(column, pages, about.getNum_values(), conversion);
  }

  private boolean isWhole(RowGroup group) {
    return group.getNum_rows() >= 0 && group.getColumnsSize() == columns.size();
  }

  private static void check(boolean isSound) throws IOException {
    if (!isSound) {
      throw new IOException("the Parquet footer is damaged");
    }
  }

  /** Returns a stream with a position of its own, as the columns are read side by side. */
  private InputStream range(long start, long length) {
    return new BoundedSeekableByteChannelInputStream(start, length, channel);
  }
}
