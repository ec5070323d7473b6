package io.github.diskclique.formats.input.parquet;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.github.diskclique.LimitExceededException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.brotli.dec.BrotliInputStream;

/** The pages of one column in one row group, read and unpacked one at a time. */
final class ChunkPages {
  /** Writers aim for 1 MiB, and DuckDB for up to 100. */
  static final int MAX_PAGE_BYTES = 128 << 20;

  private static final int SNAPPY_WINDOW = 1 << 16;

  /**
   * A page's header and content.
   *
   * @param levels the levels of a page of version 2, which come apart; otherwise empty
   */
  record Page(PageHeader header, ByteBuffer levels, ByteBuffer body) {}

  private final InputStream in;
  private final CompressionCodec codec;

  ChunkPages(InputStream chunk, CompressionCodec codec) throws IOException {
    if (codec == CompressionCodec.LZO || codec == CompressionCodec.LZ4) {
      throw ParquetFile.unsupported("Hadoop's " + codec + " compression");
    }
    this.in = new BufferedInputStream(chunk);
    this.codec = codec;
  }

  Page next() throws IOException {
    PageHeader header = ParquetFile.decode("header of a page", () -> Util.readPageHeader(in));
    int size = header.getCompressed_page_size();
    PageBytes.require(size >= 0 && header.getUncompressed_page_size() >= 0);
    if (Math.max(size, header.getUncompressed_page_size()) > MAX_PAGE_BYTES) {
      throw new LimitExceededException(
          "past the limit of " + MAX_PAGE_BYTES + " bytes in a Parquet page");
    }
    byte[] stored = in.readNBytes(size);
    PageBytes.require(stored.length == size);
    checkSum(header, stored);
    ByteBuffer rest = ByteBuffer.wrap(stored);
    DataPageHeaderV2 second = header.getData_page_header_v2();
    ByteBuffer levels =
        PageBytes.take(
            rest,
            second == null
                ? 0
                : (long) second.getRepetition_levels_byte_length()
                    + second.getDefinition_levels_byte_length());
    boolean isPacked =
        codec != CompressionCodec.UNCOMPRESSED
            && rest.hasRemaining()
            && (second == null || second.isIs_compressed());
    int length = header.getUncompressed_page_size() - levels.limit();
    ByteBuffer body = isPacked ? unpack(stored, levels.limit(), length) : rest;
    PageBytes.require(body.remaining() == length);
    return new Page(header, levels, body.slice().order(ByteOrder.LITTLE_ENDIAN));
  }

  private static void checkSum(PageHeader header, byte[] stored) throws IOException {
    if (header.isSetCrc()) {
      CRC32 sum = new CRC32();
      sum.update(stored);
      if ((int) sum.getValue() != header.getCrc()) {
        throw new IOException("a page is damaged: it does not match its checksum");
      }
    }
  }

  /** Asks for a byte too many, so that the stream comes to its end and to its own checksum. */
  private ByteBuffer unpack(byte[] stored, int start, int length) throws IOException {
    InputStream bytes = new ByteArrayInputStream(stored, start, stored.length - start);
    return ParquetFile.decode(
        "compressed data of a page",
        () -> {
          try (InputStream unpacked = unpacking(bytes)) {
            return ByteBuffer.wrap(unpacked.readNBytes(length + 1));
          }
        });
  }

  private InputStream unpacking(InputStream bytes) throws IOException {
    return switch (codec) {
      case SNAPPY -> new SnappyCompressorInputStream(bytes, SNAPPY_WINDOW);
      case GZIP -> new GZIPInputStream(bytes);
      case ZSTD -> new ZstdInputStreamNoFinalizer(bytes);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(bytes);
      case BROTLI -> new BrotliInputStream(bytes);
      case UNCOMPRESSED, LZO, LZ4 -> throw new AssertionError(codec);
    };
  }
}
