package io.github.diskclique.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.testing.PointSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SweepTest {
  private record Step(int first, int last, int bottom, int top, long weight) {}

  @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
  void pivotsGiveTheStepsOfTheTwoPhases(@ForAll long seed) {
    Random random = new Random(seed);
    PointSet set = PointSet.planar(random, 1 + random.nextInt(120), 1 + random.nextInt(40));
    Sites sites = new Sites();
    Set<List<Double>> positions = new HashSet<>();
    set.points().stream()
        .filter(point -> positions.add(List.of(point.x(), point.y())))
        .forEach(point -> sites.add(point.number(), point.x(), point.y(), point.weight()));
    Patch patch =
        Patch.asGiven(Disks.plain(set.space(), BigDecimal.valueOf(set.distance())), sites);

    assertThat(steps(patch, new PivotSweep(patch)))
        .isEqualTo(steps(patch, new TwoPhaseSweep(patch)));
  }

  private static List<Step> steps(Patch patch, Sweep sweep) {
    List<Step> steps = new ArrayList<>();
    for (int first = 0; first < patch.size(); first++) {
      boolean everySlabWasStraight =
          sweep.sweep(
              first, (a, b, bottom, top, weight) -> steps.add(new Step(a, b, bottom, top, weight)));
      assertThat(everySlabWasStraight).isTrue();
    }
    return steps;
  }
}
