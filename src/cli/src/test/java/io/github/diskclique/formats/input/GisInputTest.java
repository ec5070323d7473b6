package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.input.value.InputLimit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

/** What is particular to each format other than delimited text, and the limits on all. */
class GisInputTest {
  private static final String POINT = "{'type':'Point','coordinates':[4,50]}";

  @TempDir Path folder;

  @Test
  void multipointsGiveTheirPointsAndOtherGeometriesAreRefused() throws IOException {
    List<Geometry> mixed =
        BinaryFiles.geometries(
            "MULTIPOINT ((1 2), (3 4))", "POLYGON ((0 0, 0 1, 1 1, 0 0))", "POINT (5 6)");
    String geoJson =
        collection(
            "{'type':'MultiPoint','coordinates':[[1,2],[3,4]]}",
            "{'type':'Polygon','coordinates':[[[0,0],[0,1],[1,1],[0,0]]]}",
            "{'type':'Point','coordinates':[5,6]}");
    String kml =
        "<kml><Placemark><MultiGeometry>%s%s</MultiGeometry></Placemark><Placemark><Polygon><LinearRing><coordinates>0,0 0,1 1,1 0,0</coordinates></LinearRing></Polygon></Placemark><Placemark>%s</Placemark></kml>"
            .formatted(kmlPoint("1,2"), kmlPoint("3,4"), kmlPoint("5,6"));
    for (Object content :
        List.of(
            geoJson,
            kml,
            BinaryFiles.flatGeobuf(mixed),
            BinaryFiles.geoPackage(4326, Map.of("mixed", mixed)),
            BinaryFiles.zip(BinaryFiles.shapefile("mixed", mixed, BinaryFiles.WGS84_PRJ)))) {
      assertRefused(content, " 2: a Polygon is not a point");
      Reading reading = read(content, "--skip-invalid");
      assertThat(reading.text()).isEqualTo("1 1 2 1 | 1 3 4 1 | 3 5 6 1");
      assertThat(reading.warnings()).singleElement().asString().contains("1 invalid");
    }
  }

  @Test
  void aCollectionOfPointsGivesItsPoints() throws IOException {
    List<Geometry> nested =
        BinaryFiles.geometries(
            "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (MULTIPOINT ((3 4), (5 6))))");
    for (byte[] content :
        List.of(
            BinaryFiles.flatGeobuf(nested), BinaryFiles.geoPackage(4326, Map.of("a", nested)))) {
      assertThat(read(content, "").text()).isEqualTo("1 1 2 1 | 1 3 4 1 | 1 5 6 1");
    }
  }

  @Test
  void severalLayersOfPointsAskForAChoice() throws IOException {
    List<Geometry> south = BinaryFiles.geometries("POINT (4 50)");
    for (Object content :
        List.of(
            BinaryFiles.geoPackage(4326, Map.of("north", BinaryFiles.POINTS, "south", south)),
            BinaryFiles.zip(
                BinaryFiles.workbook(Map.of("north", "lon|lat\n1|2", "south", "lon|lat\n4|50"))),
            BinaryFiles.zip(
                Map.of("north.csv", "lon,lat\n1,2", "south.geojson", collection(POINT))))) {
      assertRefused(content, "several layers hold points; choose one with --layer: north", "south");
      assertThat(read(content, "--layer SOUTH").text()).isEqualTo("1 4 50 1");
      assertThatThrownBy(() -> read(content, "--layer west"))
          .hasMessageContaining("the layers are north");
    }
  }

  @Test
  void aGeoJsonSystemHoldsWhereverItIsDeclared() throws IOException {
    String crs = "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::2154'}}";
    String point = "{'type':'Point','coordinates':[652000,6862000]";
    for (String content :
        List.of(
            "{" + crs + ",'features':[{'geometry':" + point + "}}]}",
            "{'features':[{'geometry':" + point + "}}]," + crs + "}",
            point + "," + crs + "}")) {
      assertThat(read(Sample.json(content), "").space()).isEqualTo(Space.projected("EPSG:2154", 1));
      assertThat(read(Sample.json(content), "--crs planar").space()).isEqualTo(Space.PLANAR);
    }
  }

  @Test
  void anAttributeMayFirstAppearLate() throws IOException {
    String records = Sample.json("{'x':1,'y':2}\n".repeat(2000) + "{'x':3,'y':4,'floor':2.0}");

    assertThat(read(records, "--where floor=2").text()).isEqualTo("2001 3 4 1");
  }

  @Test
  void aNumberThatItsFormatMarksHasADecimalPoint() throws IOException {
    byte[] workbook =
        BinaryFiles.zip(BinaryFiles.workbook(Map.of("a", "x|y\n1.234|0.10000000000000001\n2,5|3")));

    assertThat(read(workbook, "").text()).isEqualTo("1 1.234 0.1 1 | 2 2.5 3 1");
  }

  @Test
  void gpxRoutesAndTracksAreLeftOutWithAWarning() throws IOException {
    Reading reading =
        read(
            "<gpx><rte><rtept lat='1' lon='1'/></rte><wpt lat='50' lon='4'/><trk/><trk/></gpx>",
            "");

    assertThat(reading.text()).isEqualTo("1 4 50 1");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("left out 1 route and 2 tracks");
  }

  @Test
  void kmlFoldersAreAColumn() throws IOException {
    String kml =
        "<kml><Folder><name>a</name><Folder><name>b</name><Placemark>%s</Placemark></Folder><Placemark>%s</Placemark></Folder></kml>"
            .formatted(kmlPoint("1,2"), kmlPoint("3,4"));

    assertThat(read(kml, "--id folder").text()).isEqualTo("b 1 2 1 | a 3 4 1");
    assertThat(read(kml, "").warnings())
        .singleElement()
        .asString()
        .contains("--where folder=NAME picks one: b, a");
  }

  @Test
  void xmlKeepsItsDeclaredEncoding() throws IOException {
    String gpx =
        "<?xml version='1.0' encoding='windows-1251'?><gpx><wpt lat='50' lon='4'><name>Київ</name></wpt></gpx>";

    assertThat(read(gpx.getBytes(Charset.forName("windows-1251")), "--id name").text())
        .isEqualTo("Київ 4 50 1");
    byte[] undeclared =
        gpx.substring(gpx.indexOf("<gpx")).getBytes(Charset.forName("windows-1251"));
    assertThat(read(undeclared, "").description()).contains("; text in ");
    assertThat(read(undeclared, "--id name --encoding windows-1251").text())
        .isEqualTo("Київ 4 50 1");
  }

  @Test
  void xmlResolvesNoExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "4,50");

    assertRefused(
        "<!DOCTYPE kml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><kml><Placemark>"
            + kmlPoint("&e;")
            + "</Placemark></kml>",
        "the XML is malformed");
  }

  @Test
  void aShapefileHasDeletedRecordsCodePagesAndNamesInAnyCase() throws IOException {
    Map<String, byte[]> files =
        BinaryFiles.shapefile(
            "a", BinaryFiles.geometries("POINT (1 2)", "POINT (3 4)", "POINT EMPTY"), "");
    files.get("a.dbf")[129 + 61] = '*';
    Path shp = Files.write(folder.resolve("A.SHP"), files.get("a.shp"));
    Files.write(folder.resolve("a.Dbf"), files.get("a.dbf"));
    Files.writeString(folder.resolve("A.CPG"), "ANSI 1251\r\n");

    assertThatThrownBy(() -> Reading.of(shp, "")).hasMessageContaining("add --crs");
    Reading reading = Reading.of(shp, "--crs planar --id name");
    assertThat(reading.text()).isEqualTo("Cafй Zoл 1 2 1");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("1 with no position (feature 3)");
  }

  @Test
  void otherContentIsNamed() throws IOException {
    assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "Excel workbook; the input must be");
    assertRefused("<html><body>Not found</body></html>", "XML with the root \"html\"");
    assertRefused("[[1,2],[3,4]]", "where a JSON object should start");
    assertThatThrownBy(() -> Reading.of(folder.resolve("none.csv"), ""))
        .hasMessageEndingWith("none.csv: there is no such file");
  }

  @Test
  void aChangedByteInAZipIsAnError() throws IOException {
    byte[] zip = BinaryFiles.zip(Map.of("a.csv", "x,y\n1,2\n"));
    int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    zip[directory + 16] ^= 1;

    assertRefused(zip, "does not match its checksum");
  }

  @Tag("slow")
  @Test
  void largeInputPastALimitIsRefused() throws IOException {
    String longField = "a".repeat(InputLimit.FIELD_LENGTH.max + 100_000);
    byte[] blankLines = BinaryFiles.gzip(" ".repeat(1 << 20).getBytes(UTF_8));
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    bomb.write(BinaryFiles.gzip("[{}".getBytes(UTF_8)));
    for (long size = 0; size <= InputLimit.UNPACKED_BYTES.max; size += 1 << 20) {
      bomb.write(blankLines);
    }
    assertPastALimit(
        "x,y,n\n1,2," + longField + "\n",
        "x,y,n\n1,2,\"" + longField,
        "x,y" + ",".repeat(InputLimit.COLUMNS.max),
        "at\n\"SRID=4326;MULTIPOINT (" + "1 2,".repeat(InputLimit.WKT_VERTICES.max) + "1 2)\"\n",
        "[{\"n\":\"" + longField + "\"}]",
        "<kml><!--" + longField + "--></kml>",
        "at,n\nSRID=4326;POINT (1 2),a\n" + "GEOMETRYCOLLECTION (".repeat(10_000) + ",b\n",
        bomb.toByteArray());
  }

  @Test
  void smallInputPastALimitIsRefused() throws IOException {
    byte[] nested = "x,y\n".getBytes(UTF_8);
    for (int depth = 0; depth < 5; depth++) {
      nested = BinaryFiles.gzip(nested);
    }
    assertPastALimit(
        "x,y\n1e101,2\n",
        "[{\"a\":" + "[".repeat(10_000),
        "<kml>" + "<Folder>".repeat(10_000),
        nested);
  }

  private void assertPastALimit(Object... contents) {
    for (Object content : contents) {
      assertThatThrownBy(() -> read(content, ""))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageContainingAll(folder.toString(), "limit");
    }
  }

  @Test
  void escapedTextIsReadOnEveryJdk() throws IOException {
    String kml =
        "<kml><Placemark><description>"
            + "&lt;".repeat(200_000)
            + "</description><Point><coordinates>4,50</coordinates></Point></Placemark></kml>";
    assertThat(read(kml, "").points()).hasSize(1);
  }

  private Reading read(Object content, String flags) throws IOException {
    return Reading.of(
        Files.write(
            folder.resolve("input"),
            content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8)),
        flags);
  }

  private void assertRefused(Object content, String... phrases) {
    assertThatThrownBy(() -> read(content, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases);
  }

  private static String kmlPoint(String coordinates) {
    return "<Point><coordinates>" + coordinates + "</coordinates></Point>";
  }

  static String collection(String... geometries) {
    return Sample.json(
        IntStream.range(0, geometries.length)
            .mapToObj(
                i ->
                    Site.ALL
                            .get(i)
                            .fill(
                                "{'type':'Feature','properties':{'name':'{name}','load':{load},'kind':'{kind}'},'geometry':")
                        + geometries[i]
                        + "}")
            .collect(joining(",", "{'type':'FeatureCollection','features':[", "]}")));
  }
}
