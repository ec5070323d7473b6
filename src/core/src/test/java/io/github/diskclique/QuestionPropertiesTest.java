package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import io.github.diskclique.testing.SearchSpy;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Every question, in every kind of region, of the index and the solver, against the brute force.
 */
class QuestionPropertiesTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private record Shape(Region region, Predicate<Point> holds) {}

  @Property(tries = 250, seed = "5", shrinking = ShrinkingMode.OFF)
  void anIndexAnswersEveryQuestion(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Layout layout = random.nextInt(6) == 0 ? Layout.TABLE : Layout.STEPS;
    PointSet set = PointSet.any(random, 1 + random.nextInt(layout == Layout.TABLE ? 20 : 70));
    checkEveryQuestion(set, RandomIndex.of(set, layout, random), random);
  }

  @Property(tries = 150, seed = "8", shrinking = ShrinkingMode.OFF)
  void anIndexOfOwnRadiiAnswersEveryQuestion(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set =
        PointSet.any(random, 1 + random.nextInt(70)).withRadii(random, 2 + random.nextInt(8));
    checkEveryQuestion(set, RandomIndex.of(set, Layout.STEPS, random), random);
  }

  @Property(tries = 300, seed = "6", shrinking = ShrinkingMode.OFF)
  void aSolverAnswersEveryQuestionOfAnyDisks(@ForAll long seed) {
    Random random = new Random(seed);
    PointSet set = PointSet.any(random, 1 + random.nextInt(60));
    set = random.nextBoolean() ? set.withRadii(random, 1 + random.nextInt(4)) : set;
    set = random.nextInt(3) == 0 ? set.withHeights(random, 1 + random.nextInt(3)) : set;
    checkEveryQuestion(set, randomSolver(set, random), random);
  }

  /** A search branches only where a site has about a hundred later neighbours, or many classes. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "index, 0, 0, CrownSearch",
    "index, 9, 0, CrownSearch",
    "SLAB, 0, 0, GuessSearch",
    "SLAB, 3, 0, GuessSearch",
    "SLAB, 0, 2, GuessSearch",
    "GENERAL, 0, 0, CrownSearch",
    "GENERAL, 9, 3, GeneralSearch"
  })
  void crowdedSetsReachTheirSearches(String kind, int radii, int planes, String search)
      throws IOException {
    Random random = new Random(7);
    Set<String> reached = new HashSet<>();
    for (PointSet crowd :
        List.of(PointSet.crowded(random, 130), PointSet.geographic(random, 130))) {
      PointSet sized = radii > 0 ? crowd.withRadii(random, radii) : crowd;
      PointSet set = planes > 0 ? sized.withHeights(random, planes) : sized;
      CliqueFinder asked =
          kind.equals("index")
              ? RandomIndex.of(set, Layout.STEPS, random)
              : set.solver().method(CliqueSolver.Method.valueOf(kind)).build();
      reached.addAll(SearchSpy.atWork(() -> checkEveryQuestion(set, asked.withThreads(1), random)));
    }
    assertThat(reached).contains(search);
  }

  /** A site is solved from its neighbour only if it has many, and they share most of them. */
  @Property(tries = 16, seed = "9", shrinking = ShrinkingMode.OFF)
  void eachPointOfACrowdHasItsBestClique(@ForAll long seed) {
    Random random = new Random(seed);
    PointSet set =
        random.nextBoolean() ? PointSet.planar(random, 120, 40) : PointSet.geographic(random, 120);
    BruteForce oracle = new BruteForce(set);
    checkEachPoint(
        set, set.solver().build(), oracle, Region.everywhere(), oracle.select(point -> true));
  }

  /** Returns a solver of any method, with tiles small enough for a few points to fill several. */
  private static CliqueSolver randomSolver(PointSet set, Random random) {
    return set.solver()
        .method(PointSet.pick(random, CliqueSolver.Method.values()))
        .build(PointSet.pick(random, 1, 3, 8, 64));
  }

  static void checkEveryQuestion(PointSet set, CliqueFinder finder, Random random) {
    BruteForce oracle = new BruteForce(set);
    checkEveryQuestion(set, oracle, oracle.select(point -> true), finder, random);
  }

  /** Checks a finder that has only some of the set's points. */
  static void checkEveryQuestion(
      PointSet set, BruteForce oracle, BitSet present, CliqueFinder finder, Random random) {
    int[] askable = present.stream().toArray();
    Shape everywhere = new Shape(Region.everywhere(), point -> true);
    for (Shape place :
        List.of(everywhere, window(set, random), circle(set, random), polygon(set, random))) {
      Shape shape = perhapsDuring(place, set, random);
      BitSet inside = oracle.select(shape.holds);
      inside.and(present);
      long weight = oracle.best(inside);
      oracle.check(finder.maximumClique(shape.region), inside, weight);
      assertThat(finder.cliqueNumber(shape.region)).isEqualTo(weight);
      checkPoints(finder, shape.region, inside);
      checkRest(oracle, finder.cliques(shape.region).iterator(), inside);
      if (askable.length > 0) {
        Point point = set.points().get(askable[random.nextInt(askable.length)]);
        checkContaining(finder, oracle, shape.region, inside, point);
      }
      checkEachPoint(set, finder, oracle, shape.region, inside);
    }
    double[] w = WindowPropertiesTest.randomWindow(set, random);
    BitSet inside = oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()));
    inside.and(present);
    assertThat(finder.cliqueNumber(w[0], w[1], w[2], w[3])).isEqualTo(oracle.best(inside));
  }

  private static void checkPoints(CliqueFinder finder, Region region, BitSet inside) {
    assertThat(finder.points(region).map(point -> Integer.valueOf(point.id())).sorted().toList())
        .isEqualTo(inside.stream().boxed().toList());
    int[] counted = {0, 0};
    finder.forEachCluster(region, box -> false, (box, count) -> counted[0] += count);
    finder.forEachCluster(
        Region.everywhere(), box -> box.hashCode() % 3 != 0, (box, count) -> counted[1] += count);
    assertThat(counted).containsExactly(inside.cardinality(), finder.pointCount());
  }

  /** Ties change the later groups, so each is checked against what the earlier ones left. */
  static void checkRest(BruteForce oracle, Iterator<Clique> cliques, BitSet inside) {
    BitSet left = (BitSet) inside.clone();
    while (!left.isEmpty()) {
      left.andNot(oracle.check(cliques.next(), left, oracle.best(left)));
    }
    assertThat(cliques).isExhausted();
  }

  private static void checkContaining(
      CliqueFinder finder, BruteForce oracle, Region region, BitSet inside, Point point) {
    long weight = oracle.bestContaining(point, inside);
    Clique clique = finder.maximumCliqueContaining(point.id(), region);
    BitSet members = oracle.check(clique, inside, weight);
    assertThat(members.get(point.number())).isEqualTo(inside.get(point.number()));
    Iterator<Clique> cliques = finder.cliquesStartingWith(point.id(), region).iterator();
    BitSet left = new BitSet();
    if (weight > 0) {
      assertThat(cliques.next()).isEqualTo(clique);
      left.or(inside);
      left.andNot(members);
    }
    checkRest(oracle, cliques, left);
  }

  private static void checkEachPoint(
      PointSet set, CliqueFinder finder, BruteForce oracle, Region region, BitSet inside) {
    List<String> reported = new ArrayList<>();
    finder.forEachPoint(region, (p, best) -> reported.add(p.id() + " " + p.weight() + " " + best));
    assertThat(reported)
        .isEqualTo(
            inside.stream()
                .mapToObj(set.points()::get)
                .map(p -> p.id() + " " + p.weight() + " " + oracle.bestContaining(p, inside))
                .toList());
  }

  /** Each end of a period is open, or on a point's time, or a millisecond after it. */
  private static Shape perhapsDuring(Shape shape, PointSet set, Random random) {
    if (set.points().get(0).time() == null || random.nextInt(4) == 0) {
      return shape;
    }
    List<Instant> ends =
        Stream.generate(() -> set.randomPoint(random).time().plusMillis(random.nextInt(2)))
            .limit(2)
            .sorted()
            .toList();
    Instant from = random.nextInt(4) == 0 ? null : ends.get(0);
    Instant before = random.nextInt(4) == 0 ? null : ends.get(1);
    return new Shape(
        shape.region.during(from, before),
        shape.holds.and(
            point ->
                (from == null || !point.time().isBefore(from))
                    && (before == null || point.time().isBefore(before))));
  }

  private static Shape window(PointSet set, Random random) {
    double[] w = WindowPropertiesTest.randomWindow(set, random);
    return new Shape(
        Region.window(w[0], w[1], w[2], w[3]),
        point -> BruteForce.isInWindow(set.space(), w, point.x(), point.y()));
  }

  private static Shape circle(PointSet set, Random random) {
    Point centre = set.randomPoint(random);
    double radius = set.distance() * PointSet.pick(random, 0.0, 0.5, 1.0, 1.0, 2.0);
    return new Shape(
        Region.circle(centre.x(), centre.y(), radius),
        point ->
            BruteForce.isWithin(set.space(), radius, centre.x(), centre.y(), point.x(), point.y()));
  }

  /** The hull of some points, less a hole. JTS decides it in whole units, which are exact. */
  private static Shape polygon(PointSet set, Random random) {
    boolean eastward = set.space().isGeographic() && random.nextBoolean();
    int decimals = decimalsOf(set);
    Geometry outer = hull(set, 8, eastward, decimals, random);
    if (!(outer instanceof Polygon shell)) {
      return new Shape(Region.polygon(GEOMETRY.createPolygon()), point -> false);
    }
    Geometry inner = hull(set, 3, eastward, decimals, random);
    Polygon whole =
        inner instanceof Polygon hole
                && !shell.getBoundary().intersects(hole)
                && shell.contains(hole)
            ? GEOMETRY.createPolygon(
                shell.getExteriorRing(), new LinearRing[] {hole.getExteriorRing()})
            : shell;
    Geometry typed = whole.copy();
    DoubleUnaryOperator back = units -> new BigDecimal(units).movePointLeft(decimals).doubleValue();
    typed.apply(
        (Coordinate corner) ->
            corner.setCoordinate(
                new Coordinate(back.applyAsDouble(corner.x), back.applyAsDouble(corner.y))));
    typed.geometryChanged();
    if (!typed.isValid()) {
      return polygon(set, random);
    }
    int turns = set.space().isGeographic() ? 1 : 0;
    return new Shape(
        Region.polygon(typed),
        point ->
            IntStream.rangeClosed(-turns, turns)
                .anyMatch(
                    turn -> whole.covers(GEOMETRY.createPoint(inUnits(point, turn, decimals)))));
  }

  private static Geometry hull(
      PointSet set, int corners, boolean eastward, int decimals, Random random) {
    Coordinate[] chosen = new Coordinate[corners];
    for (int i = 0; i < corners; i++) {
      Point point = set.randomPoint(random);
      chosen[i] = inUnits(point, eastward && point.x() < 0 ? 1 : 0, decimals);
    }
    return GEOMETRY.createMultiPointFromCoords(chosen).convexHull();
  }

  /** Returns how many decimals the coordinates have, which is negative if they end in zeros. */
  private static int decimalsOf(PointSet set) {
    return set.space().isGeographic()
        ? 6
        : set.points().stream()
            .flatMap(point -> Stream.of(point.x(), point.y()))
            .filter(value -> value != 0)
            .mapToInt(value -> BruteForce.asTyped(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
  }

  private static Coordinate inUnits(Point point, int turns, int decimals) {
    return new Coordinate(
        BruteForce.asTyped(point.x()).movePointRight(decimals).doubleValue() + turns * 360e6,
        BruteForce.asTyped(point.y()).movePointRight(decimals).doubleValue());
  }
}
