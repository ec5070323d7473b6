package io.github.diskclique.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Disks;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CoresTest {
  private static final Disks PLANE = Disks.plain(Space.PLANAR, new BigDecimal("0.001"));

  @Test
  void coresAreBalancedOnSkewedPointsThatWereNotInTheSample() {
    Random random = new Random(1);
    Cores cores = Cores.of(skewed(random, 20_000), skewed(random, 20_000), 37, PLANE);
    long[] counts = counts(cores, PLANE, skewed(random, 74_000), skewed(random, 74_000));
    assertThat(counts).hasSize(38);
    assertThat(Arrays.stream(counts, 0, 37))
        .allSatisfy(owned -> assertThat(owned).isBetween(1650L, 2350L));
  }

  @Test
  void aTallStackIsOnePart() {
    Random random = new Random(2);
    double[] xs = random.doubles(4000).toArray();
    double[] ys = random.doubles(4000).toArray();
    Arrays.fill(xs, 0, 3000, 0.5);
    Arrays.fill(ys, 0, 3000, 0.5);
    Cores cores = Cores.of(xs, ys, 40, PLANE);
    assertThat(cores.count()).isBetween(9, 16);
    assertThat(Arrays.stream(counts(cores, PLANE, xs, ys), 0, cores.count()).max()).hasValue(3000);
  }

  @Test
  void aPointAtAPoleWidensNoOtherMargin() {
    Disks globe = Disks.plain(Space.WGS84, BigDecimal.valueOf(1000));
    Random random = new Random(3);
    double[] xs = random.doubles(5000, -180, 180).toArray();
    double[] ys = random.doubles(5000, -60, 70).toArray();
    ys[0] = 90;
    ys[1] = -90;
    long[] counts = counts(Cores.of(xs, ys, 64, globe), globe, xs, ys);
    assertThat(counts[64]).isBetween(1L, 100L);
  }

  @Test
  void marginsThatWouldBeMostOfTheIndexAreRefused() {
    Random random = new Random(4);
    double[] xs = random.doubles(2000).toArray();
    double[] ys = random.doubles(2000).toArray();
    Disks wide = Disks.plain(Space.PLANAR, new BigDecimal("0.3"));
    assertThatThrownBy(() -> Cores.of(xs, ys, 64, wide))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("64 parts", "over 4 times", "--part-points");
    assertThat(Cores.of(xs, ys, 9, wide).count()).isEqualTo(9);
  }

  /** Returns how many points each part owns, and last, how many are in all margins. */
  private static long[] counts(Cores cores, Disks disks, double[] xs, double[] ys) {
    long[] counts = new long[cores.count() + 1];
    for (int i = 0; i < xs.length; i++) {
      cores.route(
          disks.metric(), xs[i], ys[i], (part, owns) -> counts[owns ? part : cores.count()]++);
    }
    assertThat(Arrays.stream(counts, 0, cores.count()).sum()).isEqualTo(xs.length);
    return counts;
  }

  private static double[] skewed(Random random, int count) {
    return DoubleStream.generate(() -> Math.exp(3 * random.nextGaussian())).limit(count).toArray();
  }
}
