package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.testing.Sample;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an index does with its file: where it may lie, and what may happen to it while open. */
class OpenFileTest {
  @TempDir Path folder;

  @Test
  void everyWayToOpenTakesAPathInAZip() throws IOException {
    Path plain = Sample.planar(60, 1).write(folder.resolve("a.dcq"), Layout.STEPS);
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path zipped = Files.copy(plain, zip.getPath("a.dcq"));
      CliqueIndex.verify(zipped);
      try (CliqueIndex cached = CliqueIndex.openWithCache(zipped, folder.resolve("cache"))) {
        assertThat(Sample.answers(cached)).isEqualTo(Sample.answers(CliqueIndex.open(plain)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9999, 0, 0.5})
  void anIndexThatIsCutShortWhileOpenIsDamaged(double kept) throws IOException {
    Path path = Sample.planar(200, 1).write(folder.resolve("a.dcq"), Layout.STEPS);
    CliqueIndex index = CliqueIndex.open(path);
    // Compiled code meets a missing page in another way than the interpreter does.
    for (int i = 0; i < 200_000; i++) {
      index.cliqueNumber(0, 0, 1, 1);
    }
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      file.truncate((long) (kept * (double) file.size()));
    }
    List<Runnable> questions =
        List.of(
            () -> index.cliqueNumber(0, 0, 1, 1),
            () -> index.maximumClique(0.2, 0.2, 0.7, 0.7),
            () -> index.maximumClique(Region.circle(0.5, 0.5, 0.3)),
            () -> index.maximumCliqueContaining("p1", Region.everywhere()),
            () -> index.forEachPoint(Region.everywhere(), (point, weight) -> {}));
    for (Runnable question : questions) {
      assertThatThrownBy(question::run)
          .isInstanceOf(InvalidIndexException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void pointsThatWaitOnDiskHoldNoFileOpen() throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors), "only Linux lists a process's open files");
    PointList points = new PointList(Space.PLANAR, 0);
    for (int i = 0; i < 5000; i++) {
      points.add("p" + i, i, 0, 1);
    }
    assertThat(Files.readString(Path.of("/proc/self/maps"))).contains("diskclique-");
    for (File open : descriptors.toFile().listFiles()) {
      if (Files.isSymbolicLink(open.toPath())) {
        assertThat(Files.readSymbolicLink(open.toPath()).toString())
            .doesNotEndWith(".tmp (deleted)");
      }
    }
    assertThat(new Tiling(points, BigDecimal.ONE, 64, 1).ids().apply(4321)).isEqualTo("p4321");
  }
}
