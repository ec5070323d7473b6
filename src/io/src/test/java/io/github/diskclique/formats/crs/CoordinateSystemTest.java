package io.github.diskclique.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The expected positions were computed with PROJ 9. */
public class CoordinateSystemTest {
  public static final String LONG_ISLAND_PRJ =
      """
      PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",
        GEOGCS["GCS_North_American_1983",
          DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],
          PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],
        PROJECTION["Lambert_Conformal_Conic"],
        PARAMETER["False_Easting",984250.0],PARAMETER["False_Northing",0.0],
        PARAMETER["Central_Meridian",-74.0],PARAMETER["Latitude_Of_Origin",40.16666666666666],
        PARAMETER["Standard_Parallel_1",40.66666666666666],
        PARAMETER["Standard_Parallel_2",41.03333333333333],
        UNIT["Foot_US",0.3048006096012192]]""";

  private static final String BRITISH_PRJ =
      """
      PROJCS["British_National_Grid",
        GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
          PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],
        PROJECTION["Transverse_Mercator"],
        PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],
        PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
        PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]
      """;

  private static final String PARIS_WKT2 =
      """
      PROJCRS["NTF (Paris) / Lambert zone II",
        BASEGEOGCRS["NTF (Paris)",
          DATUM["Nouvelle Triangulation Francaise (Paris)",
            ELLIPSOID["Clarke 1880 (IGN)",6378249.2,293.466021293627,LENGTHUNIT["metre",1]]],
          PRIMEM["Paris",2.5969213,ANGLEUNIT["grad",0.0157079632679489]]],
        CONVERSION["Lambert zone II",METHOD["Lambert Conic Conformal (1SP)"],
          PARAMETER["Latitude of natural origin",52,ANGLEUNIT["grad",0.0157079632679489]],
          PARAMETER["Longitude of natural origin",0,ANGLEUNIT["grad",0.0157079632679489]],
          PARAMETER["Scale factor at natural origin",0.99987742,SCALEUNIT["unity",1]],
          PARAMETER["False easting",600000,LENGTHUNIT["metre",1]],
          PARAMETER["False northing",2200000,LENGTHUNIT["metre",1]]],
        CS[Cartesian,2],AXIS["X",east,LENGTHUNIT["metre",1]],AXIS["Y",north,LENGTHUNIT["metre",1]]]
      """;

  private static final double METRES_OFF = 5;

  @ParameterizedTest
  @CsvSource({
    "EPSG:2154, 652301.6, 6861302.7, 2.35, 48.85",
    "EPSG:27700, 530591.2, 179571.1, -0.12, 51.5",
    "EPSG:2263, 988212.2, 211939.3, -73.9857, 40.7484",
    "EPSG:28992, 121819.4, 487013.8, 4.9, 52.37",
    "EPSG:2056, 2600104.1, 1199879.6, 7.44, 46.95",
    "EPSG:3031, 305467.2, -1289201.5, 166.67, -77.85",
    "EPSG:3388, -82758.3, 3819897.6, 50, 42",
    "EPSG:3408, 568856.2, -1562919.6, 20, 75",
    "EPSG:7415, 121819.4, 487013.8, 4.9, 52.37",
    "EPSG:27572, 600990.9, 2427961.5, 2.35, 48.85",
    "EPSG:3577, 1158851.5, -4103034.7, 145, -37",
  })
  void aCodeConvertsBothWays(String code, double x, double y, double longitude, double latitude) {
    Space space = CoordinateSystem.parse(code).space();
    LonLatTransform transform = LonLatTransform.of(space).orElseThrow();

    Coordinate onGlobe = transform.toLonLat(x, y);

    assertThat(Geodesic.WGS84.Inverse(latitude, longitude, onGlobe.y, onGlobe.x).s12)
        .isLessThan(METRES_OFF);
    assertThat(project(space, longitude, latitude).distance(new Coordinate(x, y)))
        .isLessThan(METRES_OFF / space.metresPerUnit().orElseThrow());
  }

  static Stream<Arguments> definitions() {
    return Stream.of(
        Arguments.of("EPSG:2263", LONG_ISLAND_PRJ, -73.9, 40.7),
        Arguments.of("EPSG:27700", BRITISH_PRJ, -0.12, 51.5),
        Arguments.of("EPSG:27572", PARIS_WKT2, 2.35, 48.85));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("definitions")
  void aDefinitionWithoutACodeAgreesWithItsCode(
      String code, String wkt, double longitude, double latitude) {
    CoordinateSystem defined = CoordinateSystem.parse(wkt);
    Space coded = CoordinateSystem.parse(code).space();

    assertThat(LonLatTransform.doubtAbout(defined.space())).isEmpty();
    assertThat(defined.space().metresPerUnit()).isEqualTo(coded.metresPerUnit());
    assertThat(
            project(defined.space(), longitude, latitude)
                .distance(project(coded, longitude, latitude)))
        .isLessThan(0.001);
  }

  @Test
  void aDefinitionsOwnCodeIsKept() {
    String coded = BRITISH_PRJ.replace("1.0]]", "1.0],AUTHORITY[\"EPSG\",\"27700\"]]");

    assertThat(CoordinateSystem.parse("COMPD_CS[\"with heights\"," + coded + "]").space())
        .isEqualTo(Space.projected("EPSG:27700", 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "urn:ogc:def:crs,crs:EPSG::2154,crs:EPSG::5720",
        "urn:ogc:def:crs,crs:EPSG:6.12:2154,crs:EPSG:6.12:5720",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/2154&2=http://www.opengis.net/def/crs/EPSG/0/5720",
        "EPSG:2154+5720",
        "epsg:2154+epsg:5720"
      })
  void aCompoundSystemIsItsHorizontalPart(String name) {
    assertThat(CoordinateSystem.parse(name).space()).isEqualTo(Space.projected("EPSG:2154", 1));
  }

  @Test
  void aLocalSystemWithACodeIsThatCodes() {
    assertThat(CoordinateSystem.parse("LOCAL_CS[\"a\",AUTHORITY[\"EPSG\",\"2154\"]]").space())
        .isEqualTo(Space.projected("EPSG:2154", 1));
  }

  @Test
  void aMalformedDefinitionIsRefusedAndNotGuessedAt() {
    Map.of(
            "GEOGCS[\"a\",DATUM[\"b\",SPHEROID[\"c\",0,0]]]",
            "no ellipsoid",
            BRITISH_PRJ.replace("646]]", "646],TOWGS84[446,-125,542,0,0,0]]"),
            "neither three numbers nor seven",
            BRITISH_PRJ.replace("49.0],", "49.0],PARAMETER[\"Note\",\"none\"],"),
            "PARAMETER lacks a number")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> CoordinateSystem.parse(text))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void anUnknownDatumIsAWarningAndAnUnknownProjectionStillAPlane() {
    assertThat(
            LonLatTransform.doubtAbout(
                CoordinateSystem.parse(BRITISH_PRJ.replace("D_OSGB_1936", "D_Home")).space()))
        .get()
        .asString()
        .contains("cannot be tied to WGS84");
    Space unknown =
        CoordinateSystem.parse(LONG_ISLAND_PRJ.replace("Lambert_Conformal_Conic", "Fuller"))
            .space();
    assertThat(unknown.metresPerUnit()).hasValue(1200.0 / 3937);
    assertThat(LonLatTransform.of(unknown)).isEmpty();
    assertThat(LonLatTransform.of(Space.PLANAR)).isEmpty();
    assertThat(LonLatTransform.of(CoordinateSystem.parse("EPSG:5880").space())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:3857",
        "ESRI:102100",
        "http://www.opengis.net/def/crs/EPSG/0/3857",
        "PROJCS[\"a\",GEOGCS[\"b\",DATUM[\"c\",SPHEROID[\"d\",6378137,298.257223563]]],PROJECTION[\"Mercator_Auxiliary_Sphere\"],UNIT[\"Meter\",1]]"
      })
  void webMercatorIsConverted(String name) {
    CoordinateSystem system = CoordinateSystem.parse(name);

    assertThat(system.space()).isEqualTo(Space.WGS84);
    assertThat(
            system
                .toSpace(new Coordinate(-20037508.35, 8399737.889818357))
                .distance(new Coordinate(-180, 60)))
        .isLessThan(1e-12);
  }

  @Test
  void gradsFromParisBecomeDegreesFromGreenwich() {
    Coordinate converted = CoordinateSystem.parse("EPSG:4807").toSpace(new Coordinate(1, 50));

    assertThat(converted.distance(new Coordinate(3.23722917, 45))).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"EPSG:4978", "EPSG:99999999", "mercator", "PROJCS[\"cut", "VERT_CS[\"height\"]"})
  void whatIsNeitherMapNorGlobeIsRefused(String name) {
    assertThatThrownBy(() -> CoordinateSystem.parse(name))
        .isInstanceOf(InvalidInputException.class);
  }

  static Coordinate project(Space space, double longitude, double latitude) {
    return RegionConversion.between(CoordinateSystem.parse("wgs84"), space, error -> {})
        .apply(new GeometryFactory().createPoint(new Coordinate(longitude, latitude)))
        .getCoordinate();
  }
}
