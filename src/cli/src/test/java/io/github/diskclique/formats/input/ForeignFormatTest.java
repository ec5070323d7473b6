package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.cli.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A format that is not read is named, with the way to convert it. */
class ForeignFormatTest {
  private static final String OGR = "ogr2ogr converted.gpkg FILE";

  @TempDir Path folder;

  static Stream<Arguments> formats() {
    return Stream.of(
        Arguments.of(
            "<?xml version='1.0'?>\n<osm version='0.6'/>", "OpenStreetMap XML", OGR + " points"),
        Arguments.of("<osm>\n</osm>", "OpenStreetMap XML", OGR + " points"),
        Arguments.of("\0\0\0\r\n\tOSMHeader", "OpenStreetMap PBF", OGR + " points"),
        Arguments.of(
            "<wfs:FeatureCollection\n xmlns:gml='http://www.opengis.net/gml/3.2'/>", "GML", OGR),
        Arguments.of("Version 300\r\nCharset \"Neutral\"\r\n", "MapInfo", OGR),
        Arguments.of("  0\nSECTION\n  2\nHEADER\n", "DXF", OGR),
        Arguments.of("!table\n!version 300\n", "MapInfo", OGR),
        Arguments.of("\3757zXZ\0", "xz", "unpack it"),
        Arguments.of("BZh91AY&SY", "bzip2", "unpack it"),
        Arguments.of(
            "```json\n[{\"x\": 1, \"y\": 2}]\n```\n", "Markdown fence", "delete the lines"),
        Arguments.of(
            "The points:\r\n\r\n```\r\n{\"x\": 1}\r\n```", "Markdown fence", "delete the lines"),
        Arguments.of("ARROW1\0\0", "Feather", OGR),
        Arguments.of("\320\317\021\340", "Excel", "save it as xlsx or CSV"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("formats")
  void isNamedPlainOrPacked(String start, String name, String advice) throws IOException {
    byte[] bytes = start.getBytes(ISO_8859_1);
    String packed = advice.equals("unpack it") ? advice : "unpack it, and ";

    assertRefused(bytes, name, advice);
    assertRefused(BinaryFiles.gzip(bytes), name, packed, advice);
    assertRefused(BinaryFiles.zip(Map.of("a.pdf", "%PDF", "b", bytes)), name, packed, advice);
  }

  @Test
  void aGeodatabaseIsKnownByItsFolder() throws IOException {
    Files.createFile(folder.resolve("gdb"));

    assertThatThrownBy(() -> Reading.of(folder, "")).hasMessageContainingAll("geodatabase", OGR);
    assertRefused(
        BinaryFiles.zip(Map.of("a.gdb/gdb", "", "a.gdb/timestamps", "1")), "geodatabase", OGR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PARENT,lon,lat\na,4,50\n",
        "note,lon,lat\n\"see\n```json\n[]\n```\",4,50\n",
        "PAR1,lon,lat\na,4,50\n",
        "Version 300 of the list\n\nlon,lat\n4,50\n",
        "<gpx xmlns:gml='http://www.opengis.net/gml'><wpt lat='50' lon='4'/></gpx>"
      })
  void aLookalikeIsRead(String text) throws IOException {
    assertThat(Reading.of(Files.writeString(folder.resolve("input"), text), "").text())
        .isEqualTo("1 4 50 1");
  }

  private void assertRefused(byte[] content, String... phrases) throws IOException {
    Path file = Files.write(folder.resolve("input"), content);
    assertThatThrownBy(() -> Reading.of(file, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases)
        .hasMessageNotContaining("damaged");
  }
}
