package io.github.diskclique.spark;

import static io.github.diskclique.spark.LocalSpark.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.spark.FaultyFileSystem.Order;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a build ends, the folder holds the old index whole or the new one complete. */
class ReplacementIT {
  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void buildTheFirst() throws IOException {
    folder = root.resolve("index");
    build(100);
  }

  @Test
  void aReaderOfTheOldIndexGoesOnAndOlderPartsAreCleared() throws IOException {
    Path notes = Files.writeString(folder.resolve("part-notes.tmp"), "not ours");
    CliqueIndex reader = CliqueIndex.open(folder);
    List<Path> first = Folders.parts(folder);
    build(110);
    List<Path> second = Folders.parts(folder);
    assertThat(pointsRead(reader)).isEqualTo(100);
    assertThat(pointsRead(CliqueIndex.open(folder))).isEqualTo(110);

    build(120);
    assertThat(first).noneMatch(Files::exists);
    assertThat(second).allMatch(Files::exists);
    assertThat(notes).exists();
    assertThat(pointsRead(reader)).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({
    "DIE_IN_A_PART, false",
    "DIE_IN_THE_MANIFEST, false",
    "LOSE_PARTS, false",
    "DIE_IN_A_PART, true",
    "DIE_IN_THE_MANIFEST, true"
  })
  void aBuildThatDiesLeavesTheOldIndexAndTheNextClearsUp(Order fault, boolean objectStore)
      throws IOException {
    if (objectStore) {
      Files.createFile(Order.BE_AN_OBJECT_STORE.on(folder));
    }
    Map<String, String> before = contents(folder);
    Files.createFile(fault.on(folder));
    assertThatThrownBy(() -> build(110))
        .hasMessageContaining(folder.toString())
        .hasMessageContaining(fault == Order.LOSE_PARTS ? "is not there" : "the disk broke");
    assertThat(contents(folder)).containsAllEntriesOf(before);

    Files.delete(fault.on(folder));
    build(100);
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void buildingAgainMendsDamageThoughATaskFails() throws IOException {
    Map<String, String> sound = contents(folder);
    Files.writeString(Folders.parts(folder).get(0), "damage");
    Files.writeString(folder.resolve("manifest"), "damage");
    Path order = Files.createFile(Order.FAIL_ONCE.on(folder));
    build(100);
    assertThat(order).doesNotExist();
    assertThat(contents(folder)).isEqualTo(sound);
  }

  @Test
  void aRebuildKeepsThePermissionsOwnerAndGroup() throws IOException {
    for (String name : contents(folder).keySet()) {
      Path file = folder.resolve(name);
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
      if (Files.getAttribute(file, "unix:uid").equals(0)) {
        Files.setAttribute(file, "unix:uid", 1);
        Files.setAttribute(file, "unix:gid", 2);
      }
    }
    var before = Files.readAttributes(folder.resolve("manifest"), "unix:uid,gid,mode");
    builder(110).write(folder.toString());
    assertThat(CliqueIndex.open(folder).pointCount()).isEqualTo(110);
    for (String name : contents(folder).keySet()) {
      assertThat(Files.readAttributes(folder.resolve(name), "unix:uid,gid,mode")).isEqualTo(before);
    }
  }

  @Test
  void anIndexThatAppearsDuringABuildIsKept() throws IOException {
    Path other = root.resolve("other");
    OutputFolder output = new OutputFolder(other.toString(), new Configuration(), false);
    Files.move(folder, other);
    assertThatThrownBy(() -> output.commit(Manifest.read(other)))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> builder(110).replace(false).write(other.toString()))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(CliqueIndex.open(other).pointCount()).isEqualTo(100);
  }

  private void build(int points) throws IOException {
    builder(points).write("faulty:" + folder);
  }

  private static SparkIndexBuilder builder(int points) {
    PointSet set = Folders.grid(points, points);
    return LocalSpark.builderOf(LocalSpark.rows(set), set).partPoints(60);
  }

  private static int pointsRead(CliqueIndex index) {
    return index.cliques(Region.everywhere()).mapToInt(clique -> clique.ids().size()).sum();
  }
}
