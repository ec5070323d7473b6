package io.github.diskclique;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.cli.Main;
import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.Sample;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jars as their users get them. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class PackagingIT {
  private static final Path CLI_JAR = Path.of(System.getProperty("cli.jar"));
  private static final String VERSION = System.getProperty("library.version");
  private static final Path LIBRARY_JAR = Path.of("src/core/target/diskclique-" + VERSION + ".jar");

  private static final String MAIN = "app/app.App";

  @TempDir Path folder;

  /** JUnit would warn of each link that it deletes. */
  @AfterEach
  void removeLinks() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path link : paths.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void theLibraryJarHoldsTheLibraryAlone() throws IOException {
    try (ZipFile jar = new ZipFile(LIBRARY_JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .contains("io/github/diskclique/CliqueIndex.class")
          .allMatch(
              name ->
                  name.matches(
                      "META-INF/.*|module-info.class|io/github/diskclique/(internal/.*|[^/]*)\\.class"));
    }
  }

  @Test
  void theCliJarKeepsItsDependenciesNotices() throws IOException {
    try (ZipFile jar = new ZipFile(CLI_JAR.toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE.txt")))
          .asString(UTF_8)
          .contains("Apache Commons Compress", "Apache Commons IO");
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.startsWith("net/openhft/chronicle/analytics/"));
    }
  }

  @Test
  void theCliJarWorksFromAnotherFolder() throws Exception {
    Path jar = Files.copy(CLI_JAR, folder.resolve("copy.jar"));
    Path points = Files.writeString(folder.resolve("points.csv"), Indexes.FOUR_GROUPS);
    Path index = folder.resolve("index.dcq");

    assertThat(java("-jar", jar, "--version")).isEqualTo("diskclique " + VERSION + "\n");
    java("-jar", jar, "build", points, "--id", "id", "--distance", 2, "-o", index);
    assertThat(java("-jar", jar, "query", index, "--format", "json"))
        .contains("[\"a1\",\"a2\",\"a3\",\"a4\"]");
  }

  @Tag("slow")
  @Test
  void theCliJarRunsTheCacheWithNoFlagsAndNoNoise() throws Exception {
    Path index = Sample.planar(80, 1).writeLive(folder.resolve("index.dcq"));
    Path cache = folder.resolve("cells.cache");
    String window = "--bbox=0.3,0.3,0.7,0.7";

    assertThat(java("-jar", CLI_JAR, "query", index, window, "--format=json", "--cache", cache))
        .isEqualTo(java("-jar", CLI_JAR, "query", index, window, "--format=json"));
    assertThat(cache).isNotEmptyFile();
  }

  @Tag("slow")
  @Test
  void anApplicationInheritsThreeDependenciesOnEitherPath() throws Exception {
    String path = buildApplication("consumer");
    Path index = folder.resolve("index.dcq");
    Path cache = folder.resolve("cells.cache");

    assertThat(Arrays.stream(path.split(File.pathSeparator)).skip(1))
        .map(jar -> Path.of(jar).getFileName().toString().replaceFirst("-\\d.*", ""))
        .containsExactlyInAnyOrder("diskclique", "jts-core", "fastutil-core", "GeographicLib-Java");
    assertThat(java("-cp", path, "app.App", index)).isEqualTo("[near, close]\nmodule null\n");
    assertThat(java("-p", path, "-m", MAIN, index))
        .isEqualTo("[near, close]\nmodule io.github.diskclique\n");
    assertThat(java("-cp", path, "app.App", index, cache))
        .contains("[near, close]", "net.openhft:chronicle-map")
        .contains("--add-opens=java.base/java.lang=ALL-UNNAMED");

    // The library is a module here, and the command line and Chronicle Map are on the class path.
    Path flags =
        Files.writeString(
            folder.resolve("flags"),
            System.getProperty("cache.flags") + " --add-modules=ALL-DEFAULT,io.github.diskclique");
    Path live = Sample.planar(80, 1).writeLive(folder.resolve("live.dcq"));
    String window = "--bbox=0.3,0.3,0.7,0.7";
    assertThat(
            java(
                "@" + flags,
                "-p",
                path,
                "-cp",
                CLI_JAR,
                Main.class.getName(),
                "query",
                live,
                window,
                "--cache",
                cache))
        .doesNotContain("warning");
    assertThat(cache).isNotEmptyFile();
  }

  @Tag("slow")
  @Test
  void anApplicationReadsAPointFileOnEitherPath() throws Exception {
    String path = buildApplication("consumer-io");
    Path index = folder.resolve("index.dcq");
    Path points =
        Files.writeString(
            folder.resolve("points.csv"),
            "id,lon,lat\nnear,-73.9857,40.7484\nfar,-73.95,40.78\nclose,-73.985,40.749\n");
    String parquet = "src/cli/src/test/resources/parquet/plain.parquet";

    assertThat(java("-cp", path, "app.App", points, index))
        .isEqualTo("[near, close]\nmodule null\n");
    assertThat(java("-p", path, "-m", MAIN, points, index))
        .isEqualTo("[near, close]\nmodule io.github.diskclique.io\n");
    try (Child child =
        new Child(List.of(Child.JAVA, "-cp", path, "app.App", parquet, index.toString()))) {
      assertThat(child.exitsWith(1)).contains("needs org.apache.parquet:parquet-hadoop");
    }
    assertThat(java("-cp", CLI_JAR, "-p", path, "-m", MAIN, parquet, index))
        .endsWith("]\nmodule io.github.diskclique.io\n");
  }

  /** Builds a copy of a sample application with Maven, and returns the path to run it. */
  private String buildApplication(String name) throws Exception {
    Path project = folder.resolve("app");
    for (String file :
        List.of("pom.xml", "src/main/java/app/App.java", "src/main/java/module-info.java")) {
      Files.createDirectories(project.resolve(file).getParent());
      Files.copy(Path.of("src/cli/src/test", name, file), project.resolve(file));
    }
    Path repository = installLibrary();
    Child.run(
        List.of(
            Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
            "--batch-mode",
            "--file=" + project,
            "-Dmaven.repo.local=" + repository,
            "-Dlibrary.version=" + VERSION));
    return project.resolve("target/classes")
        + File.pathSeparator
        + Files.readString(project.resolve("target/dependencies.txt"));
  }

  /** Returns a repository that links to the user's for everything but this library. */
  private Path installLibrary() throws IOException {
    Path repository = Files.createDirectory(folder.resolve("repository"));
    Path own = repository;
    Path users = Path.of(System.getProperty("maven.repository"));
    for (String step : List.of("io", "github", "diskclique")) {
      linkAllBut(step, users, own);
      own = Files.createDirectory(own.resolve(step));
      users = users.resolve(step);
    }
    install(Path.of(""), "diskclique-parent", own);
    install(Path.of("src/core"), "diskclique", own);
    install(Path.of("src/io"), "diskclique-io", own);
    return repository;
  }

  private static void install(Path module, String artifact, Path group) throws IOException {
    Path release = Files.createDirectories(group.resolve(artifact).resolve(VERSION));
    String name = artifact + "-" + VERSION;
    Files.copy(module.resolve("pom.xml"), release.resolve(name + ".pom"));
    Path jar = module.resolve("target").resolve(name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, release.resolve(jar.getFileName()));
    }
  }

  private static void linkAllBut(String name, Path from, Path into) throws IOException {
    if (Files.isDirectory(from)) {
      try (Stream<Path> entries = Files.list(from)) {
        for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
          Files.createSymbolicLink(into.resolve(entry.getFileName()), entry);
        }
      }
    }
  }

  private static String java(Object... arguments) throws Exception {
    List<String> words = new ArrayList<>(List.of(Child.JAVA, "-XX:TieredStopAtLevel=1"));
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    // From 24 on, the JVM itself warns that Chronicle Map uses Unsafe.
    return Child.run(words).replaceAll("(?m)^WARNING: .*Unsafe.*\n", "");
  }
}
