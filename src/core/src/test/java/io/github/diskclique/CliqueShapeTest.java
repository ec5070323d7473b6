package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class CliqueShapeTest {
  @Example
  void measuresAPlanarClique() {
    Clique clique = clique(Space.PLANAR, 0, 0, 4, 0, 0, 3, 1, 1);
    assertThat(clique.points().toText()).isEqualTo("MULTIPOINT ((0 0), (4 0), (0 3), (1 1))");
    assertThat(clique.convexHull().getArea()).isEqualTo(6);
    assertThat(clique.centroid().toText()).isEqualTo("POINT (1.25 1)");
    assertThat(clique.diameter()).isEqualTo(5);
  }

  @Example
  void countsWeightsAndHeights() {
    List<Member> balls =
        List.of(
            new Member("a", 0, 0, 0, null, 9, 3, Map.of()),
            new Member("b", 4, 8, 8, null, 9, 1, Map.of()));
    Clique clique = new Clique(Space.PLANAR, 4, true, () -> balls);
    assertThat(clique.centroid().getCoordinate().equals3D(new Coordinate(1, 2, 2))).isTrue();
    assertThat(clique.diameter()).isEqualTo(12);
  }

  @Example
  void theEmptyCliqueAndOneSiteHaveNoExtent() {
    for (Space space : List.of(Space.PLANAR, Space.WGS84)) {
      assertThat(clique(space).convexHull().isEmpty()).isTrue();
      assertThat(clique(space).centroid().isEmpty()).isTrue();
      assertThat(clique(space).diameter()).isZero();
      Clique stack = clique(space, 4.1, 50.7, 4.1, 50.7, 4.1, 50.7);
      assertThat(stack.convexHull().toText()).isEqualTo("POINT (4.1 50.7)");
      assertThat(stack.centroid().toText()).isEqualTo("POINT (4.1 50.7)");
      assertThat(stack.diameter()).isZero();
    }
  }

  @Example
  void cutsTheHullAtTheAntimeridian() {
    Clique clique = clique(Space.WGS84, 179.9, -0.1, 179.9, 0.1, -179.9, 0.1, -179.9, -0.1);
    assertThat(clique.convexHull().getNumGeometries()).isEqualTo(2);
    assertThat(clique.convexHull().getArea()).isCloseTo(0.04, within(1e-6));
    assertThat(Math.abs(clique.centroid().getX())).isCloseTo(180, within(1e-9));
    assertThat(clique(Space.WGS84, 179.5, 0, -179.5, 0).convexHull().getLength()).isEqualTo(1);
    assertThat(clique(Space.WGS84, 180, 1, -180, 2).convexHull().getLength()).isEqualTo(1);
    assertThat(clique(Space.WGS84, -180, 1, -180, 2, 179.9, 1).convexHull().getGeometryType())
        .isEqualTo("Polygon");
  }

  @Example
  void aHullRoundAPoleReachesIt() {
    Clique clique = clique(Space.WGS84, 0, -89.9, 120, -89.9, -120, -89.9);
    assertThat((Object) clique.convexHull().getEnvelopeInternal())
        .isEqualTo(new Envelope(-180, 180, -90, -89.9));
    assertThat(clique.centroid().getY()).isCloseTo(-90, within(1e-9));
    Geometry wedge = clique(Space.WGS84, -77, 90, 10, 89.9, 40, 89.9).convexHull();
    assertThat((Object) wedge.getEnvelopeInternal()).isEqualTo(new Envelope(10, 40, 89.9, 90));
    assertThat(clique(Space.WGS84, -77, 90, 10, 90).convexHull().getGeometryType())
        .isEqualTo("Point");
  }

  @Property(tries = 100, seed = "6")
  void agreesWithGeodesicsAnywhereOnEarth(@ForAll long seed) {
    Random random = new Random(seed);
    double latitude = new double[] {0, 51, 89.99, -90}[random.nextInt(4)];
    double longitude = random.nextBoolean() ? 180 : random.nextDouble(-180, 180);
    double reach = Math.pow(10, random.nextDouble(2, 6.5));
    double[] positions = new double[2 * random.nextInt(3, 20)];
    for (int i = 0; i < positions.length; i += 2) {
      GeodesicData end =
          Geodesic.WGS84.Direct(
              latitude, longitude, random.nextDouble(360), random.nextDouble(reach));
      positions[i] = end.lon2;
      positions[i + 1] = end.lat2;
    }
    Clique clique = clique(Space.WGS84, positions);

    Geometry hull = clique.convexHull();
    assertThat(hull.isValid()).isTrue();
    assertThat(hull.covers(clique.points())).isTrue();
    assertThat(hull.distance(clique.centroid())).isLessThan(reach * 1e-7);
    double diameter = 0;
    for (Member a : clique.members()) {
      for (Member b : clique.members()) {
        diameter = Math.max(diameter, Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x()).s12);
      }
    }
    assertThat(clique.diameter()).isCloseTo(diameter, within(1e-6));
    for (Coordinate corner : hull.getCoordinates()) {
      assertThat(Geodesic.WGS84.Inverse(latitude, longitude, corner.y, corner.x).s12)
          .isLessThan(1.01 * reach);
    }
  }

  @Property(tries = 300, seed = "7")
  void aHullOfPointsOnMeridiansAndPolesIsValidAndReachesThemAll(@ForAll long seed) {
    Random random = new Random(seed);
    double[] longitudes = {-180, -179.5, -179, -90, 0, 0.5, 178.25, 179, 180};
    double south = random.nextBoolean() ? 88 : -1;
    double[] positions = new double[2 * random.nextInt(1, 5)];
    for (int i = 0; i < positions.length; i += 2) {
      positions[i] = longitudes[random.nextInt(longitudes.length)];
      positions[i + 1] = south + random.nextInt(3);
    }
    Clique clique = clique(Space.WGS84, positions);

    Geometry hull = clique.convexHull();
    assertThat(hull.isValid()).isTrue();
    for (Member member : clique.members()) {
      // The antimeridian has two longitudes, and a pole has all.
      double other = Math.abs(member.x()) == 180 ? -member.x() : member.x();
      Stream<Envelope> places =
          member.y() == 90
              ? Stream.of(new Envelope(-180, 180, 90, 90))
              : Stream.of(member.x(), other).map(x -> new Envelope(x, x, member.y(), member.y()));
      assertThat(places.map(hull.getFactory()::toGeometry))
          .as("%s in %s", clique.members(), hull)
          .anyMatch(place -> place.isWithinDistance(hull, 1e-9));
    }
  }

  private static Clique clique(Space space, double... xy) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      members.add(new Member("p" + i, xy[i], xy[i + 1], Double.NaN, null, 1, 1, Map.of()));
    }
    return new Clique(space, members.size(), false, () -> members);
  }
}
