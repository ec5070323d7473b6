package io.github.diskclique.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.value.Geometries;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The expected positions were computed with PROJ 9. */
class RegionConversionTest {
  private static final String LUXEMBOURG =
      "+proj=tmerc +k_0=1 +lat_0=49.8333333333333 +lon_0=6.16666666666667 +x_0=80000 +y_0=100000 +a=6378388 +b=6356911.946127946";

  private final DoubleAccumulator error = new DoubleAccumulator(Math::max, 0);

  @ParameterizedTest
  @CsvSource({
    // Britain's degrees into its grid, NAD27's into UTM, and one German zone into the next.
    "EPSG:4277, -2, 49, EPSG:27700, 400000, -100000",
    "EPSG:4267, -75, 0, EPSG:26718, 500000, 0",
    "EPSG:31467, 3600000, 5400000, EPSG:31468, 4379333.000, 5400406.764",
  })
  void withinOneDatumNothingIsShifted(
      String from, double x, double y, String to, double expectedX, double expectedY) {
    Geometry converted = convert(from, box(x, y, x + 1, y + 1), space(to));

    assertThat(converted.getCoordinate().distance(new Coordinate(expectedX, expectedY)))
        .isLessThan(0.01);
    assertThat(error.get()).isZero();
  }

  @Test
  void betweenDatumsBothAreShifted() {
    Geometry converted = convert("EPSG:4277", box(-1, 52, 0, 53), space("EPSG:25830"));

    assertThat(converted.getCoordinate().distance(new Coordinate(637188.26, 5762972.81)))
        .isLessThan(0.1);
    assertThat(error.get()).isZero();
    convert("EPSG:4267", box(-74, 40, -73, 41), space("EPSG:32618"));
    assertThat(error.get()).isBetween(10.0, 30.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {LUXEMBOURG, LUXEMBOURG + " +towgs84=-193,13.7,-39.3"})
  void anOlderIndexWithAnotherShiftOrNoneIsStillOnItsOwnSystem(String stored) {
    Geometry block = box(77_000.1, 75_000.1, 77_100.1, 75_100.1);

    assertThat(convert("EPSG:2169", block, Space.projected(stored, 1)).toText())
        .isEqualTo(block.toText());
    assertThat(error.get()).isZero();
  }

  @Test
  void anUnsupportedProjectionStillMatchesItself() {
    String prj =
        "PROJCS[\"Brazil\",GEOGCS[\"G\",DATUM[\"D_SIRGAS_2000\",SPHEROID[\"GRS_1980\",6378137,298.257222101]]],PROJECTION[\"Polyconic\"],PARAMETER[\"False_Easting\",5000000],PARAMETER[\"False_Northing\",10000000],PARAMETER[\"Central_Meridian\",-54],UNIT[\"Meter\",1]]";
    Geometry block = box(5e6, 8e6, 6e6, 9e6);

    assertThat(convert(prj, block, space("EPSG:5880")).toText()).isEqualTo(block.toText());
    assertThat(convert(prj, block, Space.projected("Brazil", 1)).toText())
        .isEqualTo(block.toText());
    assertThatThrownBy(() -> convert(prj.replace("-54", "-55"), block, space("EPSG:5880")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot convert");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:3395, 18924313.4349, 340",
    "EPSG:3395, 20037508.3427, 360",
    "EPSG:3832, 18924313.4349, 340",
    "EPSG:6933, 16402667.6427, 340"
  })
  void aWidePolygonKeepsItsWidth(String system, double halfWidth, double degrees) {
    Geometry converted = convert(system, box(-halfWidth, -1e6, halfWidth, 1e6), Space.WGS84);

    assertThat(converted.getEnvelopeInternal().getWidth()).isCloseTo(degrees, within(1e-6));
    assertThat(converted.isRectangle()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:3395, 170, 190, 179, 0",
    "EPSG:3832, -170, 170, 0, 179",
    "EPSG:3832, -180, 180, -31, -29"
  })
  void aPolygonAcrossTheCutOfAMapComesInPieces(
      String system, double west, double east, double inside, double other) {
    Geometry converted = convert("wgs84", box(west, -10, east, 10), space(system));

    assertThat(converted.isValid()).isTrue();
    assertThat(
            converted.covers(
                Geometries.FACTORY.createPoint(
                    CoordinateSystemTest.project(space(system), inside, 0))))
        .isTrue();
    assertThat(
            converted.covers(
                Geometries.FACTORY.createPoint(
                    CoordinateSystemTest.project(space(system), other, 0))))
        .isEqualTo(east - west == 360);
  }

  @Test
  void aPolygonRoundAPoleIsRefused() {
    assertThatThrownBy(() -> convert("EPSG:3031", box(-1e6, -1e6, 1e6, 1e6), Space.WGS84))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("surrounds a pole");
  }

  private Geometry convert(String system, Geometry polygon, Space target) {
    return RegionConversion.between(CoordinateSystem.parse(system), target, error::accumulate)
        .apply(polygon);
  }

  private static Space space(String system) {
    return CoordinateSystem.parse(system).space();
  }

  private static Geometry box(double minX, double minY, double maxX, double maxY) {
    return Geometries.FACTORY.toGeometry(new Envelope(minX, maxX, minY, maxY));
  }
}
