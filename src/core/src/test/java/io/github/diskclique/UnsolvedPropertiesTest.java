package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexes whose costly spots have only a bound. */
class UnsolvedPropertiesTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIndexAndItsViewsAnswerEveryQuestion(boolean ownRadii) throws IOException {
    int partlySolved = 0;
    // Other seeds may need more rounds to reach the case.
    for (int seed = 0; seed < 24 || (partlySolved <= 3 && seed < 200); seed++) {
      Random random = new Random(Seeds.shifted(seed * 7919L));
      int built = 35 + random.nextInt(20);
      PointSet equal = PointSet.any(random, built + 12);
      PointSet all = ownRadii ? equal.withRadii(random, 2 + random.nextInt(8)) : equal;
      all = ownRadii && seed % 2 == 1 ? scattered(built + 12, random) : all;
      PointSet set = new PointSet(all.space(), all.distance(), all.points().subList(0, built));
      OptionalInt mostSolved = OptionalInt.of(seed < 4 ? 0 : built * pick(random, 3, 4, 5, 6) / 10);
      CliqueIndex index = RandomIndex.of(set, Layout.STEPS, mostSolved, random);
      check(set, index, random);
      if (seed % 5 == 0) {
        ViewPropertiesTest.checkChain(new ViewPropertiesTest.Chain(all, built, index, random));
      }
      int unsolved = index.statistics().unsolvedSiteCount();
      partlySolved += unsolved > 0 && unsolved < index.statistics().siteCount() ? 1 : 0;
    }
    assertThat(partlySolved).isGreaterThan(3);
  }

  @Test
  void aFolderAnswersEveryQuestion() throws IOException {
    int withUnsolved = 0;
    for (int seed = 0; seed < 12 || (withUnsolved <= 6 && seed < 100); seed++) {
      Random random = new Random(Seeds.shifted(seed * 104_729L));
      PointSet set = PointSet.any(random, 1 + random.nextInt(50));
      OptionalInt mostSolved = OptionalInt.of(pick(random, 0, 5, 15));
      Path folder = root.resolve("parts" + seed);
      CliqueIndex index =
          CliqueIndex.open(Folders.write(set, 3, 4, OptionalLong::empty, mostSolved, folder));
      check(set, index, random);
      withUnsolved += Integer.signum(index.statistics().unsolvedSiteCount());
    }
    assertThat(withUnsolved).isGreaterThan(6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWrongUnitWarnsAndGivesOneFileOnAnyThreads(boolean ownRadii) throws IOException {
    int count = 70_000;
    List<String> warnings = new ArrayList<>();
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(1e9);
    for (int i = 0; i < count; i++) {
      Disk disk = Disk.at("", 0, i);
      builder.add(ownRadii ? disk.withRadius(1e9 + i) : disk);
    }
    builder.warnings(warnings::add).threads(1).write(root.resolve("one"));
    builder.threads(3).write(root.resolve("three"));

    assertThat(Files.mismatch(root.resolve("one"), root.resolve("three"))).isEqualTo(-1);
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("check the unit"));
    CliqueIndex index = CliqueIndex.open(root.resolve("one"));
    assertThat(index.statistics().unsolvedSiteCount()).isGreaterThan(count / 2);
    assertThat(index.cliqueNumber(0, 1000, 1, 1999)).isEqualTo(1000);
  }

  /** Small disks, whose hubs are cut into several leaves. */
  private static PointSet scattered(int count, Random random) {
    List<PointSet.Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(
          new PointSet.Point(
              i,
              random.nextInt(100),
              random.nextInt(100),
              1 + i % 3,
              Double.NaN,
              random.nextInt(8)));
    }
    return new PointSet(Space.PLANAR, 20, points);
  }

  private static void check(PointSet set, CliqueIndex index, Random random) {
    QuestionPropertiesTest.checkEveryQuestion(set, index, random);
    WindowPropertiesTest.checkRandomWindows(set, index, random);
    BruteForce oracle = new BruteForce(set);
    assertThat(
            index.cliqueNumber(
                NEGATIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY))
        .isEqualTo(oracle.best(oracle.select(point -> true)));
  }
}
