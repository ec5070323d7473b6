package io.github.diskclique.formats.input.table;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.github.diskclique.formats.input.value.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.brotli.dec.BrotliInputStream;

/** Unpacks pages. Parquet's own factory would need Hadoop for it. */
final class ParquetCodecs implements CompressionCodecFactory {
  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        InputLimits.checkFeatureBytes(size);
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
      // A copy may reach back to the start of the page.
      case SNAPPY -> new SnappyCompressorInputStream(bytes, size);
      case GZIP -> new GZIPInputStream(bytes);
      case ZSTD -> new ZstdInputStreamNoFinalizer(bytes);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(bytes);
      case BROTLI -> new BrotliInputStream(bytes);
      default -> throw ParquetTable.unsupported(codec + " compression");
    };
  }
}
