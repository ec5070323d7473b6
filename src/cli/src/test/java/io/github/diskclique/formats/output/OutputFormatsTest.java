package io.github.diskclique.formats.output;

import static io.github.diskclique.testing.JsonText.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.Programs;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class OutputFormatsTest {
  private static final List<String> AWKWARD_IDS =
      List.of(
          "=1+1", "@SUM(A1)", "-2+3", "-5", "007", "<b>&\"é😀", "a\u001b[2J\u009b\u202eb", "x\ny");

  // A square on the antimeridian, a triangle round the pole, a pair on the antimeridian, one point.
  private static final String GLOBE =
      """
      id,lon,lat
      s1,179.999,-17
      s2,-179.999,-17
      s3,-179.999,-17.002
      s4,179.999,-17.002
      t1,0,89.998
      t2,120,89.998
      t3,-120,89.998
      p1,179.999,40
      p2,-179.999,40
      alone,4.35,50.85
      """;

  @TempDir Path folder;

  @Test
  void idsStayTextInEveryFormat() throws Exception {
    StringBuilder csv = new StringBuilder("id,x,y\n");
    AWKWARD_IDS.forEach(id -> csv.append('"' + id.replace("\"", "\"\"") + "\",0,0\n"));
    Path index = Indexes.build(folder, csv.toString(), "--distance", 1);
    for (Format format : EnumSet.complementOf(EnumSet.of(Format.GPKG))) {
      assertThat(query(index, format).out()).doesNotContain("\u001b", "\u009b", "\u202e");
    }

    assertThat(query(index, Format.JSON).json()).containsEntry("ids", AWKWARD_IDS);
    assertThat(query(index, Format.TEXT).out()).hasLineCount(2 + AWKWARD_IDS.size());
    String spelt = "a\\u001b[2J\\u009b\\u202eb";
    assertThat(CsvReader.builder().ofNamedCsvRecord(query(index, Format.CSV).out()).stream())
        .map(row -> row.getField("id"))
        .containsExactly("'=1+1", "'@SUM(A1)", "'-2+3", "-5", "007", "<b>&\"é😀", spelt, "x\ny");
    Document picture = parse(query(index, Format.SVG).out());
    assertThat(texts(picture, "title")).contains("<b>&\"é😀", spelt);
    assertThat(texts(picture, "b")).isEmpty();
    Cli.run("query", index, "--containing", "\u001b[2J").failsWith(3, "\\u001b[2J");
  }

  @Test
  void geoJsonHasAHullAndTheMembersOfEachGroup() throws IOException {
    Path index = Indexes.build(folder, GLOBE, "--distance", 500);
    List<Object> features = at(query(index, Format.GEOJSON, "--top", 4).json(), "features");
    List<Object> hulls =
        features.stream().filter(f -> at(f, "properties", "kind").equals("hull")).toList();
    assertThat(features).hasSize(14);
    assertThat(hulls)
        .map(hull -> at(hull, "properties", "size") + " " + at(hull, "geometry", "type"))
        .containsExactly("4 MultiPolygon", "3 Polygon", "2 MultiLineString", "1 Point");
    List<List<Number>> half = at(hulls.get(0), "geometry", "coordinates", 0, 0);
    assertThat(signedArea(half)).as("anticlockwise").isCloseTo(2e-6, within(1e-9));
    assertThat(signedArea(at(hulls.get(1), "geometry", "coordinates", 0))).isPositive();
    Map<String, Object> last = at(features.get(13), "geometry");
    assertThat(last).containsEntry("coordinates", List.of(4.35, 50.85));
  }

  @Test
  void geoJsonOfAProjectedIndexIsInLongitudeAndLatitude() throws IOException {
    // The false origin of Lambert-93 is at 3 east, 46.5 north.
    String csv = "id,x,y\norigin,700000,6600000\n";
    Path index = Indexes.build(folder, csv, "--distance", "1km", "--crs", "EPSG:2154");
    List<Object> features = at(query(index, Format.GEOJSON).json(), "features");
    assertThat(features).hasSize(2);
    for (Object feature : features) {
      List<Number> position = at(feature, "geometry", "coordinates");
      assertThat(position.get(0).doubleValue()).isCloseTo(3, within(1e-7));
      assertThat(position.get(1).doubleValue()).isCloseTo(46.5, within(1e-7));
    }
  }

  @Test
  void gdalFindsEveryHullValid() throws Exception {
    assumeTrue(Programs.find("ogrinfo").isPresent(), "skipped: GDAL is not installed");
    Path index = Indexes.build(folder, GLOBE, "--distance", 500);
    Path file = folder.resolve("groups.geojson");
    Cli.run("query", index, "--top", 4, "-o", file).succeeds();
    String sql = "SELECT COUNT(*) n, SUM(ST_IsValid(geometry)) valid FROM groups WHERE kind='hull'";
    ProcessBuilder ogrinfo =
        new ProcessBuilder("ogrinfo", "-q", "-dialect", "sqlite", "-sql", sql, file.toString());
    assertThat(Programs.output(ogrinfo.redirectErrorStream(true), 0))
        .contains("n (Integer) = 4", "valid (Integer) = 4")
        .doesNotContainIgnoringCase("warning");
  }

  @Test
  void aPictureShowsAnyRegionAnywhere() throws Exception {
    Path index = Indexes.build(folder, GLOBE, "--distance", 500);
    Map<String, String> sizes =
        Map.of(
            "--bbox=179.99,-17.01,-179.99,-16.99", "4 points",
            "--bbox=-inf,-inf,inf,inf", "4 points",
            "--bbox=4.35,50.85,4.35,50.85", "1 point",
            "--bbox=0,0,1,1", "No groups",
            "--circle=0,90,1km", "3 points",
            "--polygon=POLYGON((179 39,181 39,180 41,179 39))", "2 points");
    for (Map.Entry<String, String> size : sizes.entrySet()) {
      String svg = query(index, Format.SVG, size.getKey()).out();
      assertThat(texts(parse(svg), "title").get(0)).startsWith(size.getValue());
      assertThat(svg).doesNotContain("NaN", "Infinity", "href");
    }
    assertThat(query(index, Format.SVG, "--circle=180,-17,1km").out()).contains("dasharray");
  }

  private static Cli query(Path index, Format format, Object... flags) {
    return Cli.run("query", index, "--format", format, flags).succeeds();
  }

  private static double signedArea(List<List<Number>> ring) {
    double twice = 0;
    for (int i = 1; i < ring.size(); i++) {
      List<Number> from = ring.get(i - 1);
      List<Number> to = ring.get(i);
      twice +=
          (from.get(0).doubleValue() - to.get(0).doubleValue())
              * (from.get(1).doubleValue() + to.get(1).doubleValue());
    }
    return twice / 2;
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<String> texts(Document picture, String tag) {
    NodeList elements = picture.getElementsByTagName(tag);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < elements.getLength(); i++) {
      texts.add(elements.item(i).getTextContent());
    }
    return texts;
  }
}
