package io.github.diskclique.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Points land where PROJ puts them, however their system is spelt, or there is a warning. */
class PlacementTest {
  private static final Pattern MODERN =
      Pattern.compile(
          "\\d+ (ETRS89|NAD83|GDA2020|GDA94|WGS 84|SIRGAS|MAGNA|JGD20|CGCS2000|NZGD2000|RGF93|SWEREF99|ITRF)");

  /** A place in one system of each kind of projection. */
  record Landmark(List<String> spellings, Coordinate onGlobe, Coordinate onMap) {
    @Override
    public String toString() {
      return spellings.get(0);
    }
  }

  /** How a point fares. One that has no longitude and latitude is infinitely far off. */
  private record Outcome(String system, double metresOff, boolean warnsOfDatum) {
    static Outcome of(String system, String definition, Coordinate onMap, Coordinate onGlobe) {
      CoordinateSystem parsed = CoordinateSystem.parse(definition);
      Optional<LonLatTransform> transform = LonLatTransform.of(parsed.space());
      if (transform.isEmpty()) {
        assertThat(LonLatTransform.doubtAbout(parsed.space())).isPresent();
        return new Outcome(system, Double.POSITIVE_INFINITY, false);
      }
      Coordinate at = parsed.toSpace(onMap);
      Coordinate found = transform.get().toLonLat(at.x, at.y);
      return new Outcome(
          system,
          Geodesic.WGS84.Inverse(onGlobe.y, onGlobe.x, found.y, found.x).s12,
          transform.get().doubtAt(parsed, at.x, at.y).isPresent());
    }

    boolean isPlaced() {
      return Double.isFinite(metresOff);
    }
  }

  static List<Landmark> landmarks() throws IOException {
    return rows(Path.of("src/io/src/test/resources/crs/landmarks.tsv"))
        .map(row -> new Landmark(List.of(row[0], row[5], row[6]), pair(row, 1), pair(row, 3)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("landmarks")
  void everySpellingPlacesALandmarkWithoutAWarning(Landmark landmark) {
    for (String spelling : landmark.spellings) {
      Outcome outcome = Outcome.of("", spelling, landmark.onMap, landmark.onGlobe);
      Space space = CoordinateSystem.parse(spelling).space();

      assertThat(outcome.metresOff).as(spelling).isLessThan(3);
      assertThat(outcome.warnsOfDatum).as(spelling).isFalse();
      assertThat(
              CoordinateSystemTest.project(space, landmark.onGlobe.x, landmark.onGlobe.y)
                  .distance(landmark.onMap))
          .isLessThan(3);
    }
  }

  @ParameterizedTest
  @MethodSource("landmarks")
  void aRegionKeepsEveryDigitBetweenSpellings(Landmark landmark) {
    Envelope block = new Envelope(landmark.onMap);
    block.expandBy(100.1);
    Geometry polygon = new GeometryFactory().toGeometry(block);
    for (String ofRegions : landmark.spellings) {
      for (String ofIndex : landmark.spellings) {
        Space index = CoordinateSystem.parse(ofIndex).space();

        Geometry converted =
            RegionConversion.between(CoordinateSystem.parse(ofRegions), index, error -> {})
                .apply(polygon);

        assertThat(converted.toText())
            .as("%s into %s", ofRegions, ofIndex)
            .isEqualTo(polygon.toText());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"code", "WKT1_ESRI", "WKT2"})
  void hundredsOfSystemsAreRightOrWarnedOf(String spelling) throws IOException {
    List<Outcome> outcomes =
        rows(Shared.file("faults/systems.tsv"))
            .filter(row -> row[1].equals(spelling))
            .map(row -> Outcome.of(row[0], row[7], pair(row, 2), pair(row, 4)))
            .toList();

    assertThat(outcomes).hasSizeGreaterThan(600);
    assertThat(outcomes)
        .filteredOn(Outcome::isPlaced)
        .hasSizeGreaterThanOrEqualTo(outcomes.size() * 95 / 100 + 1);
    assertThat(outcomes)
        .filteredOn(outcome -> outcome.isPlaced() && outcome.metresOff > 10)
        .allMatch(Outcome::warnsOfDatum);
    assertThat(outcomes)
        .filteredOn(outcome -> MODERN.matcher(outcome.system).lookingAt())
        .hasSizeGreaterThan(100)
        .noneMatch(Outcome::warnsOfDatum);
  }

  @Test
  void aDatumIsDoubtedWhereItsShiftsAreRoughOrDoNotReach() {
    CoordinateSystem zone = CoordinateSystem.parse("EPSG:31467");
    LonLatTransform germany = LonLatTransform.of(zone.space()).orElseThrow();

    assertThat(germany.doubtAt(zone, 3_500_000, 5_400_000)).isEmpty();
    assertThat(germany.doubtAt(zone, 3_500_000, 4_400_000))
        .get()
        .asString()
        .contains("where the points lie");
    assertThat(
            Outcome.of(
                    "",
                    "EPSG:26718",
                    new Coordinate(585_000, 4_511_000),
                    new Coordinate(-74, 40.75))
                .warnsOfDatum)
        .as("NAD27")
        .isTrue();
    Outcome greenwich =
        Outcome.of("", "EPSG:4277", new Coordinate(0, 51.4773), new Coordinate(-0.0016, 51.4778));
    assertThat(greenwich.metresOff).isLessThan(10);
    assertThat(greenwich.warnsOfDatum).isFalse();
  }

  /** These are as release 1 wrote them into indexes, and as an application may. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +proj=tmerc +k_0=0.9996012717 +lat_0=49 +lon_0=-2 +x_0=400000 +y_0=-100000 +datum=OSGB36 +to_meter=1 | 530591.2 | 179571.1 | -0.12 | 51.5
          +proj=stere +k_0=0.994 +lat_0=90 +lon_0=0 +x_0=2000000 +y_0=2000000 +datum=WGS84 +to_meter=1 | 2000000 | 2000000 | 0 | 90
          +proj=lcc +k_0=0.99987742 +lat_0=46.8 +lat_1=46.8 +lat_2=46.8 +lon_0=2.33722917 +x_0=600000 +y_0=2200000 +a=6378249.2 +b=6356515 +towgs84=-168,-60,320,0,0,0,0 +to_meter=1 | 600990.9 | 2427961.5 | 2.35 | 48.85
          +proj=utm +zone=31 +ellps=GRS80 +units=km +no_defs | 500 | 0 | 3 | 0
          ESRI:2154 | 652301.6 | 6861302.7 | 2.35 | 48.85
          """)
  void aStoredTextIsUnderstood(String text, double x, double y, double longitude, double latitude) {
    Coordinate found = LonLatTransform.of(Space.projected(text, 1)).orElseThrow().toLonLat(x, y);

    assertThat(Geodesic.WGS84.Inverse(latitude, longitude, found.y, found.x).s12).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Site grid",
        "+proj=tmerc",
        "+proj=tmerc +a=6e6 +k=x",
        "+proj=tmerc +a=6e6 +pm=x1",
        "+proj=tmerc +datum=WGS84 +b=x",
        "+proj=utm +ellps=egg",
        "+proj=krovak +lat_0=149.5 +ellps=bessel"
      })
  void aStoredTextThatMeansNothingIsAPlaneOfUnknownPlace(String text) {
    assertThat(LonLatTransform.of(Space.projected(text, 1))).isEmpty();
  }

  @Test
  void aMutatedDefinitionIsReadOrRefused() throws IOException {
    List<String> edits = List.of("", "0", "-", "90", "1e308", "NaN", "[", "]", ",", "\"", "e-400");
    Random random = new Random(5);
    int read = 0;
    for (Landmark landmark : landmarks()) {
      for (int round = 0; round < Integer.getInteger("mutations", 40); round++) {
        StringBuilder text = new StringBuilder(landmark.spellings.get(1 + round % 2));
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), edits.get(random.nextInt(edits.size())));
        try {
          LonLatTransform.of(CoordinateSystem.parse(text.toString()).space())
              .map(transform -> transform.toLonLat(landmark.onMap.x, landmark.onMap.y))
              .ifPresent(found -> assertThat(found.isValid()).as("%s", text).isTrue());
          read++;
        } catch (InvalidInputException refusal) {
          assertThat(refusal.getMessage()).doesNotContain("Exception");
        }
      }
    }
    assertThat(read).isPositive();
  }

  private static Stream<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t", -1));
  }

  private static Coordinate pair(String[] row, int first) {
    return new Coordinate(Double.parseDouble(row[first]), Double.parseDouble(row[first + 1]));
  }
}
