package io.github.diskclique.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Space;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cheap filter against the exact test behind it, on inputs that sit at the boundary. */
class PredicatesTest {
  private final Random random = new Random(8);

  @ParameterizedTest
  @CsvSource({
    // JDK 17 prints the first two a digit too long.
    "2e23",
    "2.82879384806159e17",
    "1e23",
    "0.1",
    "0.30000000000000004",
    "5e-324",
    "-127.8",
    "1.7976931348623157e308",
    "5.684341886080802e-14",
    "1.8630000000000002",
    "0"
  })
  void readsTheShortestDecimal(String typed) {
    assertThat(AsTyped.decimal(Double.parseDouble(typed))).isEqualByComparingTo(typed);
  }

  @Test
  void everyDecimalReadsBackAndIsNoLongerThanTheJdks() {
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      BigDecimal decimal = AsTyped.decimal(value).stripTrailingZeros();
      assertThat(Double.parseDouble(decimal.toString())).isEqualTo(value);
      assertThat(decimal.precision()).isLessThanOrEqualTo(BigDecimal.valueOf(value).precision());
    }
  }

  @ParameterizedTest
  @CsvSource({"232.2, -127.8", "360, 0", "180, 180", "-190.1, 169.9", "900.5, -179.5"})
  void wrapsLongitudesAsTyped(double typed, double wrapped) {
    assertThat(Longitudes.wrap(typed)).isEqualTo(wrapped);
  }

  /** The bound is tightest across a pole, where the ellipsoid is flattest. */
  @Test
  void noGeodesicHasALongerChordThanTheBound() {
    for (int i = 0; i < 5000; i++) {
      double length = PointSet.pick(random, 1.0, 1e5, 2e6, 2e7) * random.nextDouble();
      double latitude = PointSet.pick(random, 0.0, 90.0, random.nextDouble(-90, 90));
      double azimuth = PointSet.pick(random, 0.0, 90.0, random.nextDouble(360));
      GeodesicData a = Geodesic.WGS84.Direct(latitude, 0, azimuth, length / 2);
      GeodesicData b = Geodesic.WGS84.Direct(latitude, 0, azimuth, -length / 2);
      double shortest = Geodesic.WGS84.Inverse(a.lat2, a.lon2, b.lat2, b.lon2).s12;
      double chord = Ellipsoid.chord(a.lon2, a.lat2, 0, b.lon2, b.lat2, 0);
      double bound = Ellipsoid.longestChord(shortest);
      assertThat(chord).isLessThanOrEqualTo(bound + GeodesicMetric.SLACK_METRES);
      if (length < 2e6) {
        assertThat(bound - chord).isLessThan(1e-4 * length + GeodesicMetric.SLACK_METRES);
      }
    }
  }

  @Test
  void planarFiltersAgreeWithDecimals() {
    int touching = 0;
    for (int i = 0; i < 20_000; i++) {
      int scale = random.nextInt(-3, 8);
      long origin = (long) Math.pow(10, random.nextInt(14));
      long unit = random.nextInt(1, 1000);
      double x1 = decimal(origin, scale);
      double y1 = decimal(-origin / 3, scale);
      double x2 = nudge(decimal(origin + 3 * unit, scale));
      double y2 = nudge(decimal(-origin / 3 + 4 * unit, scale));
      PlanarMetric metric = new PlanarMetric(BigDecimal.valueOf(5 * unit, scale));
      boolean meets = metric.meetsExactly(x1, y1, x2, y2);
      touching += meets ? 1 : 0;
      checkFilters(
          Disks.plain(Space.PLANAR, BigDecimal.valueOf(5 * unit, scale)), x1, y1, x2, y2, meets);

      double x3 = nudge(decimal(origin + 6 * unit, scale));
      double y3 = decimal(-origin / 3 + 8 * unit, scale);
      assertThat(Orientation.of(x1, y1, x3, y3, x2, y2))
          .isEqualTo(Orientation.exactly(x1, y1, x3, y3, x2, y2));
    }
    assertThat(touching).isBetween(5_000, 15_000);
  }

  @Test
  void geodesicFiltersAgreeWithGeographicLib() {
    for (int i = 0; i < 20_000; i++) {
      double distance = Math.pow(10, random.nextDouble(0, 7.2));
      double x = 180 * Math.sin(random.nextDouble(-1.57, 1.57));
      double y = 90 * Math.sin(random.nextDouble(-1.57, 1.57));
      double excess = Math.pow(10, random.nextDouble(-7, -1)) * (random.nextBoolean() ? 1 : -1);
      double azimuth = random.nextBoolean() ? 90 * random.nextInt(4) : random.nextDouble(360);
      GeodesicData end = Geodesic.WGS84.Direct(y, x, azimuth, distance * (1 + excess));
      Disks disks = Disks.plain(Space.WGS84, BigDecimal.valueOf(distance));
      checkFilters(disks, x, y, end.lon2, end.lat2, excess < 0);
    }
  }

  @Test
  void rowsOfManyWordsAgreeWithEveryPair() {
    for (int round = 0; round < 24; round++) {
      PointSet set = PointSet.any(random, 350);
      Sites sites = new Sites();
      set.points().forEach(point -> sites.add(point.number(), point.x(), point.y(), 1));
      Disks disks = Disks.plain(set.space(), BigDecimal.valueOf(set.distance()));
      Patch patch = round % 2 == 0 ? Patch.asGiven(disks, sites) : around(disks, sites);
      for (int vertex = 0; vertex < patch.size(); vertex += 5) {
        double x = sites.x(patch.site(vertex));
        double y = sites.y(patch.site(vertex));
        assertThat(patch.row(vertex))
            .isEqualTo(
                patch.verticesWhere(
                    site ->
                        BruteForce.isWithin(
                            set.space(), set.distance(), x, y, sites.x(site), sites.y(site))));
      }
    }
  }

  @Test
  void sortsClusteredAndTiedCoordinates() {
    for (int count : new int[] {0, 1, 17, 500, 5000}) {
      double[] key = random.doubles(count).map(r -> Math.rint(Math.pow(2, 40 * r * r))).toArray();
      double[] tie = random.doubles(count).toArray();
      Comparator<Integer> order =
          Comparator.<Integer>comparingDouble(i -> key[i]).thenComparingDouble(i -> tie[i]);
      assertThat(Arrays.stream(CoordinateSort.order(key, tie, count)).boxed().toList())
          .isEqualTo(IntStream.range(0, count).boxed().sorted(order).toList());
    }
  }

  private static void checkFilters(
      Disks disks, double x1, double y1, double x2, double y2, boolean meets) {
    Metric metric = disks.metric();
    Sites sites = new Sites();
    sites.add(0, x1, y1, 1);
    sites.add(1, x2, y2, 1);
    assertThat(metric.meets(x1, y1, x2, y2)).isEqualTo(meets);
    assertThat(Bits.has(Patch.asGiven(disks, sites).row(0), 1)).isEqualTo(meets);
    assertThat(Bits.has(around(disks, sites).row(1), 0)).isEqualTo(meets);
    assertThat(new CircleArea(metric, x1, y1).contains(x2, y2)).isEqualTo(meets);
  }

  private static Patch around(Disks disks, Sites sites) {
    return Patch.around(sites.get(0), disks, sites, Deadline.NONE);
  }

  private static double decimal(long digits, int scale) {
    return Double.parseDouble(BigDecimal.valueOf(digits, scale).toString());
  }

  private double nudge(double value) {
    return value + Math.ulp(value) * random.nextInt(-1, 2);
  }
}
