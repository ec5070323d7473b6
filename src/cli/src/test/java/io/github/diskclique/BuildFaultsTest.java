package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.diskclique.internal.store.AtomicFile;
import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** However a build ends, its path holds the old index whole or the new one complete. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class BuildFaultsTest {
  private static final int NEW_POINTS = 600;

  @TempDir Path folder;
  @TempDir Path inputs;
  private Path path;
  private byte[] old;

  /** A build that pauses when half of its file is written. */
  static final class PausingBuild {
    private PausingBuild() {}

    public static void main(String[] arguments) throws IOException {
      halfWay(Child::pause).write(Path.of(arguments[0]));
    }
  }

  /** An application that is told to exit half way through a build, and waits for its end. */
  static final class AwaitedBuild {
    private AwaitedBuild() {}

    public static void main(String[] arguments) throws IOException {
      CompletableFuture<Boolean> exiting = new CompletableFuture<>();
      CompletableFuture<Boolean> built = new CompletableFuture<>();
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    // Any other hook runs meanwhile.
                    exiting.completeOnTimeout(true, 200, TimeUnit.MILLISECONDS).join();
                    built.join();
                  }));
      try {
        halfWay(
                () -> {
                  new Thread(() -> System.exit(0)).start();
                  exiting.join();
                })
            .write(Path.of(arguments[0]));
      } finally {
        built.complete(true);
      }
    }
  }

  @BeforeEach
  void writeOldIndex() throws IOException {
    path = folder.resolve("index.dcq");
    builder(5).write(path);
    old = Files.readAllBytes(path);
  }

  @Test
  void aKilledBuildLeavesTheOldIndexAndDoesNotHinderTheNext() throws IOException {
    try (Child build = pausedBuild()) {
      build.kill();
    }
    assertThat(path).hasBinaryContent(old);

    builder(7).write(path);
    assertSoundWith(7);
  }

  @Test
  void aBuildThatTheApplicationAwaitsAtExitIsFinished() throws Exception {
    Child.run(Child.java(List.of(), AwaitedBuild.class, path));
    assertSoundWith(NEW_POINTS);
    assertThat(files()).containsExactly(path);
  }

  @Test
  void aRebuildIsPrivateUntilItTakesTheOldPermissionsOwnerAndGroup() throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-r-----"));
    if (Files.getAttribute(path, "unix:uid").equals(0)) {
      Files.setAttribute(path, "unix:uid", 1234);
      Files.setAttribute(path, "unix:gid", 5678);
    }
    var before = Files.readAttributes(path, "unix:uid,gid,mode");
    List<String> modes = new ArrayList<>();
    halfWay(() -> modes.addAll(assertDoesNotThrow(this::modes))).write(path);

    assertThat(modes).containsExactlyInAnyOrder("rw-r-----", "rw-------");
    assertThat(Files.readAttributes(path, "unix:uid,gid,mode")).isEqualTo(before);
    assertSoundWith(NEW_POINTS);
  }

  @Test
  void aFailureToWriteNamesTheIndex() throws IOException {
    AtomicFile.Content full =
        channel -> {
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(path, full))
        .hasMessage(path + ": No space left on device");
    assertUntouched();
  }

  @Test
  void ofTwoBuildsToOnePathTheLastToFinishWins() throws Exception {
    try (Child slow = pausedBuild()) {
      builder(7).write(path);
      assertSoundWith(7);
      slow.resume();
      slow.succeeds();
    }
    assertSoundWith(NEW_POINTS);
    assertThat(files()).containsExactly(path);
  }

  @Test
  void anInterruptedBuildLeavesTheOldIndex() throws IOException {
    CliqueIndexBuilder builder = halfWay(() -> Thread.currentThread().interrupt());

    assertThatThrownBy(() -> builder.write(path))
        .isInstanceOfAny(SearchStoppedException.class, IOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertUntouched();
  }

  @Test
  void aFullDiskIsOneLineOfError() throws Exception {
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh"));
    limited.addAll(buildCommand(2000, "-XX:-UsePerfData"));

    try (Child build = new Child(limited)) {
      assertThat(build.exitsWith(1))
          .matches("Read .*\\Rdiskclique: .*\\R")
          .contains("cannot write " + path + ": ");
    }
    assertUntouched();
  }

  @Test
  void aFullDiskNamesTheCopyOfStandardInput() throws Exception {
    String script = "ulimit -f 8 && yes 1,2 | head -n 9000 | \"$@\"";
    List<String> limited = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    limited.addAll(Programs.diskclique("-XX:-UsePerfData", "-Djava.io.tmpdir=" + inputs));
    limited.addAll(List.of("solve", "-", "--distance", "2"));

    try (Child solve = new Child(limited)) {
      assertThat(solve.exitsWith(1)).contains("diskclique: cannot write " + inputs);
    }
    assertThat(inputs).isEmptyDirectory();
  }

  @Test
  void runningOutOfHeapGivesAdvice() throws Exception {
    try (Child build = new Child(buildCommand(400_000, "-Xmx12m"))) {
      assertThat(build.exitsWith(5)).matches("Read .*\\Rdiskclique: out of memory.*-Xmx.*\\R");
    }
    assertUntouched();
  }

  private static CliqueIndexBuilder builder(int count) {
    PointSet set = PointSet.planar(new Random(1), count, 200);
    return set.builder().distance(0.5).layout(Layout.STEPS);
  }

  private static CliqueIndexBuilder halfWay(Runnable action) {
    AtomicBoolean reached = new AtomicBoolean();
    return builder(NEW_POINTS)
        .progress(
            done -> {
              if (done >= 0.5 && !reached.getAndSet(true)) {
                action.run();
              }
            });
  }

  private Child pausedBuild() throws IOException {
    Child build = new Child(Child.java(List.of(), PausingBuild.class, path));
    build.awaitPause();
    return build;
  }

  private List<String> buildCommand(int count, String jvmFlag) throws IOException {
    StringBuilder csv = new StringBuilder("x,y\n");
    for (int i = 0; i < count; i++) {
      csv.append(i % 1000).append(',').append(i / 1000).append('\n');
    }
    Path input = Files.writeString(inputs.resolve("points.csv"), csv);
    List<String> words = Programs.diskclique(jvmFlag);
    words.addAll(
        List.of("build", input.toString(), "--distance", "2", "--force", "-o", path.toString()));
    return words;
  }

  private void assertUntouched() throws IOException {
    assertThat(path).hasBinaryContent(old);
    assertThat(files()).containsExactly(path);
  }

  private void assertSoundWith(int points) throws IOException {
    CliqueIndex.verify(path);
    assertThat(CliqueIndex.open(path).pointCount()).isEqualTo(points);
  }

  private List<String> modes() throws IOException {
    List<String> modes = new ArrayList<>();
    for (Path file : files()) {
      modes.add(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
    return modes;
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
