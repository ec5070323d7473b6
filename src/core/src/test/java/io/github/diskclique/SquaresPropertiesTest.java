package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import io.github.diskclique.testing.SearchSpy;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * Windows whose sides are just under, exactly and just over the distance, against the brute force.
 */
class SquaresPropertiesTest {
  private static final double[] SIDES = {0.3, 0.9, 0.999_999, 1, 1, 1.000_001, 1.02, 1.1, 1.6, 4};

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void onDecimalLatticesWithStacksAndWeights(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = PointSet.planar(random, 1 + random.nextInt(110), pick(random, 6, 14, 40));
    checkWindows(set, RandomIndex.of(set, Layout.STEPS, random), random, 60);
  }

  @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
  void onTheGlobeAtAnyLatitudeAndAcrossTheAntimeridian(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = town(random, 1 + random.nextInt(110));
    checkWindows(set, RandomIndex.of(set, Layout.STEPS, random), random, 60);
  }

  /** Only a sheet of over fifty sites has several leaves, and only a crowded run branches. */
  @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
  void inCrowdsThinWindowsAreSearchedAndFatOnesAreNot(@ForAll long seed, @ForAll boolean globe)
      throws IOException {
    Random random = new Random(seed);
    PointSet set = globe ? town(random, 260, 4.35, 50.8, 1000, 1.1) : square(random, 260);
    CliqueIndex index = RandomIndex.withSquaresAlone(set);
    assertThat(SearchSpy.atWork(() -> checkWindows(set, index, random, 50))).contains("ThinRun");

    double[][] fat = new double[200][];
    Arrays.setAll(fat, i -> window(set, random, 1.05 + random.nextDouble(), 1.05));
    assertThat(
            SearchSpy.atWork(
                () -> Arrays.stream(fat).forEach(w -> index.cliqueNumber(w[0], w[1], w[2], w[3]))))
        .isEmpty();
  }

  /** Conflicts on a ring are odd cycles: the thin search gives up, and the squares must branch. */
  @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
  void onRings(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int count = 31 + 2 * random.nextInt(15);
    double radius = random.nextDouble(0.501, 0.58);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      points.add(
          new Point(i, rounded(radius * Math.cos(angle)), rounded(radius * Math.sin(angle)), 1));
    }
    PointSet set = new PointSet(Space.PLANAR, 1, points);
    checkWindows(set, RandomIndex.withSquaresAlone(set), random, 30);
  }

  @Tag("slow")
  @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
  void alongLongStrips(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    boolean upright = random.nextBoolean();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double along = rounded(pick(random, 0, 3, 4, 900) + random.nextDouble(2.5));
      double across = rounded(random.nextDouble(1.2));
      points.add(
          new Point(i, upright ? across : along, upright ? along : across, 1 + random.nextInt(3)));
    }
    PointSet set = new PointSet(Space.PLANAR, 1, points);
    CliqueIndex index = RandomIndex.withSquaresAlone(set);
    BruteForce oracle = new BruteForce(set);
    for (int i = 0; i < 10; i++) {
      double low = random.nextDouble(0.6);
      double high = low + random.nextDouble(1);
      check(
          set,
          oracle,
          index,
          upright ? new double[] {low, 1, high, 2000} : new double[] {1, low, 2000, high});
    }
  }

  private static void checkWindows(PointSet set, CliqueIndex index, Random random, int count) {
    BruteForce oracle = new BruteForce(set);
    for (int i = 0; i < count; i++) {
      double width = SIDES[random.nextInt(SIDES.length)];
      check(set, oracle, index, window(set, random, width, SIDES[random.nextInt(SIDES.length)]));
    }
  }

  private static void check(PointSet set, BruteForce oracle, CliqueIndex index, double[] w) {
    BitSet inside = oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()));
    long weight = oracle.best(inside);
    assertThat(index.cliqueNumber(w[0], w[1], w[2], w[3])).as(Arrays.toString(w)).isEqualTo(weight);
    oracle.check(index.maximumClique(w[0], w[1], w[2], w[3]), inside, weight);
  }

  /** Returns a window of so many distances a side, with one edge of each axis through a point. */
  private static double[] window(PointSet set, Random random, double width, double height) {
    double x = set.randomPoint(random).x();
    double y = set.randomPoint(random).y();
    double[] across = range(set, random, x, y, 90, width);
    double[] up = range(set, random, x, y, 0, height);
    return new double[] {across[0], up[0], across[1], up[1]};
  }

  private static double[] range(
      PointSet set, Random random, double x, double y, int azimuth, double distances) {
    boolean forward = random.nextBoolean();
    double from = azimuth == 90 ? x : y;
    BigDecimal length =
        BigDecimal.valueOf(set.distance())
            .multiply(BigDecimal.valueOf(forward ? distances : -distances));
    double to = BigDecimal.valueOf(from).add(length).doubleValue();
    if (set.space().isGeographic()) {
      GeodesicData end = Geodesic.WGS84.Direct(y, x, azimuth, length.doubleValue());
      to = azimuth == 90 ? end.lon2 : end.lat2;
    }
    return forward ? new double[] {from, to} : new double[] {to, from};
  }

  /** Every town spans several rows of sheets, and so the borders between their widths. */
  private static PointSet town(Random random, int count) {
    return town(
        random,
        count,
        pick(random, -74.0, 0.0, 179.99, 180.0),
        pick(random, 0.0, 40.7, -60.0, 78.0, -85.0),
        pick(random, 250.0, 1500.0, 40_000.0),
        pick(random, 0.8, 1.5, 2.5));
  }

  private static PointSet town(
      Random random, int count, double longitude, double latitude, double distance, double spread) {
    long maxWeight = pick(random, 1L, 1L, 300L, 1L << 40);
    double scale = pick(random, 1e4, 1e6);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double length = distance * spread * Math.sqrt(random.nextDouble());
      GeodesicData at = Geodesic.WGS84.Direct(latitude, longitude, random.nextDouble(360), length);
      double x = Math.rint(at.lon2 * scale) / scale + 0.0;
      double y = Math.rint(at.lat2 * scale) / scale + 0.0;
      points.add(new Point(i, x, y, 1 + random.nextLong(maxWeight)));
    }
    return new PointSet(Space.WGS84, distance, points);
  }

  private static PointSet square(Random random, int count) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(
          new Point(i, rounded(random.nextDouble(8, 10)), rounded(random.nextDouble(8, 10)), 1));
    }
    return new PointSet(Space.PLANAR, 1, points);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4 + 0.0;
  }
}
