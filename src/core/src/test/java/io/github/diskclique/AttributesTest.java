package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 127, 128, 129, 300})
  void comeBackAsGivenWhereverTheFirstOneAppears(int bare) throws IOException {
    Random random = new Random(bare);
    List<Disk> disks = new ArrayList<>();
    for (int i = 0; i < 512 + bare % 2; i++) {
      Disk disk = Disk.at("p" + i, random.nextInt(30), random.nextInt(30));
      if (i >= bare) {
        disk = disk.withAttribute("serial", "№" + i);
        disk = random.nextBoolean() ? disk.withAttribute("", pick(random, "", "007", "😀")) : disk;
        disk = i % 200 == 199 ? disk.withAttribute("rare" + i, "x".repeat(65_535)) : disk;
      }
      disks.add(disk);
    }
    CliqueIndexBuilder index = CliqueIndex.builder(Space.PLANAR).distance(1);
    CliqueSolverBuilder solver = CliqueSolver.builder(Space.PLANAR).distance(1);
    disks.forEach(index::add);
    disks.forEach(solver::add);
    index.write(folder.resolve("kept.dcq"));

    for (CliqueFinder finder :
        List.of(CliqueIndex.open(folder.resolve("kept.dcq")), index.build(), solver.build())) {
      List<Map<String, String>> read = new ArrayList<>();
      finder.forEachPoint(Region.everywhere(), (point, weight) -> read.add(point.attributes()));
      assertThat(read).isEqualTo(disks.stream().map(Disk::attributes).toList());
    }
  }

  @Test
  void aColumnOfFewValuesTakesLittleMoreThanAByteAPoint() throws IOException {
    CliqueIndexBuilder bare = CliqueIndex.builder(Space.PLANAR).distance(1);
    CliqueIndexBuilder kept = CliqueIndex.builder(Space.PLANAR).distance(1);
    for (int i = 0; i < 5000; i++) {
      bare.add(Disk.at("p", 2 * i, 0));
      kept.add(Disk.at("p", 2 * i, 0).withAttribute("radio", i % 3 == 0 ? "UMTS" : "LTE"));
    }
    bare.write(folder.resolve("bare.dcq"));
    kept.write(folder.resolve("kept.dcq"));

    assertThat(Files.size(folder.resolve("kept.dcq")) - Files.size(folder.resolve("bare.dcq")))
        .isBetween(5000L, 7000L);
  }

  @Test
  void pastALimitTheyAreRefusedAndNothingIsAdded() {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(1);
    for (int i = 0; i < 1000; i++) {
      builder.add(Disk.at("p" + i, i, i).withAttribute("c" + i, ""));
    }
    Disk last = Disk.at("last", 0, 0);
    Disk bulky = last;
    for (int i = 0; i < 5; i++) {
      bulky = bulky.withAttribute("c" + i, "x".repeat(60_000));
    }

    Map.of(
            "1000 names", last.withAttribute("more", ""),
            "65535 bytes", last.withAttribute("c0", "é".repeat(32_768)),
            "262144 bytes", bulky)
        .forEach(
            (limit, disk) ->
                assertThatThrownBy(() -> builder.add(disk))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContainingAll("\"last\"", limit));
    assertThat(builder.build().pointCount()).isEqualTo(1000);
  }

  @Test
  void oneRadiusMayBeGivenToSomePointsAndTakenFromTheBuilderByOthers() {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(0.3);
    for (int i = 0; i < 1500; i++) {
      builder.add("far", i + 5, 0);
    }
    builder.add(Disk.at("a", 0.1, 0).withRadius(0.15)).add("b", 0.4, 0);

    assertThat(builder.build().maximumClique().ids()).containsExactly("a", "b");
  }
}
