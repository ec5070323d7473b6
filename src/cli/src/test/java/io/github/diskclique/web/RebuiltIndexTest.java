package io.github.diskclique.web;

import static io.github.diskclique.web.Loopback.eventually;
import static io.github.diskclique.web.Loopback.get;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuiltIndexTest {
  @TempDir Path folder;
  private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
  private Path index;
  private byte[] rebuilt;
  private MapServer server;

  @BeforeEach
  void start() throws IOException {
    index = Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 2);
    rebuilt = Files.readAllBytes(Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 20));
    server =
        MapServer.start(
            index, Loopback.open(0), Loopback.AMPLE, Loopback.NO_TILES, null, warnings::add);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void followsARebuild() throws Exception {
    Object version = fact("version");
    replaceWith(rebuilt);
    assertThat(eventually(() -> bestSize() == 10)).isTrue();
    assertThat(fact("distance")).isEqualTo(20L);
    assertThat(fact("version")).isNotEqualTo(version);
    assertThat(warnings).isEmpty();
  }

  @Test
  void followsARebuiltFolderOfParts() throws Exception {
    Path parts = Folders.write(Folders.grid(60, 1), 3, folder.resolve("parts"));
    server.close();
    server =
        MapServer.start(
            parts, Loopback.open(0), Loopback.AMPLE, Loopback.NO_TILES, null, warnings::add);
    assertThat(fact("points")).isEqualTo(60L);
    Folders.write(Folders.grid(90, 2), 4, parts);
    assertThat(eventually(() -> fact("points").equals(90L))).isTrue();
    assertThat(warnings).isEmpty();
  }

  @Test
  void keepsTheOldFolderUntilTheLastPartHasCome() throws Exception {
    Path parts = Folders.write(Folders.grid(60, 1), 3, folder.resolve("parts"));
    Path next = Folders.write(Folders.grid(90, 2), 4, folder.resolve("next"));
    String everyGroup = Cli.run("query", parts, "--top", 99, "--format", "json").succeeds().out();
    server.close();
    server =
        MapServer.start(
            parts, Loopback.open(0), Loopback.AMPLE, Loopback.NO_TILES, null, warnings::add);
    List<Path> late = Folders.parts(next);
    for (Path old : Folders.parts(parts)) {
      Files.delete(old);
    }
    Files.move(next.resolve(Manifest.FILE_NAME), parts.resolve(Manifest.FILE_NAME), ATOMIC_MOVE);
    assertThat(warnings.poll(1, MINUTES)).contains("earlier index");
    assertThat(get(server, "/api/clique?top=99").body()).isEqualTo(everyGroup);

    for (Path part : late) {
      Files.move(part, parts.resolve(part.getFileName()), ATOMIC_MOVE);
    }
    assertThat(eventually(() -> fact("points").equals(90L) && fact("warning") == null)).isTrue();
  }

  @Test
  void keepsTheOldIndexUntilASoundOneComes() throws Exception {
    byte[] damaged = rebuilt.clone();
    damaged[damaged.length / 2] ^= 1;
    replaceWith(damaged);
    assertKeptTheOld("damaged");

    Files.delete(index);
    assertKeptTheOld("cannot be read");

    replaceWith(rebuilt);
    assertThat(eventually(() -> bestSize() == 10 && fact("warning") == null)).isTrue();
  }

  @Test
  void keepsTheOldIndexWhenHalfACopyIsWrittenOverIt() throws Exception {
    Files.write(index, Arrays.copyOf(rebuilt, rebuilt.length - 8));
    assertKeptTheOld("cut short");
  }

  @Test
  void namesTheFileIfItWasDamagedFromTheStart() throws IOException {
    rebuilt[rebuilt.length / 2] ^= 1;
    Path damaged = Files.write(folder.resolve("damaged.dcq"), rebuilt);
    assertThatThrownBy(() -> ServedIndex.open(damaged, "1", null).verified())
        .hasMessageContaining(damaged.toString());
  }

  private void assertKeptTheOld(String cause) throws Exception {
    String warning = warnings.poll(1, MINUTES);
    assertThat(warning)
        .contains(index.toString(), cause, "earlier index")
        .isEqualTo(fact("warning"));
    assertThat(bestSize()).isEqualTo(4);
  }

  private void replaceWith(byte[] bytes) throws IOException {
    Files.move(Files.write(folder.resolve("next"), bytes), index, ATOMIC_MOVE);
  }

  private long bestSize() throws IOException {
    return (Long) get(server, "/api/clique").json().get("size");
  }

  private Object fact(String name) throws IOException {
    return get(server, "/api/index").json().get(name);
  }
}
