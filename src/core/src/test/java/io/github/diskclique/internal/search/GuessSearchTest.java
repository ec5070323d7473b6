package io.github.diskclique.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.matching.SlabSolver;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class GuessSearchTest {
  /** No set that the brute force can solve would fill the queue of a real search. */
  @Property(tries = 60, seed = "12", shrinking = ShrinkingMode.OFF)
  void findsTheBestCliqueHoweverFewGuessesMayWait(@ForAll long seed) {
    Random random = new Random(seed);
    PointSet set = PointSet.planar(random, 1 + random.nextInt(80), 1 + random.nextInt(40));
    Set<List<Double>> positions = new HashSet<>();
    Sites sites = new Sites();
    List<PointSet.Point> distinct =
        set.points().stream()
            .filter(point -> positions.add(List.of(point.x(), point.y())))
            .toList();
    distinct.forEach(point -> sites.add(point.number(), point.x(), point.y(), point.weight()));
    Patch patch =
        Patch.asGiven(Disks.plain(set.space(), BigDecimal.valueOf(set.distance())), sites);
    BruteForce oracle = new BruteForce(set);
    long expected = oracle.best(oracle.select(distinct::contains));

    for (int maxWaiting : new int[] {0, 3, Integer.MAX_VALUE}) {
      Incumbent best = new Incumbent(0, Long.MAX_VALUE);
      new GuessSearch(
              patch, patch.classes(), new SlabSolver(patch, Deadline.NONE), best, maxWaiting)
          .search(Bits.all(patch.size()), Bits.all(patch.size()));
      assertThat(best.weight()).isEqualTo(expected);
    }
  }
}
