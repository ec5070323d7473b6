package io.github.diskclique.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A released section needs a golden file, or a later release could stop reading it unnoticed. */
class GoldenSectionsTest {
  private static final Path VERSION_TWO = Path.of("src/core/src/test/resources/golden/v2");

  @Test
  void theGoldenFilesOfVersionTwoHoldEverySectionThatItWrote() throws IOException {
    Set<Section> held = EnumSet.noneOf(Section.class);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(VERSION_TWO, "*.dcq")) {
      for (Path path : files) {
        SectionTable sections = IndexFile.open(path).header().sections();
        Arrays.stream(Section.values()).filter(s -> sections.run(s).count() > 0).forEach(held::add);
      }
    }
    assertThat(held)
        .map(section -> section.tag)
        .containsExactlyInAnyOrder(
            "IDS ", "SITE", "RADI", "HUBS", "MEMB", "STEP", "TREE", "TABL", "ATTR", "IDHT", "SHET",
            "SHTR");
  }
}
