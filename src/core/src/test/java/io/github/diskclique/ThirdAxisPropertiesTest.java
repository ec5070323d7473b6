package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.ViewPropertiesTest.Chain;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import io.github.diskclique.testing.SearchSpy;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times and heights, alone and together, against the brute force. */
class ThirdAxisPropertiesTest {
  @net.jqwik.api.Tag("slow")
  @Property(tries = 200, seed = "21", shrinking = ShrinkingMode.OFF)
  void anIndexAndItsViewsAnswerEveryQuestion(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int built = 1 + random.nextInt(60);
    PointSet set = randomSet(built, random);
    OptionalInt mostSolved = pick(random, OptionalInt.empty(), OptionalInt.of(random.nextInt(40)));
    CliqueIndex index = RandomIndex.of(set.first(built), Layout.STEPS, mostSolved, random);

    check(new Chain(set, built, index, random));
  }

  @Property(tries = 80, seed = "22", shrinking = ShrinkingMode.OFF)
  void aSolverAndItsViewsAnswerEveryQuestion(@ForAll long seed) {
    Random random = new Random(seed);
    int built = 1 + random.nextInt(50);
    PointSet set = randomSet(built, random);

    check(new Chain(set, built, set.first(built).solver().build(pick(random, 1, 3, 64)), random));
  }

  /** Only a site with more neighbours than a word holds needs more than the word search. */
  @ParameterizedTest
  @CsvSource({"0, 0, CrownSearch", "9, 0, CrownSearch", "0, 2, GeneralSearch"})
  void crowdsWithinASpanReachTheirSearches(int radii, int planes, String search)
      throws IOException {
    Random random = new Random(7);
    Set<String> reached = new HashSet<>();
    for (PointSet crowd : List.of(PointSet.crowded(random, 130), PointSet.wide(random, 130))) {
      PointSet sized = radii > 0 ? crowd.withRadii(random, radii) : crowd;
      PointSet placed = planes > 0 ? sized.withHeights(random, planes) : sized;
      List<Point> timed =
          placed.points().stream()
              .map(p -> at(p, Instant.ofEpochSecond(random.nextInt(-6, 6))))
              .toList();
      PointSet set = new PointSet(crowd.space(), crowd.distance(), timed, Duration.ofSeconds(9));
      CliqueIndex index = RandomIndex.of(set, Layout.STEPS, random).withThreads(1);
      reached.addAll(
          SearchSpy.atWork(() -> QuestionPropertiesTest.checkEveryQuestion(set, index, random)));
    }
    assertThat(reached).contains(search);
  }

  /** A search for each site would take quadratic time. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "true, true"})
  void whereEverythingMeetsNoSiteIsSolvedAlone(boolean span, boolean heights) {
    int count = 9_000;
    List<String> warnings = new ArrayList<>();
    CliqueIndexBuilder builder =
        CliqueIndex.builder(Space.PLANAR).distance(1e4).warnings(warnings::add);
    CliqueSolverBuilder solver = CliqueSolver.builder(Space.PLANAR).distance(1e4);
    if (span) {
      builder.within(Duration.ofDays(1));
      solver.within(Duration.ofDays(1));
    }
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      Disk disk =
          Disk.at("p" + i, i % 100, Math.floorDiv(i, 100))
              .withTime(Instant.ofEpochSecond(random.nextInt(999)));
      builder.add(heights ? disk.withZ(i % 7) : disk);
      solver.add(heights ? disk.withZ(i % 7) : disk);
    }

    for (CliqueFinder finder : List.of(builder.build(), solver.build())) {
      Runnable question =
          () -> assertThat(finder.withThreads(1).cliqueNumber(0, 0, 49, 99)).isEqualTo(count / 2);
      assertThat(SearchSpy.atWork(question)).doesNotContain("Neighbourhood");
    }
    assertThat(warnings).singleElement().asString().startsWith("up to 9,000 positions");
  }

  @Property(tries = 40, seed = "23", shrinking = ShrinkingMode.OFF)
  void aChannelPlanPartsJustThePointsThatIntersect(@ForAll long seed) {
    Random random = new Random(seed);
    PointSet set = randomSet(random.nextInt(30), random);
    Instant from = set.randomPoint(random).time();
    BruteForce oracle = new BruteForce(set);
    BitSet inside = oracle.select(point -> from == null || !point.time().isBefore(from));
    Region region = Region.everywhere().during(from, null);
    CliqueIndex index = set.builder().threads(1).build();
    List<List<Integer>> pairs = new ArrayList<>();
    index.forEachPair(
        region,
        (a, b, gap) -> pairs.add(List.of(Integer.valueOf(a.id()), Integer.valueOf(b.id()))));
    Map<Integer, String> channels = new HashMap<>();
    index.channels(region).forEach((p, channel) -> channels.put(Integer.valueOf(p.id()), channel));

    List<List<Integer>> expected = new ArrayList<>();
    inside.stream()
        .forEach(
            a ->
                inside.stream()
                    .filter(b -> a < b && oracle.areNeighbours(a, b))
                    .forEach(b -> expected.add(List.of(a, b))));
    assertThat(pairs).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(channels).hasSize(inside.cardinality());
    assertThat(expected).noneMatch(p -> channels.get(p.get(0)).equals(channels.get(p.get(1))));
  }

  private static void check(Chain chain) {
    chain.check(chain.view);
    ViewPropertiesTest.checkChain(chain);
  }

  /**
   * Returns so many points to build with, and twelve to add, whose radii may be the first to
   * differ.
   */
  private static PointSet randomSet(int built, Random random) {
    int firstOwn = pick(random, built + 12, built + 12, built, 0);
    PointSet flat =
        ViewPropertiesTest.withRadiiFrom(firstOwn, PointSet.any(random, built + 12), random);
    PointSet balls = flat.withHeights(random, 1 + random.nextInt(3));
    return pick(
        random,
        balls,
        flat.withTimes(random, true),
        flat.withTimes(random, true),
        flat.withTimes(random, false),
        flat.withTimes(random, false),
        balls.withTimes(random, random.nextBoolean()));
  }

  private static Point at(Point p, Instant time) {
    return new Point(p.number(), p.x(), p.y(), p.weight(), p.z(), p.radius(), time);
  }
}
