package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.SearchStoppedException.Reason;
import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** What a caller may rely on, of an index and a solver alike. */
class ApiContractTest {
  private static final Region ALL = Region.everywhere();
  private static final Disk[] BANDED = {
    Disk.at("a", 0, 0).withAttribute("band", "2.4"),
    Disk.at("b", 1, 0).withAttribute("band", "5"),
    Disk.at("c", 2, 0).withAttribute("band", "5").withAttribute("owner", "us"),
    Disk.at("new", 3, 0)
  };

  static Stream<CliqueFinder> banded() {
    return both(BANDED);
  }

  @Test
  void closingAViewClosesNothingElse() {
    CliqueIndex index = index(BANDED);
    CliqueIndex filtered = index.filter(point -> true);
    for (CliqueIndex view :
        List.of(
            index.withTimeout(Duration.ofMinutes(1)),
            index.withThreads(1),
            index.withProgress(share -> {}),
            index.filter(point -> true),
            index.edit().apply(),
            filtered.withThreads(1))) {
      CliqueIndex ofView = view.withThreads(1);
      view.close();

      assertThatIllegalStateException().isThrownBy(view::maximumClique);
      assertThat(List.of(index, filtered, ofView)).allMatch(open -> open.cliqueNumber(ALL) == 4);
    }
    CliqueIndex hurried = index.withTimeout(Duration.ofMinutes(1));
    Stream<Member> unread = index.points(ALL);
    index.close();
    assertThatIllegalStateException().isThrownBy(hurried::maximumClique);
    assertThatIllegalStateException().isThrownBy(filtered::maximumClique);
    assertThatIllegalStateException().isThrownBy(unread::toList);
  }

  @Test
  void bothBuildersGiveTheDistanceToThePointsThatHaveNoRadius() {
    Disk own = Disk.at("own", 0, 0).withRadius(1);

    assertThat(both(own, Disk.at("near", 6, 0), Disk.at("far", -6.1, 0)))
        .allSatisfy(
            finder -> {
              assertThat(finder.hasOwnRadii()).isTrue();
              assertThat(finder.maximumClique().ids()).containsExactly("own", "near");
            });
    assertThat(both(own, Disk.at("other", 3, 0).withRadius(1)))
        .allSatisfy(
            finder -> {
              assertThat(finder.hasOwnRadii()).isFalse();
              assertThat(finder.distance()).isEqualTo(2);
              assertThat(finder.cliqueNumber(ALL)).isEqualTo(1);
            });
  }

  @Test
  void aMemberConvertsToAnEqualDisk() {
    Disk disk = Disk.at("a", 1, 2).withRadius(3).withWeight(4).withAttribute("band", "5");

    for (Disk added : List.of(disk, disk.withZ(7))) {
      Disk back = solver(added).member("a").orElseThrow().toDisk();
      assertThat(back).isEqualTo(added).hasSameHashCodeAs(added);
    }
    assertThat(
            List.of(
                disk,
                disk.withZ(0),
                disk.withRadius(4),
                disk.withWeight(5),
                disk.onWall("north"),
                disk.withAttribute("band", "6"),
                Disk.at("a", 1, 2),
                Disk.at("b", 1, 2),
                Disk.at("a", 2, 2),
                Disk.at("a", 1, 1)))
        .doesNotHaveDuplicates();
  }

  @Test
  void regionsOfTheSameValuesAreEqual() throws ParseException {
    Geometry lower = new WKTReader().read("POLYGON ((0 0, 1 0, 1 1, 0 0))");
    Geometry upper = new WKTReader().read("POLYGON ((0 0, 0 1, 1 1, 0 0))");
    Geometry moved = lower.copy();
    Region before = Region.polygon(moved);
    moved.apply((Coordinate corner) -> corner.x += 1);

    assertThat(before).isEqualTo(Region.polygon(lower)).hasSameHashCodeAs(Region.polygon(lower));
    assertThat(Region.window(0, 1, 2, 3)).isEqualTo(Region.window(new Envelope(0, 2, 1, 3)));
    assertThat(Region.circle(0, 1, 2)).isEqualTo(Region.circle(0, 1, 2));
    assertThat(
            List.of(
                before,
                Region.polygon(upper),
                Region.window(0, 0, 1, 1),
                Region.window(new Envelope()),
                Region.circle(0, 0, 1),
                Region.circle(0, 0, 2),
                ALL))
        .doesNotHaveDuplicates();
  }

  @Test
  void aRegionsBoundsRunPast180() {
    Envelope circle = Region.circle(180, 0, 111_320).bounds(Space.WGS84);

    assertThat((Object) Region.window(170, -100, -170, 10).bounds(Space.WGS84))
        .isEqualTo(new Envelope(170, 190, -90, 10));
    assertThat((Object) ALL.bounds(Space.WGS84)).isEqualTo(new Envelope(-180, 180, -90, 90));
    assertThat(circle.getMinX()).isBetween(178.9, 179.0);
    assertThat(circle.getMaxX()).isBetween(181.0, 181.1);
    assertThat(Region.window(new Envelope()).bounds(Space.PLANAR).isNull()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("banded")
  void everyMistakeOfTheCallersIsInvalidInput(CliqueFinder finder) {
    List<ThrowingCallable> mistakes =
        List.of(
            () -> Disk.at("a", 0, 0).withWeight(-5),
            () -> Disk.at("a", 0, 0).withWeight(0),
            () -> Disk.at("a", 0, 0).withWeight(Long.MAX_VALUE),
            () -> Disk.at("a", 0, 0).withRadius(-1),
            () -> Disk.at("a".repeat(70_000), 0, 0),
            () -> Disk.checkPosition(Space.WGS84, 0, 91),
            () -> Space.projected("EPSG:4326", 1),
            () -> Space.geographic(" "),
            () -> Region.polygon(new GeometryFactory().createPoint()),
            () -> Region.window(1, 0, 0, 0).bounds(Space.PLANAR),
            () -> CliqueIndex.builder(Space.PLANAR).distance(0),
            () -> CliqueIndex.builder(Space.PLANAR).sizeBudget(0),
            () -> ChannelOptions.fewest().withEffort(-1),
            () -> finder.withThreads(0),
            () -> finder.withTimeout(Duration.ZERO),
            () -> finder.cliqueNumber(Region.window(0, 0, Double.NaN, 0)),
            () -> finder.points(Region.circle(0, 0, -1)),
            () -> finder.maximumCliqueContaining("nobody", ALL),
            () -> finder.maximumCliqueWith(Disk.at("ball", 0, 0).withZ(1), ALL),
            () -> finder.edit().add("lost", Double.NaN, 0),
            () -> finder.edit().remove("nobody"));

    assertThat(mistakes)
        .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(InvalidInputException.class));
  }

  @Test
  void aBallOffItsWallIsNamedByItsPlaceInTheInput() {
    Disk[] balls =
        Stream.of(Disk.at("a", 0, 0), Disk.at("b", 5, 1), Disk.at("c", 10, 0))
            .map(disk -> disk.withZ(0).onWall("north"))
            .toArray(Disk[]::new);

    assertThatThrownBy(() -> solver(balls))
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.pointIndex()).hasValue(1));
  }

  @Test
  void aStoppedSearchSaysWhy() {
    CliqueSolver solver = PointSet.crowded(new Random(1), 200).solver().build();

    assertThatThrownBy(solver.withTimeout(Duration.ofNanos(1))::maximumClique)
        .hasFieldOrPropertyWithValue("reason", Reason.TIMEOUT);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(solver::maximumClique)
          .hasFieldOrPropertyWithValue("reason", Reason.INTERRUPT);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("banded")
  void anEditOfAFilteredViewIsNotFiltered(CliqueFinder finder) {
    CliqueFinder five = finder.filter(point -> "5".equals(point.attributes().get("band")));

    assertThat(five.edit().add("bandless", 0, 0).apply().maximumClique().ids())
        .containsExactly("b", "c", "bandless");
    assertThat(five.contains("b")).isTrue();
    assertThat(five.contains("a")).isFalse();
    assertThat(five.attributeNames()).containsExactly("band", "owner");
  }

  @ParameterizedTest
  @MethodSource("banded")
  void groupingReadsEachPointOnceAndLeavesOutThoseWithNoKey(CliqueFinder finder) {
    List<String> seen = new ArrayList<>();
    Map<String, ? extends CliqueFinder> bands =
        finder.groupBy(
            point -> {
              seen.add(point.id());
              return point.attributes().get("band");
            });

    assertThat(seen).containsExactlyInAnyOrder("a", "b", "c", "new");
    assertThat(bands).containsOnlyKeys("2.4", "5");
    assertThat(bands.get("2.4").maximumClique().ids()).containsExactly("a");
    assertThat(bands.get("5").maximumClique().ids()).containsExactly("b", "c");
  }

  @ParameterizedTest
  @MethodSource("banded")
  void aTrialPointReplacesNoOther(CliqueFinder finder) {
    Disk trial = Disk.at("new", 12, 0);
    CliqueFinder moved = finder.edit().add(trial).apply();

    assertThat(finder.cliquesStartingWith(trial, ALL).map(Clique::ids))
        .containsExactly(List.of("c", "new", "new"), List.of("a", "b"));
    assertThat(moved.maximumCliqueWith(trial, ALL).ids()).containsExactly("c", "new", "new");
    assertThat(moved.maximumCliqueWith(Disk.at("new", -10, 0), ALL).ids())
        .containsExactly("a", "new");
    assertThat(finder.maximumCliqueWith(trial, Region.window(0, 0, 5, 5)).size()).isZero();
  }

  @Test
  void anEditMustHaveTheAxesOfTheOtherPoints() {
    Disk flat = Disk.at("c", 0, 0);
    CliqueSolver disks = solver(Disk.at("a", 0, 0));
    CliqueSolver balls = solver(Disk.at("a", 0, 0).withZ(0));
    CliqueSolver timed = solver(Disk.at("a", 0, 0).withTime(Instant.EPOCH));

    assertThatThrownBy(() -> balls.maximumCliqueWith(flat, ALL))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("\"c\"", "needs a height");
    assertThatThrownBy(() -> timed.edit().add(flat))
        .hasMessageContainingAll("\"c\"", "needs a time");
    assertThatThrownBy(() -> disks.edit().add(flat.withZ(1))).hasMessageContaining("has a height");
    assertThatThrownBy(() -> disks.edit().add(flat.withTime(Instant.EPOCH)))
        .hasMessageContaining("has a time");
  }

  @Test
  void aSpanOrAPeriodNeedsTimes() {
    Disk flat = Disk.at("a", 0, 0);
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(1).add(flat);
    CliqueIndex index = builder.build();

    assertThatThrownBy(() -> index.maximumClique(ALL.during(Instant.EPOCH, null)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a period needs points with times");
    assertThatThrownBy(() -> builder.add(flat.withTime(Instant.EPOCH)))
        .hasMessageContaining("has a time, unlike the points before it");
    assertThatThrownBy(() -> builder.within(Duration.ofSeconds(-1)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(builder.within(Duration.ZERO)::build).hasMessageContaining("have times");
    assertThatThrownBy(() -> ALL.during(Instant.EPOCH, Instant.EPOCH.minusNanos(1)))
        .hasMessageContaining("before it begins");
    assertThatThrownBy(() -> flat.withTime(Instant.MAX)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void anEmptyIndexTakesAPeriodUntilItGainsAPointWithNoTime() {
    CliqueIndex empty = CliqueIndex.builder(Space.PLANAR).distance(1).build();
    Region period = ALL.during(Instant.EPOCH, null);

    assertThat(empty.cliqueNumber(period)).isZero();
    assertThatThrownBy(() -> empty.edit().add("a", 0, 0).apply().cliqueNumber(period))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a period needs points with times");
  }

  @Test
  void aSolversMethodIsThatForThePointsOfThePeriod() {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(1);
    for (int floor = 0; floor < 3; floor++) {
      builder.add(Disk.at("a", 0, 0).withZ(floor).withTime(Instant.ofEpochSecond(floor)));
    }

    assertThat(builder.build().methodFor(ALL)).isEqualTo(CliqueSolver.Method.GENERAL);
    assertThat(builder.build().methodFor(ALL.during(Instant.ofEpochSecond(1), null)))
        .isEqualTo(CliqueSolver.Method.SLAB);
  }

  @Test
  void timesAreKeptToTheMillisecondAndAPeriodMayBeFiner() {
    Instant before1970 = Instant.EPOCH.minusMillis(1);
    CliqueSolver timed = solver(Disk.at("a", 0, 0).withTime(before1970.plusNanos(700)));

    assertThat(timed.member("a").orElseThrow().time()).contains(before1970);
    assertThat(timed.cliqueNumber(ALL.during(before1970, before1970.plusNanos(1)))).isOne();
    assertThat(timed.cliqueNumber(ALL.during(before1970.plusNanos(1), null))).isZero();
    assertThat(timed.cliqueNumber(ALL.during(Instant.MIN, Instant.MAX))).isOne();
    assertThat(ALL.during(before1970, null).during(null, Instant.EPOCH))
        .isEqualTo(ALL.during(before1970, Instant.EPOCH))
        .hasToString("everywhere from 1969-12-31T23:59:59.999Z before 1970-01-01T00:00:00Z");
  }

  @Test
  void anIndexOfOwnRadiiHasTheLayoutOfHubs() {
    CliqueIndex index = index(Disk.at("a", 0, 0).withRadius(1), Disk.at("b", 1, 0));

    assertThat(index.statistics().toMap()).containsEntry("layout", "hubs");
    assertThat(index.toBuilder().layout(index.layout()).build().layout()).isEqualTo(Layout.HUBS);
    assertThat(index.points(ALL)).hasSize(2);
    assertThat(index.statistics().liveSearches()).isZero();
  }

  @Test
  void pointsAreReadOnlyAsTheyAreNeeded() {
    CliqueIndex index = Folders.grid(300, 1).builder().build();
    Iterator<Member> points = index.points(ALL).iterator();
    points.next();
    index.close();

    assertThatIllegalStateException().isThrownBy(() -> points.forEachRemaining(point -> {}));
  }

  @Test
  void aHullCanBeTakenInLongitudeAndLatitude() {
    Geometry hull = solver(BANDED).maximumClique().convexHull(at -> new Coordinate(at.x / 10, 0));

    assertThat((Object) hull.getEnvelopeInternal()).isEqualTo(new Envelope(0, 0.3, 0, 0));
    assertThat(hull.getSRID()).isEqualTo(4326);
  }

  @Test
  void mappedPartsOutliveTheirFiles(@TempDir Path folder) throws IOException {
    Folders.write(Folders.grid(300, 1), 4, folder);
    CliqueIndex mapped = CliqueIndex.open(folder);
    mapped.mapAllParts();
    for (Path part : Folders.parts(folder)) {
      Files.delete(part);
    }

    assertThat(mapped.points(ALL)).hasSize(300);
    assertThat(mapped.statistics().partCount()).isEqualTo(4);
  }

  private static Stream<CliqueFinder> both(Disk... disks) {
    return Stream.of(index(disks), solver(disks));
  }

  private static CliqueIndex index(Disk... disks) {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(10);
    Stream.of(disks).forEach(builder::add);
    return builder.build();
  }

  private static CliqueSolver solver(Disk... disks) {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(10);
    Stream.of(disks).forEach(builder::add);
    return builder.build();
  }
}
