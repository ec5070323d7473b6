package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.crs.CoordinateSystemTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** Whatever is done to a file, reading ends in points or in one clear line. */
class DamagedInputTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 30);
  private static final byte[] TELLING_BYTES = "\"',;\t \n\r{}[]<>/:.-e09\0\177".getBytes(US_ASCII);

  @TempDir Path folder;

  static Stream<Sample> closedFormats() throws IOException {
    return Sample.formats().stream().filter(Sample::showsTruncation);
  }

  @ParameterizedTest
  @MethodSource("closedFormats")
  void aTruncatedFileIsAnError(Sample sample) throws IOException {
    int size = sample.bytes().length;
    for (int length = size - 1; length > 0; length -= length > size - 10 ? 1 : 1 + size / 25) {
      assertRefused(
          Files.write(folder.resolve(sample.name()), Arrays.copyOf(sample.bytes(), length)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sites.shp", "sites.dbf", "sites.prj"})
  void aTruncatedPartOfAShapefileIsAnError(String part) throws IOException {
    byte[] whole = writeShapefile().get(part);
    for (int length = whole.length - 1; length > 0; length -= 7) {
      Files.write(folder.resolve(part), Arrays.copyOf(whole, length));
      assertRefused(folder.resolve("sites.shp"));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("io.github.diskclique.formats.input.Sample#all")
  void aMutatedFileIsReadOrRefused(Sample sample) throws IOException {
    Random random = new Random(sample.name().hashCode());
    for (int round = 0; round < MUTATIONS; round++) {
      Path file = Files.write(folder.resolve("mutated"), mutate(sample.bytes(), random));
      assertReadOrRefused(
          () -> Reading.of(file, random.nextBoolean() ? sample.allFlags() : "--skip-invalid"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sites.shp", "sites.dbf", "sites.prj"})
  void aMutatedShapefileIsReadOrRefused(String part) throws IOException {
    byte[] whole = writeShapefile().get(part);
    Random random = new Random(1);
    for (int round = 0; round < 4 * MUTATIONS; round++) {
      Files.write(folder.resolve(part), mutate(whole, random));
      assertReadOrRefused(() -> Reading.of(folder.resolve("sites.shp"), ""));
    }
  }

  @Tag("slow")
  @Test
  void aWorkbookWithMutatedPartsIsReadOrRefused() throws IOException {
    Map<String, String> parts = WorkbookTest.parts(WorkbookTest.SITES, false);
    mutateEach(
        parts.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, part -> part.getValue().getBytes(UTF_8))),
        file -> Reading.of(file, ""));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "dictionary",
        "delta",
        "codecs",
        "types",
        "wkb",
        "own-json",
        "points",
        "multipolygons"
      })
  void aMutatedParquetFileIsReadOrRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(ParquetTest.file(name));
    Random random = new Random(4);
    for (int round = 0; round < 3 * MUTATIONS; round++) {
      byte[] bytes;
      // Bytes that are dropped or added would only ever spoil the footer's place.
      do {
        bytes = mutate(whole, random);
      } while (bytes.length != whole.length);
      Path file = Files.write(folder.resolve("mutated"), bytes);
      assertReadOrRefused(
          () -> Reading.of(file, "--skip-invalid", request -> request.addText("--keep", "all")));
    }
  }

  @Test
  void mutatedRegionsAreReadOrRefused() throws IOException {
    for (Map<String, byte[]> files : RegionInputTest.districts()) {
      mutateEach(
          files,
          file ->
              RegionInput.read(
                  new InputRequest(List.of(file.toString())),
                  Space.WGS84,
                  new Envelope(),
                  warning -> {}));
    }
  }

  @Test
  void mutatedWindowsAreReadOrRefused() {
    Random random = new Random(2);
    byte[] whole =
        "name;minx;miny;maxx;maxy\r\n\"a\";-74,5;40;inf;41\r\nb;1;2;3;4\r\n".getBytes(UTF_8);
    for (int round = 0; round < 10 * MUTATIONS; round++) {
      InputStream bytes = new ByteArrayInputStream(mutate(whole, random));
      assertReadOrRefused(
          () -> {
            try (WindowInput windows = WindowInput.open("-", bytes, warning -> {})) {
              windows.forEach(
                  window -> assertThat(window.cells()).hasSameSizeAs(windows.columns()));
            }
          });
    }
  }

  /** Mutates files before they are zipped, since the checksum would stop the reader after. */
  private void mutateEach(Map<String, byte[]> files, Consumer<Path> reader) throws IOException {
    Random random = new Random(3);
    for (String name : new TreeSet<>(files.keySet())) {
      for (int round = 0; round < MUTATIONS; round++) {
        Map<String, byte[]> mutated = new HashMap<>(files);
        mutated.put(name, mutate(files.get(name), random));
        Path file = Files.write(folder.resolve("mutated.zip"), BinaryFiles.zip(mutated));
        assertReadOrRefused(() -> reader.accept(file));
      }
    }
  }

  private Map<String, byte[]> writeShapefile() throws IOException {
    Map<String, byte[]> files =
        BinaryFiles.shapefile("sites", BinaryFiles.POINTS, CoordinateSystemTest.LONG_ISLAND_PRJ);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return files;
  }

  private static void assertRefused(Path file) {
    assertThatThrownBy(() -> Reading.of(file, ""), "cut to %d bytes", file.toFile().length())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString());
  }

  private static void assertReadOrRefused(Runnable reading) {
    try {
      reading.run();
    } catch (InputException | LimitExceededException refusal) {
      assertThat(refusal.getMessage())
          .hasLineCount(1)
          .doesNotContain("Exception", "java.")
          .doesNotEndWith(": null");
    }
  }

  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, at + 1 + random.nextInt(8));
      switch (random.nextInt(5)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
        case 2 -> Arrays.fill(bytes, at, end, (byte) (random.nextBoolean() ? 0x7F : 0xFF));
        case 3 -> bytes = splice(bytes, at, end);
        default -> bytes = splice(bytes, end, at);
      }
    }
    return bytes;
  }

  /** Joins the bytes before one place to those from another, which drops or repeats some. */
  private static byte[] splice(byte[] bytes, int before, int from) {
    return ByteBuffer.allocate(before + bytes.length - from)
        .put(bytes, 0, before)
        .put(bytes, from, bytes.length - from)
        .array();
  }
}
