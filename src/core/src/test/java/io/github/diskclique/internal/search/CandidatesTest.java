package io.github.diskclique.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Pairing;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.matching.WordSearch;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The count, the pairing, the word search and the crown, each alone against the brute force. */
class CandidatesTest {
  @Test
  void eachStepBoundsOrFindsTheBestClique() {
    Random random = new Random(Long.getLong("seed", 1));
    int paired = 0;
    int inOneWord = 0;
    int onAGrid = 0;
    for (int round = 0; round < 6 * Integer.getInteger("rounds", 5); round++) {
      int count = PointSet.pick(random, 40, 90);
      PointSet equal =
          switch (round % 3) {
            case 0 -> PointSet.extreme(random, count);
            case 1 -> PointSet.wide(random, count);
            default -> PointSet.any(random, count);
          };
      PointSet set = random.nextInt(3) == 0 ? equal.withRadii(random, 6) : equal;
      Tiling source = tilingOf(set);
      BruteForce oracle = new BruteForce(set);
      long best = oracle.best(oracle.select(point -> true));
      long found = 0;
      for (Box hubs : sixteenthsOf(source)) {
        Candidates some =
            Candidates.of(source.disks(), source.sitesIn(SiteFilter.EVERYTHING), hubs);
        if (some.count() > 0) {
          long weight = CrownSearch.best(some, 0, Long.MAX_VALUE, Deadline.NONE).weight();
          long loss = some.loss(new Pairing(), Long.MAX_VALUE);
          assertThat(weight).as("round %d", round).isLessThanOrEqualTo(some.weight() - loss);
          found = Math.max(found, weight);
          paired += loss > 0 ? 1 : 0;
          inOneWord += some.count() <= WordSearch.MAX_SIZE ? 1 : 0;
          onAGrid += some.count() > WordSearch.MAX_SIZE ? 1 : 0;
        }
      }
      assertThat(found).as("round %d", round).isEqualTo(best);
    }
    assertThat(Math.min(paired, Math.min(inOneWord, onAGrid))).isGreaterThan(20);
  }

  private static Box[] sixteenthsOf(Tiling source) {
    Box[] boxes = new Box[32];
    boxes[1] = source.disks().reach().hubsOf(source.bounds());
    for (int i = 2; i < boxes.length; i++) {
      boxes[i] = source.disks().reach().halves(boxes[i / 2]).get(i % 2);
    }
    return Arrays.copyOfRange(boxes, 16, 32);
  }

  private static Tiling tilingOf(PointSet set) {
    PointList points = new PointList(set.space(), PointList.HEAP_LIMIT);
    for (PointSet.Point p : set.points()) {
      points.add(
          new Member(p.id(), p.x(), p.y(), p.z(), null, p.radius(), p.weight(), Map.of()), null);
    }
    return new Tiling(points, set.hasRadii() ? null : BruteForce.asTyped(set.distance()), 64, 1);
  }
}
