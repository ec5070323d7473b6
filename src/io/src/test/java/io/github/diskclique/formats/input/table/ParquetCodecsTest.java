package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages spelt out byte by byte, in forms that Arrow does not write. */
class ParquetCodecsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "40 61626364",
        "00000004 00000005 40 61626364",
        "00000004 00000003 20 6162 00000003 20 6364",
        "00000001 00000002 10 61 00000003 00000004 30 626364"
      })
  void olderLz4IsReadBareOrInHadoopsBlocks(String page) throws IOException {
    assertThat(unpack(CompressionCodecName.LZ4, HexFormat.of().parseHex(page.replace(" ", "")), 4))
        .isEqualTo("abcd");
  }

  @Test
  void aSnappyCopyMayReachBackToTheStartOfItsPage() throws IOException {
    String literal = "abcd" + "-".repeat(69_996);
    HexFormat hex = HexFormat.of();
    // The size 70,004; 70,000 literal bytes; and four bytes from 70,000 back.
    ByteBuffer page =
        ByteBuffer.allocate(70_012)
            .put(hex.parseHex("f4a204" + "f86f1101"))
            .put(literal.getBytes(US_ASCII))
            .put(hex.parseHex("0f70110100"));

    assertThat(unpack(CompressionCodecName.SNAPPY, page.array(), 70_004))
        .isEqualTo(literal + "abcd");
  }

  private static String unpack(CompressionCodecName codec, byte[] page, int size)
      throws IOException {
    BytesInput bytes =
        new ParquetCodecs().getDecompressor(codec).decompress(BytesInput.from(page), size);
    return new String(bytes.toInputStream().readAllBytes(), US_ASCII);
  }
}
