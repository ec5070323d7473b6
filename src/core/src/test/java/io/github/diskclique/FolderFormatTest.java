package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manifest to its specification. {@link FileFormatTest} has the golden folder. */
class FolderFormatTest {

  @TempDir Path root;

  @Test
  void aReaderWrittenFromTheSpecificationReadsNewFolders() throws Exception {
    Random random = new Random(3);
    for (int round = 0; round < 10; round++) {
      PointSet set = PointSet.planar(random, 1 + random.nextInt(100), 40);
      checkSecondReader(set, Folders.write(set, 1 + random.nextInt(6), root), random);
    }
  }

  private static void checkSecondReader(PointSet set, Path folder, Random random) throws Exception {
    MinimalFolderReader reader = new MinimalFolderReader(folder);
    assertThat(reader.points()).isEqualTo(set);
    BruteForce oracle = new BruteForce(set);
    for (int i = 0; i < 10; i++) {
      double[] w = WindowPropertiesTest.randomWindow(set, random);
      assertThat(reader.cliqueNumber(w))
          .isEqualTo(
              oracle.best(oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()))));
    }
  }
}
