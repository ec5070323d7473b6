package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.cli.Reading;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of a Shapefile's attributes, and of the files that come with it. */
class ShapefileTest {
  @TempDir Path folder;

  private final Map<String, byte[]> files =
      BinaryFiles.shapefile("a", BinaryFiles.geometries("POINT (4 50)"), BinaryFiles.WGS84_PRJ);

  @ParameterizedTest
  @CsvSource({
    "0x4E, '', x-windows-949, 서울",
    "0x7B, '', windows-31j, 東京①",
    "0x4F, '', Big5, 臺北",
    "0x50, '', TIS-620, กรุงเทพ",
    "0x7E, '', windows-1256, دبي",
    "0xCC, '', windows-1257, Rīga",
    "0x26, '', IBM866, Омск",
    "0x66, '', IBM865, Tromsø",
    "0x04, '', x-MacRoman, Zoë",
    "0x57, '', UTF-8, Łódź",
    "0x57, '', windows-1252, Zoë",
    "0xC9, ISO 88592, ISO-8859-2, Łódź",
    "0x00, 885915, ISO-8859-15, Cœur",
    "0x00, iso8859_5, ISO-8859-5, Омск",
    "0x00, OEM 852, IBM852, Łódź",
    "0x00, CP936, GBK, 北京",
    "0x00, GB2312, GBK, 镕",
    "0x00, LDID/201, windows-1251, Омск",
    "0xC9, 65001, UTF-8, Омск",
    "0xC9, '\uFEFFutf8', UTF-8, Омск",
    "0xC9, System, windows-1251, Омск",
  })
  void textIsReadInItsCodePage(int driver, String cpg, Charset charset, String name)
      throws IOException {
    files.put("a.cpg", cpg.getBytes(UTF_8));

    Reading reading = read(driver, 'C', name.getBytes(charset), "");

    assertThat(reading.points().get(0).id()).isEqualTo(name);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void anUnknownCodePageIsRefusedUntilTheFlagSettlesIt() throws IOException {
    files.put("a.cpg", "Cyrillic (Home)".getBytes(UTF_8));
    byte[] name = "Омск".getBytes(Charset.forName("KOI8-R"));

    assertThatThrownBy(() -> read(0, 'C', name, ""))
        .hasMessageContainingAll("Cyrillic (Home)", "--encoding");
    assertThat(read(0, 'C', "Omsk".getBytes(UTF_8), "").warnings()).isEmpty();
    assertThat(read(0xC9, 'C', name, "--encoding koi8-r").points().get(0).id()).isEqualTo("Омск");
    files.remove("a.cpg");
    assertThat(read(0, 'C', name, "").description()).contains("; text in ");
  }

  @ParameterizedTest
  @CsvSource({
    "F, '  2.00000000000e+000', 2",
    "N, -1.25000000000E-002, -0.0125",
    "N, 1.23456789012e+011, 123456789012",
    "N, '  12,500', 12.5",
    "N, 100.000, 100",
    "N, 9007199254740993, 9007199254740993",
    "C, 1.0e+000, 1.0e+000",
    "D, 20240131, 2024-01-31",
    "I, 0xfeffffff, -2",
    "B, 0x000000000000f83f, 1.5",
    "Y, 0x983a000000000000, 1.5",
  })
  void aNumberIsReadInEachForm(char type, String stored, String text) throws IOException {
    byte[] value =
        stored.startsWith("0x")
            ? HexFormat.of().parseHex(stored.substring(2))
            : stored.getBytes(US_ASCII);

    assertThat(read(0, type, value, "").points().get(0).id()).isEqualTo(text);
  }

  @Test
  void aDateMatchesItsIsoForm() throws IOException {
    byte[] moment = HexFormat.of().parseHex("b58a2500" + "3aa6ae02");
    assertThat(read(0, 'T', moment, "--where v=2024-01-31T12:30:00.25").points()).hasSize(1);
    assertThat(read(0, 'D', "20240131".getBytes(US_ASCII), "--where v=2024-01-31").points())
        .hasSize(1);
  }

  @Test
  void companionsInAZipAreNoLayers() throws IOException {
    for (String index : List.of("shx", "sbn", "SBX", "fbn", "qix")) {
      files.put("a." + index, "\0\0'\n\377\377\376p".getBytes(ISO_8859_1));
    }
    files.put("a.shp.xml", "<metadata>x,y\n1,2\n</metadata>".getBytes(UTF_8));
    files.put("a.qml", "<!DOCTYPE qgis><qgis/>".getBytes(UTF_8));
    files.put("about.pdf", "%PDF-1.7".getBytes(UTF_8));

    Reading reading = read(0, 'C', new byte[] {'a'}, "");

    assertThat(reading.text()).isEqualTo("a 4 50 1");
    assertThat(reading.warnings()).isEmpty();
  }

  /** Reads the point with the one attribute v as its id. */
  private Reading read(int driver, char type, byte[] value, String flags) throws IOException {
    ByteBuffer dbf = ByteBuffer.allocate(66 + value.length).order(ByteOrder.LITTLE_ENDIAN);
    dbf.putInt(3).putInt(1).putShort((short) 65).putShort((short) (1 + value.length));
    dbf.put(29, (byte) driver)
        .put(32, (byte) 'v')
        .put(43, (byte) type)
        .put(48, (byte) value.length);
    dbf.position(64).put((byte) 0x0D).put((byte) ' ').put(value);
    files.put("a.dbf", dbf.array());
    return Reading.of(
        Files.write(folder.resolve("a.zip"), BinaryFiles.zip(files)), "--id v " + flags);
  }
}
