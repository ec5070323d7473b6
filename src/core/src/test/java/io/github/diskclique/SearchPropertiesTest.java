package io.github.diskclique;

import static io.github.diskclique.QuestionPropertiesTest.checkRest;
import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import io.github.diskclique.testing.SearchSpy;
import io.github.diskclique.testing.Seeds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The best-first search where it is hardest pressed, on every kind of source. To try other sets,
 * give the system properties {@code seed} and {@code rounds}.
 */
class SearchPropertiesTest {
  private static final long SEED = Seeds.shifted(1);
  private static final int ROUNDS = Integer.getInteger("rounds", 5);

  enum Source {
    FILE,
    TABLE,
    FILTER,
    EDITS,
    FOLDER,
    SOLVER
  }

  /** Makes finders that have remembered nothing, and that have some of a set's points. */
  private record Finders(Supplier<CliqueFinder> fresh, BitSet present) {}

  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void distancesAtTheLimitsAndCoordinatesThatDwarfThem(Source source) throws IOException {
    checkSets(source, PointSet::extreme);
  }

  @ParameterizedTest
  @EnumSource
  void wideDisksOverThePolesAndTheAntimeridian(Source source) throws IOException {
    checkSets(source, PointSet::wide);
  }

  @ParameterizedTest
  @EnumSource(names = {"FILE", "FILTER", "EDITS", "SOLVER"})
  void radiiFromNothingToAContinent(Source source) throws IOException {
    checkSets(
        source,
        (random, count) ->
            switch (random.nextInt(4)) {
              case 0 -> PointSet.extreme(random, count).withRadii(random, 6);
              case 1 -> PointSet.wide(random, count).withAnyRadii(random);
              default -> PointSet.any(random, count).withAnyRadii(random);
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"FILE", "SOLVER"})
  void rings(Source source) throws IOException {
    checkSets(
        source, (random, count) -> PointSet.ring(random, count, pick(random, 870, 960, 990, 999)));
  }

  /**
   * Every stored centre, and so every leaf, is on the x axis. A disk that touches two of them has
   * no reach as far as that.
   */
  @Test
  void anAddedDiskMovesAHubOutOfEveryStoredLeaf() {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR);
    for (int i = 0; i < 200; i++) {
      builder.add(Disk.at("p" + i, 1000 + 3 * i, 0).withRadius(2).withWeight(3));
    }
    builder.add(Disk.at("a", -30, 0).withRadius(30).withWeight(3));
    builder.add(Disk.at("b", 30, 0).withRadius(30).withWeight(3));
    CliqueIndex index = builder.build();
    Disk added = Disk.at("c", 0, 40).withRadius(20);
    CliqueIndex edited = index.edit().add(added).apply();

    assertThat(index.maximumClique().weight()).isEqualTo(6);
    assertThat(
            List.of(
                index.maximumCliqueWith(added, Region.everywhere()),
                edited.maximumClique(),
                edited.maximumClique(Region.circle(0, 0, 40)),
                edited.maximumCliqueContaining("a", Region.everywhere()),
                edited.maximumCliqueContaining("c", Region.everywhere())))
        .allSatisfy(clique -> assertThat(clique.ids()).containsExactly("a", "b", "c"));
  }

  @ParameterizedTest
  @CsvSource({
    "FILE, 150, 2.4, Scope.sitesNear",
    "TABLE, 60, 5, HubCell.test CrownSearch.recover",
    "FILTER, 600, 0.5, HubCell.lookUp SubsetBounds$Node.solve",
    "EDITS, 150, 2.4, EditedBounds.bestHolding",
    "FOLDER, 150, 2.4, CrownSearch.solve",
    "SOLVER, 220, 3.4, Crown.reduce FlowPhases.run BranchAndBound.improve"
  })
  void crowdsReachEachStep(Source source, int count, double distance, String steps)
      throws IOException {
    Random random = new Random(2);
    List<Point> points = PointSet.planar(random, count, source == Source.TABLE ? 20 : 40).points();
    PointSet set = new PointSet(Space.PLANAR, distance, points);
    BruteForce oracle = new BruteForce(set);
    Finders finders = open(source, set, random);
    CliqueFinder finder = finders.fresh.get().withThreads(1);
    List<Clique> list = new ArrayList<>();

    Set<String> reached =
        SearchSpy.atWork(() -> finder.cliques(Region.everywhere()).limit(3).forEach(list::add));

    BitSet left = (BitSet) finders.present.clone();
    list.forEach(clique -> left.andNot(oracle.check(clique, left, oracle.best(left))));
    assertThat(reached).contains(steps.split(" "));
  }

  /** Where each point meets k on either side, and some are missed, a clique is k + 1 in a row. */
  @Test
  void aRingIsHalvedInsideItsCrown() {
    CliqueSolver solver = PointSet.ring(new Random(1), 301, 950).solver().build();
    int k = (int) (301 * Math.asin(0.95) / Math.PI);
    Region all = Region.circle(0, 0, 600);

    assertThat(SearchSpy.atWork(() -> assertThat(solver.cliqueNumber(all)).isEqualTo(k + 1)))
        .contains("CrownSearch.solve twice", "BranchAndBound.improve");
  }

  /** Where each point meets half of the globe, hubs tell nothing apart. */
  @Test
  void aSearchThatBranchesTooOftenIsLeftToSlabs() {
    PointSet set = overTheGlobe(400, 1e7);
    BruteForce oracle = new BruteForce(set);
    BitSet all = oracle.select(point -> true);
    CliqueSolver solver = set.solver().build();

    assertThat(SearchSpy.atWork(() -> oracle.check(solver.maximumClique(), all, oracle.best(all))))
        .contains("CrownSearch.fallBack", "SlabSearch");
  }

  /** Every disk reaches every hub, so to search each half would spend all the branches. */
  @Test
  void halvesThatHaveTheSameCandidatesAreSearchedOnce() {
    PointSet set = overTheGlobe(150, 1.3e7);
    BruteForce oracle = new BruteForce(set);
    BitSet all = oracle.select(point -> true);
    CliqueSolver solver = set.solver().build();

    assertThat(SearchSpy.atWork(() -> oracle.check(solver.maximumClique(), all, oracle.best(all))))
        .contains("CrownSearch.solve twice")
        .doesNotContain("CrownSearch.fallBack");
  }

  /** Files mark a missing coordinate so. Rounding there is vast beside the distance. */
  @Test
  void oneFarPointCostsTheSearchOfTheOthersLittle() {
    CliqueSolverBuilder builder = DataSet.uniform(3000, 1).solverBuilder(0.1);
    CliqueSolver near = builder.build();
    CliqueSolver withFar = builder.add("far", -3.4e38, -3.4e38).build();
    long[] weights = new long[2];

    long checks = SearchSpy.ask(() -> weights[0] = near.maximumClique().weight(), check -> false);
    SearchSpy.ask(() -> weights[1] = withFar.maximumClique().weight(), check -> check > 3 * checks);

    assertThat(weights[1]).isEqualTo(weights[0]);
  }

  /** At this distance, the cliques of a lattice are its blocks of four, and many are the best. */
  @Test
  void aLongSearchSolvesInBatchesAndTiesAlikeAtAnyNumberOfThreads() {
    int side = 300;
    int[] weights = new Random(1).ints((long) side * side, 1, 4).toArray();
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(1.5);
    int best = 0;
    for (int i = 0; i < weights.length; i++) {
      builder.add(Disk.at("p" + i, i % side, Math.floorDiv(i, side)).withWeight(weights[i]));
      if (i > side && i % side > 0) {
        best =
            Math.max(best, weights[i] + weights[i - 1] + weights[i - side] + weights[i - side - 1]);
      }
    }
    CliqueSolver solver = builder.build();
    List<Double> shares = new ArrayList<>();
    List<Clique> onFour = new ArrayList<>();

    Set<String> reached =
        SearchSpy.atWork(
            () ->
                solver
                    .withThreads(4)
                    .withProgress(shares::add)
                    .cliques(Region.everywhere())
                    .limit(3)
                    .forEach(onFour::add));

    assertThat(reached).contains("BestFirst.solveInBatch", "HubCell.solve");
    assertThat(onFour).extracting(Clique::weight).containsOnly((long) best);
    assertThat(solver.withThreads(1).cliques(Region.everywhere()).limit(3)).isEqualTo(onFour);
    assertThat(shares).isSorted().allMatch(share -> share >= 0 && share <= 1);
  }

  @ParameterizedTest
  @EnumSource
  void aListThatIsStoppedAtAnyCheckGoesOnToTheRightAnswers(Source source) throws IOException {
    Random random = new Random(SEED);
    List<Point> points = PointSet.planar(random, source == Source.TABLE ? 20 : 80, 20).points();
    PointSet set = new PointSet(Space.PLANAR, 1.3, points);
    Finders finders = open(source, set, random);
    checkStops(set, finders.fresh, finders.present);
  }

  @Test
  void aListThatIsStoppedInABatchGoesOnToTheRightAnswers() {
    PointSet set =
        new PointSet(Space.PLANAR, 0.5, PointSet.planar(new Random(SEED), 30, 14).points());
    CliqueSolver solver = set.solver().method(CliqueSolver.Method.SLAB).build(3);
    checkStops(set, () -> solver, new BruteForce(set).select(point -> true));
  }

  private static PointSet overTheGlobe(int count, double distance) {
    Random random = new Random(1);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double longitude = random.nextDouble(-180, 180);
      points.add(new Point(i, longitude, Math.toDegrees(Math.asin(random.nextDouble(-1, 1))), 1));
    }
    return new PointSet(Space.WGS84, distance, points);
  }

  private static void checkStops(PointSet set, Supplier<CliqueFinder> fresh, BitSet present) {
    BruteForce oracle = new BruteForce(set);
    List<List<Clique>> checked = new ArrayList<>();
    boolean wasStopped = true;
    for (long stop = 0; wasStopped; stop++) {
      long only = stop;
      Iterator<Clique> list = fresh.get().withThreads(1).cliques(Region.everywhere()).iterator();
      List<Clique> found = new ArrayList<>();
      int[] stops = {0};
      long checks = SearchSpy.ask(() -> stops[0] = drain(list, found), check -> check == only);
      wasStopped = checks > stop;
      assertThat(stops[0]).isEqualTo(wasStopped ? 1 : 0);
      assertThat(wasStopped || stop > 0).as("the list checks at all").isTrue();
      if (!checked.contains(found)) {
        checkRest(oracle, found.iterator(), present);
        checked.add(found);
      }
    }
  }

  /** Reads a list to its end, and returns how many times it was stopped on the way. */
  private static int drain(Iterator<Clique> list, List<Clique> found) {
    for (int stops = 0; ; stops++) {
      try {
        while (list.hasNext()) {
          found.add(list.next());
        }
        return stops;
      } catch (SearchStoppedException stopped) {
        assertThat(stopped).hasMessageContaining("interrupted");
      }
    }
  }

  private void checkSets(Source source, BiFunction<Random, Integer, PointSet> sets)
      throws IOException {
    Random seeds = new Random(SEED + source.name().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      long seed = seeds.nextLong();
      Random random = new Random(seed);
      PointSet set = sets.apply(random, source == Source.TABLE ? 18 : pick(random, 12, 30, 64));
      try {
        Finders finders = open(source, set, random);
        QuestionPropertiesTest.checkEveryQuestion(
            set, new BruteForce(set), finders.present, finders.fresh.get(), random);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(source + " failed on the set of seed " + seed, failure);
      }
    }
  }

  private Finders open(Source source, PointSet set, Random random) throws IOException {
    int count = set.points().size();
    int built = source == Source.EDITS ? count - 6 : count;
    CliqueFinder whole =
        switch (source) {
          case SOLVER -> set.solver().build(pick(random, 3, 64));
          case FOLDER -> Folders.random(set, random, root);
          case TABLE -> RandomIndex.of(set, Layout.TABLE, random);
          default -> RandomIndex.of(set.first(built), Layout.STEPS, random);
        };
    BitSet present = new BitSet();
    present.set(0, count);
    if (source != Source.FILTER && source != Source.EDITS) {
      return new Finders(() -> whole, present);
    }
    // Losing a member of the best clique spoils what is stored.
    present.clear(Integer.parseInt(whole.maximumClique().ids().get(0)));
    random.ints(source == Source.FILTER ? count / 3 : 2, 0, built).forEach(present::clear);
    return new Finders(
        source == Source.FILTER
            ? () -> whole.filter(member -> present.get(Integer.parseInt(member.id())))
            : () -> edited(whole, set, present),
        present);
  }

  private static CliqueFinder edited(CliqueFinder finder, PointSet set, BitSet present) {
    CliqueEditor<?> editor = finder.edit();
    for (Point point : set.points()) {
      if (!present.get(point.number())) {
        editor.remove(point.id());
      } else if (point.number() >= finder.pointCount()) {
        editor.add(point.disk());
      }
    }
    return editor.apply();
  }
}
