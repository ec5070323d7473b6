package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.testing.DataSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class CliqueSolverTest {
  private final CliqueSolverBuilder plane = CliqueSolver.builder(Space.PLANAR);
  private final CliqueSolverBuilder globe = CliqueSolver.builder(Space.WGS84);

  @Test
  void membersKeepWhatTheyWereGiven() {
    Clique clique =
        globe
            .add(Disk.at("b", 232.2, 5).withZ(30).withRadius(20).withWeight(4))
            .add(Disk.at("a", -127.8, 5).withZ(10).withRadius(0))
            .build()
            .maximumClique();

    assertThat(clique.members())
        .containsExactly(
            new Member("b", -127.8, 5, 30, null, 20, 4, Map.of()),
            new Member("a", -127.8, 5, 10, null, 0, 1, Map.of()));
    assertThat(clique.weight()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"0.6, 2", "0.5999999999999999, 1"})
  void radiiAddUpAsTyped(double radius, int size) {
    // The centres are 0.7 apart, as 2² + 3² + 6² = 7².
    plane.add(Disk.at("a", 1000.1, 0.1).withZ(0.1).withRadius(0.1));
    plane.add(Disk.at("b", 1000.3, 0.4).withZ(0.7).withRadius(radius));

    assertThat(plane.build().maximumClique().size()).isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({"12756275, 2, 1", "12756273, 1, 1", "20003932, 2, 2"})
  void ballsOnTheGlobeMeasureStraightThroughIt(double distance, int balls, int disks) {
    globe.distance(distance).add(Disk.at("a", 0, 0).withZ(0)).add(Disk.at("b", 180, 0).withZ(0));
    CliqueSolverBuilder flat = CliqueSolver.builder(Space.WGS84).distance(distance);

    assertThat(globe.build().maximumClique().size()).isEqualTo(balls);
    assertThat(flat.add("a", 0, 0).add("b", 180, 0).build().maximumClique().size())
        .isEqualTo(disks);
  }

  @ParameterizedTest
  @CsvSource({"180, -180, 12", "10, 75, 90"})
  void pointsOfNoRadiusMeetWhereOnePlaceHasTwoNames(double x1, double x2, double y) {
    globe.add(Disk.at("a", x1, y).withRadius(0)).add(Disk.at("b", x2, y).withRadius(0));

    assertThat(globe.build().maximumClique().size()).isEqualTo(2);
  }

  @Test
  void noPointsGiveTheEmptyClique() {
    assertThat(plane.build().maximumClique().ids()).isEmpty();
    assertThat(plane.radius(1).add("a", 0, 0).build().maximumClique(new Envelope()).ids())
        .isEmpty();
  }

  @Test
  void aSolverIgnoresLaterChangesToItsBuilder() {
    CliqueSolver solver = plane.distance(1).add("a", 0, 0).build();
    plane.add("b", 0, 0);

    assertThat(solver.maximumClique().ids()).containsExactly("a");
  }

  @Test
  void classesAreCountedInsideTheRegion() {
    for (int i = 0; i < 13; i++) {
      plane.add(Disk.at("p" + i, i, 0).withRadius(i).withZ(0));
    }
    CliqueSolver auto = plane.build();
    CliqueSolver slab = plane.method(Method.SLAB).build();

    assertThat(auto.methodFor(Region.everywhere())).isEqualTo(Method.GENERAL);
    assertThat(auto.methodFor(Region.circle(0, 0, 1))).isEqualTo(Method.SLAB);
    assertThat(slab.maximumClique(1, 0, 12, 0).size()).isEqualTo(12);
    assertThatThrownBy(slab::maximumClique)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("have 13");
  }

  @Test
  void autoPicksTheGeneralMethodForDisks() {
    plane.add(Disk.at("a", 0, 0).withRadius(1));
    assertThat(plane.build().methodFor(Region.everywhere())).isEqualTo(Method.GENERAL);
    plane.add(Disk.at("b", 0, 0).withRadius(2));
    assertThat(plane.build().methodFor(Region.everywhere())).isEqualTo(Method.GENERAL);
  }

  @ParameterizedTest
  @CsvSource({"6, 1, SLAB", "7, 1, GENERAL", "1, 2, SLAB", "1, 3, GENERAL", "2, 2, GENERAL"})
  void autoPicksByRadiiAndFloors(int radii, int floors, Method expected) {
    for (int i = 0; i < radii * floors; i++) {
      plane.add(Disk.at("p" + i, i, 0).withRadius(i % radii).withZ(Math.floorDiv(i, radii)));
    }

    assertThat(plane.build().methodFor(Region.everywhere())).isEqualTo(expected);
  }

  @Test
  void refusesPointsThatDisagreeInKind() {
    plane.add("a", 0, 0);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> plane.add(Disk.at("b", 0, 0).withZ(1)))
        .withMessageContaining("b has a height");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> globe.add(Disk.at("c", 0, 0).onWall("north")))
        .withMessageContaining("needs a height");
    assertThatIllegalStateException().isThrownBy(plane::build).withMessageContaining("set a");
    assertThat(plane.distance(1).build().pointCount()).isEqualTo(1);
  }

  @Test
  void aWallOnTheGlobeMayCrossTheAntimeridian() {
    globe.distance(300);
    for (double x : new double[] {179.999, 180, -179.999}) {
      globe.add(Disk.at("at " + x, x, 10).withZ(5).onWall("w"));
    }

    assertThat(globe.method(Method.SLAB).build().maximumClique().size()).isEqualTo(3);
    assertThatIllegalArgumentException()
        .isThrownBy(globe.add(Disk.at("off", 180, 10.00001).withZ(0).onWall("w"))::build)
        .withMessageContainingAll("point off is 1.106 off wall 'w'", "219.3");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptStopsTheSearchAndStaysSet(int threads) {
    CliqueSolver solver = builderOf(DataSet.uniform(500, 1)).radius(1).threads(threads).build();

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(solver::maximumClique).isInstanceOf(SearchStoppedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(solver.maximumClique().size()).isEqualTo(500);
  }

  /** A matrix over these points would take 11 GB. */
  @Test
  void oneHugeDiskDoesNotJoinASparseSetIntoOneProblem() {
    DataSet data = DataSet.uniform(300_000, 1);
    double radius = DataSet.tenNeighbours(data.size()) / 2;
    for (int i = 0; i < data.size(); i++) {
      plane.add(Disk.at("", data.xs()[i], data.ys()[i]).withRadius(radius));
    }
    int without = plane.build().maximumClique().size();
    plane.add(Disk.at("huge", 0.5, 0.5).withRadius(1));

    assertThat(plane.build().maximumClique().size()).isEqualTo(without + 1);
  }

  @Test
  void aDistanceThatSpansEverythingNeedsNoGraph() {
    CliqueSolverBuilder builder = builderOf(DataSet.uniform(300_000, 1)).distance(1.5);

    assertThat(builder.build().maximumClique().size()).isEqualTo(300_000);
  }

  private static CliqueSolverBuilder builderOf(DataSet data) {
    CliqueSolverBuilder builder = CliqueSolver.builder(data.space());
    for (int i = 0; i < data.size(); i++) {
      builder.add("", data.xs()[i], data.ys()[i]);
    }
    return builder;
  }
}
