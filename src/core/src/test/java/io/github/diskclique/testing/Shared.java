package io.github.diskclique.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of real data and reference answers that may lie beside the project. */
public final class Shared {
  private static final Path FOLDER = Path.of("..", "shared").toAbsolutePath().normalize();

  private Shared() {}

  public static boolean isPresent() {
    return Files.isDirectory(FOLDER);
  }

  /** Returns a file in the folder, or skips the calling test where there is no such folder. */
  public static Path file(String name) {
    assumeTrue(isPresent(), "skipped: there is no ../shared folder of real data");
    return FOLDER.resolve(name);
  }
}
