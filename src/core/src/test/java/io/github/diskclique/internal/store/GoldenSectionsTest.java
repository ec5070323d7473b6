package io.github.diskclique.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A released section needs a golden file, or a later release could stop reading it unnoticed. */
class GoldenSectionsTest {
  private static final Path GOLDEN = Path.of("src/core/src/test/resources/golden");

  @Test
  void theGoldenFilesHoldEverySection() throws IOException {
    Set<Section> held = EnumSet.noneOf(Section.class);
    try (Stream<Path> files = Files.walk(GOLDEN)) {
      for (Path path : files.filter(file -> file.toString().endsWith(".dcq")).toList()) {
        SectionTable sections = IndexFile.open(path).header().sections();
        Arrays.stream(Section.values()).filter(s -> sections.run(s).count() > 0).forEach(held::add);
      }
    }
    assertThat(held).containsExactlyInAnyOrder(Section.values());
  }
}
