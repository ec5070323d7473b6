package io.github.diskclique.internal.geometry;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Space;
import io.github.diskclique.internal.work.Deadline;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PairCountTest {
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void countsThePairsOfAnyRadiiHeightsAndTimes(@ForAll long seed) {
    Random random = new Random(seed);
    boolean ownRadii = random.nextBoolean();
    Axes axes = new Axes(random.nextBoolean(), true, pick(random, Double.NaN, 0.0, 7.0));
    double distance = pick(random, 0.05, 0.4, 2.0);
    Disks disks =
        new Disks(Space.PLANAR, ownRadii ? null : BigDecimal.valueOf(distance), axes, List.of());
    Sites sites = new Sites();
    long pairs = 0;
    for (int count = random.nextInt(500); sites.size() < count; ) {
      double z = axes.heights() ? random.nextDouble() : 0;
      double radius = ownRadii ? distance * Math.exp(random.nextGaussian()) / 3 : 0;
      Site a =
          new Site(
              sites.size(),
              random.nextDouble(),
              random.nextDouble(),
              z,
              radius,
              0,
              random.nextInt(20),
              1);
      for (int i = 0; i < sites.size(); i++) {
        Site b = sites.get(i);
        double apart = Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z());
        boolean inTime = !axes.haveSpan() || Math.abs(a.time() - b.time()) <= axes.within();
        pairs += inTime && apart <= (ownRadii ? a.radius() + b.radius() : distance) ? 1 : 0;
      }
      sites.add(a);
    }

    assertThat(PairCount.upTo(pairs, disks, sites, Deadline.NONE)).isEqualTo(pairs);
    assertThat(PairCount.upTo(pairs / 2, disks, sites, Deadline.NONE))
        .isBetween(Math.min(pairs, pairs / 2 + 1), pairs);
  }
}
