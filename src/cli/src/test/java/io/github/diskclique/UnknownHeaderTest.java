package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.InvalidIndexException.Reason;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A header with a sound checksum may still say what only a later release understands. */
class UnknownHeaderTest {
  private static final Path FORMAT_ONE =
      Path.of("src/core/src/test/resources/golden/v1/planar-steps.dcq");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"124, 7, layout 7", "160, 2, space 2"})
  void anUnknownLayoutOrSpaceIsRefusedInEitherVersion(int offset, int value, String named)
      throws IOException {
    for (Path index : List.of(FORMAT_ONE, sample())) {
      assertRefused(rewrite(index, header -> header.putInt(offset, value)), Reason.TOO_NEW, named);
    }
  }

  @Test
  void anUnknownSectionIsRefusedOnlyIfItIsRequired() throws IOException {
    Path index = sample();
    Consumer<ByteBuffer> rename = header -> header.put(entryOf("TABL", header), bytes("NEXT"));
    Path optional = rewrite(index, rename);
    CliqueIndex.verify(optional);
    assertThat(Sample.answers(CliqueIndex.open(optional)))
        .isEqualTo(Sample.answers(CliqueIndex.open(index)));

    Path required = rewrite(optional, header -> header.putInt(entryOf("NEXT", header) + 4, 1));
    assertRefused(required, Reason.TOO_NEW, "the section NEXT");
  }

  @ParameterizedTest
  @CsvSource({"8, 1000000", "8, -1", "12, 0", "12, 1000000"})
  void aSectionThatLacksItsBlocksIsDamage(int field, int value) throws IOException {
    Path path = rewrite(sample(), header -> header.putInt(entryOf("SITE", header) + field, value));
    assertRefused(path, Reason.DAMAGED, "out of range");
  }

  @Test
  void infoReportsTheVersionOfTheFile() throws IOException {
    assertThat(Cli.run("info", FORMAT_ONE).succeeds().out()).contains("format 1");
    assertThat(Cli.run("info", sample(), "--format", "json").succeeds().out())
        .contains("\"format_version\":2");
  }

  private Path sample() throws IOException {
    return Sample.planar(40, 1).write(folder.resolve("sample.dcq"), Layout.STEPS);
  }

  private static void assertRefused(Path path, Reason reason, String cause) {
    assertThatThrownBy(() -> CliqueIndex.verify(path))
        .isInstanceOfSatisfying(
            InvalidIndexException.class, e -> assertThat(e.reason()).isEqualTo(reason))
        .hasMessageContaining(cause);
    Cli.run("query", path).failsWith(4, cause);
  }

  private Path rewrite(Path index, Consumer<ByteBuffer> change) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(index)).order(ByteOrder.LITTLE_ENDIAN);
    change.accept(file);
    CRC32C crc = new CRC32C();
    crc.update(file.array(), 0, file.getInt(12) - 4);
    file.putInt(file.getInt(12) - 4, (int) crc.getValue());
    return Files.write(Files.createTempFile(folder, "changed", ".dcq"), file.array());
  }

  private static int entryOf(String tag, ByteBuffer file) {
    return StandardCharsets.ISO_8859_1.decode(file.duplicate()).toString().indexOf(tag, 164);
  }

  private static byte[] bytes(String tag) {
    return tag.getBytes(StandardCharsets.US_ASCII);
  }
}
