package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

class WindowPropertiesTest {
  @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
  void bothLayoutsAnswerEveryGridRectangle(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = PointSet.planar(random, random.nextInt(36), 1 + random.nextInt(9));
    checkEveryGridRectangle(set, random);
  }

  @Tag("slow")
  @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
  void bothLayoutsAnswerEveryGridRectangleOfTheGlobe(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    checkEveryGridRectangle(PointSet.geographic(random, random.nextInt(9)), random);
  }

  @Tag("slow")
  @Property(tries = 250, seed = "3", shrinking = ShrinkingMode.OFF)
  void stepsAnswerWindowsOfLargerSets(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = PointSet.any(random, 1 + random.nextInt(90));
    checkRandomWindows(set, RandomIndex.of(set, Layout.STEPS, random), random);
  }

  /** Only a site with about a hundred later neighbours makes the live search branch on groups. */
  @Tag("slow")
  @Property(tries = 30, seed = "10", shrinking = ShrinkingMode.OFF)
  void theLiveSearchAnswersWindowsOfCrowdedSets(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set =
        random.nextBoolean()
            ? new PointSet(Space.PLANAR, 3, PointSet.planar(random, 170, 40).points())
            : PointSet.geographic(random, 170);
    checkRandomWindows(set, RandomIndex.of(set, Layout.STEPS, random), random);
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void theTableAnswersWindowsWhereSlabsBend(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = PointSet.geographic(random, 1 + random.nextInt(30));
    checkRandomWindows(set, RandomIndex.of(set, Layout.TABLE, random), random);
  }

  /** Returns a window with edges through points or just beside them. It may cross 180 degrees. */
  static double[] randomWindow(PointSet set, Random random) {
    double x1 = nudge(set.randomPoint(random).x(), 180, set, random);
    double x2 = nudge(set.randomPoint(random).x(), 180, set, random);
    double y1 = nudge(set.randomPoint(random).y(), 90, set, random);
    double y2 = nudge(set.randomPoint(random).y(), 90, set, random);
    boolean keepsOrder = set.space().isGeographic();
    return new double[] {
      keepsOrder ? x1 : Math.min(x1, x2), Math.min(y1, y2),
      keepsOrder ? x2 : Math.max(x1, x2), Math.max(y1, y2)
    };
  }

  private static double nudge(double value, double limit, PointSet set, Random random) {
    double nudged = PointSet.pick(random, value, value, Math.nextUp(value), Math.nextDown(value));
    return set.space().isGeographic() && Math.abs(nudged) > limit ? value : nudged;
  }

  static void checkRandomWindows(PointSet set, CliqueIndex index, Random random) {
    BruteForce oracle = new BruteForce(set);
    BitSet all = oracle.select(point -> true);
    oracle.check(index.maximumClique(Region.everywhere()), all, oracle.best(all));
    for (int i = 0; i < 40; i++) {
      check(set, oracle, List.of(index), randomWindow(set, random));
    }
  }

  private static void checkEveryGridRectangle(PointSet set, Random random) throws IOException {
    BruteForce oracle = new BruteForce(set);
    List<CliqueIndex> indexes =
        List.of(
            RandomIndex.of(set, Layout.TABLE, random), RandomIndex.of(set, Layout.STEPS, random));
    assertThat(indexes).extracting(CliqueIndex::layout).containsExactly(Layout.TABLE, Layout.STEPS);
    for (double[] across : ranges(set, Point::x, set.space().isGeographic())) {
      for (double[] up : ranges(set, Point::y, false)) {
        check(set, oracle, indexes, new double[] {across[0], up[0], across[1], up[1]});
      }
    }
  }

  private static List<double[]> ranges(PointSet set, ToDoubleFunction<Point> axis, boolean wraps) {
    double[] lines = set.points().stream().mapToDouble(axis).distinct().toArray();
    List<double[]> ranges = new ArrayList<>(List.of(new double[] {1, 2}));
    for (double low : lines) {
      for (double high : lines) {
        if (wraps || low <= high) {
          ranges.add(new double[] {low, high});
        }
      }
    }
    return ranges;
  }

  private static void check(
      PointSet set, BruteForce oracle, List<CliqueIndex> indexes, double[] w) {
    BitSet inside = oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()));
    long weight = oracle.best(inside);
    for (CliqueIndex index : indexes) {
      assertThat(index.cliqueNumber(w[0], w[1], w[2], w[3])).isEqualTo(weight);
      oracle.check(index.maximumClique(w[0], w[1], w[2], w[3]), inside, weight);
    }
  }
}
