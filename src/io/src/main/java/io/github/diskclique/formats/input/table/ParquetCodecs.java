package io.github.diskclique.formats.input.table;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.github.diskclique.formats.input.value.InputLimit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.brotli.dec.BrotliInputStream;
import org.xerial.snappy.Snappy;

/** Unpacks pages. Parquet's own factory would need Hadoop for it. */
final class ParquetCodecs implements CompressionCodecFactory {
  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        InputLimit.FEATURE_BYTES.check(size);
        if (codec == CompressionCodecName.UNCOMPRESSED || size == 0) {
          return page;
        }
        try (InputStream unpacked = unpacking(codec, page, size)) {
          // A byte too many brings the stream to its end, and to its own checksum.
          byte[] bytes = new byte[size + 1];
          if (unpacked.readNBytes(bytes, 0, size + 1) != size) {
            throw new IOException("a page is not of its stated size");
          }
          return BytesInput.from(bytes, 0, size);
        }
      }

      @Override
      public void decompress(ByteBuffer page, int packedSize, ByteBuffer output, int size) {
        throw new UnsupportedOperationException("pages are read on the heap");
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Parquet is only read");
  }

  @Override
  public void release() {}

  private static InputStream unpacking(CompressionCodecName codec, BytesInput page, int size)
      throws IOException {
    InputStream bytes = page.toInputStream();
    return switch (codec) {
      case SNAPPY -> snappy(bytes.readAllBytes(), size);
      case GZIP -> new GZIPInputStream(bytes);
      case ZSTD -> new ZstdInputStreamNoFinalizer(bytes);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(bytes);
      case LZ4 -> olderLz4(ByteBuffer.wrap(bytes.readAllBytes()), size);
      case BROTLI -> new BrotliInputStream(bytes);
      default -> throw ParquetTable.unsupported(codec + " compression");
    };
  }

  /** Unpacks nothing unless the two stated sizes agree, since either may be damaged. */
  private static InputStream snappy(byte[] page, int size) throws IOException {
    return Snappy.uncompressedLength(page) == size
        ? new ByteArrayInputStream(Snappy.uncompress(page))
        : InputStream.nullInputStream();
  }

  /**
   * Hadoop cuts a page into blocks, each after its size, and a block into chunks, each after its
   * packed size. Other writers put one bare chunk under the same codec.
   */
  private static InputStream olderLz4(ByteBuffer page, int size) throws IOException {
    ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
    // A bare chunk begins with a count of literals, which read so is a size of 256 MiB or more.
    if (page.remaining() < 2 * Integer.BYTES || Integer.toUnsignedLong(page.getInt(0)) > size) {
      return lz4(page, page.remaining());
    }
    while (page.hasRemaining()) {
      long end = Math.min(size, unpacked.size() + (long) page.getInt());
      while (unpacked.size() < end) {
        unpacked.write(lz4(page, page.getInt()).readNBytes(size));
      }
    }
    return new ByteArrayInputStream(unpacked.toByteArray());
  }

  private static InputStream lz4(ByteBuffer page, int length) {
    Objects.checkFromIndexSize(page.position(), length, page.limit());
    InputStream chunk =
        new ByteArrayInputStream(page.array(), page.arrayOffset() + page.position(), length);
    page.position(page.position() + length);
    return new BlockLZ4CompressorInputStream(chunk);
  }
}
