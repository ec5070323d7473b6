package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code tools/diskclique}, in a copy of the project whose jar is built. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherIT {
  private static final String VERSION =
      "diskclique " + System.getProperty("library.version") + "\n";

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void firstRunsPrepareOneArchiveThatLaterRunsUse() throws Exception {
    Path root = copyProject();

    try (Child one = new Child(launch(root, ""));
        Child other = new Child(launch(root, ""))) {
      List<String> outputs = List.of(one.succeeds(), other.succeeds());
      assertThat(outputs).allMatch(output -> output.endsWith(VERSION));
      if (Programs.find("flock").isPresent()) {
        assertThat(outputs).filteredOn(output -> output.startsWith("Preparing")).hasSize(1);
      }
    }

    assertThat(Child.run(launch(root, "-Xlog:class+load")))
        .contains(Main.class.getName() + " source: shared objects file")
        .doesNotContain("Preparing");
    assertThat(Child.run(launch(root, "-XX:ObjectAlignmentInBytes=16")))
        .as("with options that the archive does not suit")
        .isEqualTo(VERSION);
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("pom.xml", "src", "target", "tools");

    Path moved = Files.move(root, folder.resolve("with a space"));
    assertThat(Child.run(launch(moved, ""))).startsWith("Preparing").endsWith(VERSION);
  }

  private Path copyProject() throws IOException {
    Path root = folder.resolve("project");
    for (String module : List.of("src/core", "src/io", "src/cli")) {
      Files.createDirectories(root.resolve(module).resolve("src/main"));
      Files.createFile(root.resolve(module).resolve("pom.xml"));
    }
    Files.createDirectory(root.resolve("tools"));
    Files.createDirectory(root.resolve("target"));
    Files.createFile(root.resolve("pom.xml"));
    Files.copy(
        Path.of("tools/diskclique"),
        root.resolve("tools/diskclique"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(Path.of(System.getProperty("cli.jar")), root.resolve("target/diskclique-cli.jar"));
    return root;
  }

  private static List<String> launch(Path root, String javaOptions) {
    return List.of(
        "env",
        "JAVA_HOME=" + System.getProperty("java.home"),
        "JAVA_OPTS=" + javaOptions,
        root.resolve("tools/diskclique").toString(),
        "--version");
  }
}
