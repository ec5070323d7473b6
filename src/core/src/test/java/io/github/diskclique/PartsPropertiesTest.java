package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.Seeds;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random sets, cut into tiny parts, against the brute force. */
class PartsPropertiesTest {
  @TempDir Path root;

  @Tag("slow")
  @Test
  void aFolderAnswersEveryQuestion() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(Seeds.shifted(seed * 7919L));
      PointSet set = PointSet.any(random, 1 + random.nextInt(70));
      CliqueIndex index = Folders.random(set, random, root);
      QuestionPropertiesTest.checkEveryQuestion(set, index, random);
      checkWindows(
          set, random.nextBoolean() ? index : index.withTimeout(Duration.ofHours(1)), random);
    }
  }

  @Test
  void aFolderHasEachPointOnce() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(Seeds.shifted(seed * 104_729L));
      PointSet set = PointSet.any(random, 1 + random.nextInt(150));
      CliqueIndex index = Folders.random(set, random, root);
      assertThat(index.pointCount()).isEqualTo(set.points().size());
      assertThat((Object) index.bounds()).isEqualTo(set.solver().build().bounds());
      // The map counts a node of any depth whole, without opening it.
      int[] counted = {0};
      index.forEachCluster(
          Region.everywhere(),
          box -> random.nextInt(8) == 0,
          (box, points) -> counted[0] += points);
      checkChannels(set, index.channels(Region.everywhere()));
      assertThat(counted[0]).isEqualTo(set.points().size());
      for (Member member : index.maximumClique().members()) {
        assertThat(member.attributes()).isEqualTo(Map.of(Folders.KEPT, "v" + member.id()));
      }
    }
  }

  private static void checkChannels(PointSet set, ChannelPlan plan) {
    BruteForce oracle = new BruteForce(set);
    List<String> ids = new ArrayList<>();
    Map<String, BitSet> sharing = new HashMap<>();
    plan.forEach(
        (member, channel) -> {
          ids.add(member.id());
          sharing.computeIfAbsent(channel, name -> new BitSet()).set(Integer.parseInt(member.id()));
        });
    assertThat(ids).isEqualTo(set.points().stream().map(PointSet.Point::id).toList());
    for (BitSet points : sharing.values()) {
      points.stream()
          .mapToObj(set.points()::get)
          .forEach(
              point -> assertThat(oracle.bestContaining(point, points)).isEqualTo(point.weight()));
    }
  }

  private static void checkWindows(PointSet set, CliqueIndex index, Random random) {
    BruteForce oracle = new BruteForce(set);
    for (int i = 0; i < 10; i++) {
      double[] w = WindowPropertiesTest.randomWindow(set, random);
      BitSet inside = oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()));
      long best = oracle.best(inside);
      assertThat(index.cliqueNumber(w[0], w[1], w[2], w[3])).isEqualTo(best);
      oracle.check(index.maximumClique(w[0], w[1], w[2], w[3]), inside, best);
    }
  }
}
