package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.InvalidIndexException.Reason;
import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.zip.CRC32C;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opening a folder of parts, and all that can be wrong with one. */
@EnabledOnOs({OS.LINUX, OS.MAC}) // Windows cannot change a file that is still mapped.
class IndexFolderTest {
  private static final PointSet SET = Folders.grid(200, 1);

  @TempDir Path root;
  private Path folder;
  private Path manifest;
  private List<Path> parts;

  @BeforeEach
  void write() throws IOException {
    folder = Folders.write(SET, 4, root.toRealPath().resolve("index"));
    manifest = folder.resolve("manifest");
    parts = Folders.parts(folder);
  }

  @Test
  void aPartIsOpenedOnlyWhenItIsNeeded() throws IOException {
    CliqueSolver solver = SET.solver().build();
    for (Path part : parts.subList(1, 4)) {
      Files.delete(part);
    }
    CliqueIndex index = CliqueIndex.open(folder);
    assertThat(index.cliqueNumber(-1, -1, 100, 100)).isEqualTo(solver.maximumClique().weight());
    assertThat(index.maximumClique(0, 0, 30, 30).members()).isNotEmpty();
    assertThat(index.cliqueNumber(0, 0, 30, 30)).isEqualTo(solver.cliqueNumber(0, 0, 30, 30));
    assertDamaged(() -> index.maximumClique(70, 70, 99, 99), parts.get(3), "is missing");
    assertDamaged(() -> CliqueIndex.verify(folder), parts.get(1), "is missing");
  }

  @Test
  void aCliqueOutlivesItsParts() throws IOException {
    List<Function<CliqueIndex, CliqueIndex>> views =
        List.of(
            index -> index,
            index -> index.filter(point -> point.weight() > 1),
            index -> index.edit().remove("0").add(Disk.at("new", 50, 50)).apply());
    List<List<String>> expected = new ArrayList<>();
    List<Clique> unread = new ArrayList<>();
    for (Function<CliqueIndex, CliqueIndex> view : views) {
      try (CliqueIndex index = CliqueIndex.open(folder)) {
        CliqueIndex shown = view.apply(index);
        shown.cliques(Region.everywhere()).forEach(clique -> expected.add(clique.ids()));
        shown.cliques(Region.everywhere()).forEach(unread::add);
      }
    }
    for (Path part : parts) {
      Files.delete(part);
    }
    // The JVM clears every soft reference before it gives up.
    int width = (int) Math.min(Runtime.getRuntime().maxMemory() / 4, Integer.MAX_VALUE - 8);
    assertThatThrownBy(() -> Arrays.fill(new long[8][width], null))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(unread).map(Clique::ids).isEqualTo(expected);
  }

  @Test
  void aForeignPartIsNamed() throws IOException {
    PointSet otherDistance = new PointSet(SET.space(), 8.001, SET.points());
    PointSet otherSpace = new PointSet(Space.projected("EPSG:2154", 1), 8, SET.points());
    List<byte[]> strangers =
        new ArrayList<>(
            List.of(new byte[0], Files.readAllBytes(manifest), Files.readAllBytes(parts.get(1))));
    for (PointSet other : List.of(otherDistance, otherSpace, Folders.grid(200, 2))) {
      Path twin = Folders.parts(Folders.write(other, 4, root.resolve("other"))).get(2);
      assertThat(twin.getFileName()).isNotEqualTo(parts.get(2).getFileName());
      strangers.add(Files.readAllBytes(twin));
    }
    for (byte[] stranger : strangers) {
      Files.write(parts.get(2), stranger);
      assertDamaged(this::readEverything, parts.get(2), "is not the part that the manifest lists");
    }
  }

  @Test
  void aDamagedPartIsNamed() throws IOException {
    byte[] sound = Files.readAllBytes(parts.get(2));
    for (int at = 0; at < sound.length; at += 97) {
      byte[] changed = sound.clone();
      changed[at] ^= 4;
      Files.write(parts.get(2), changed);
      assertDamaged(() -> CliqueIndex.verify(folder), parts.get(2), "damaged");
    }
    Files.write(parts.get(2), Arrays.copyOf(sound, sound.length - 1));
    assertDamaged(this::readEverything, parts.get(2), "cut short");
    Cli.run("query", folder, "--each-point", "-o", root.resolve("points.csv"))
        .failsWith(4, parts.get(2).toString());
  }

  @Test
  void aChangedOrShortenedManifestIsNamed() throws IOException {
    byte[] sound = Files.readAllBytes(manifest);
    for (int at = 0; at < sound.length; at += at < 120 ? 1 : 5) {
      byte[] changed = sound.clone();
      changed[at] ^= (byte) (1 << at % 8);
      for (byte[] bytes : List.of(changed, Arrays.copyOf(sound, at))) {
        Files.write(manifest, bytes);
        assertDamaged(() -> CliqueIndex.open(folder), manifest, "damaged");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8, 2, TOO_NEW",
    "12, 0, DAMAGED",
    "12, 5, DAMAGED",
    "48, -1, DAMAGED",
    "48, 2000000001, DAMAGED",
    "116, 2000000000, DAMAGED"
  })
  void aManifestWithASoundChecksumIsStillChecked(int offset, int value, Reason reason)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(manifest)).order(ByteOrder.LITTLE_ENDIAN);
    CRC32C crc = new CRC32C();
    crc.update(bytes.putInt(offset, value).array(), 0, bytes.limit() - 4);
    Files.write(manifest, bytes.putInt(bytes.limit() - 4, (int) crc.getValue()).array());
    assertThatThrownBy(() -> CliqueIndex.open(folder))
        .isInstanceOfSatisfying(
            InvalidIndexException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  @Test
  void aFolderWithNoManifestIsNoIndex() throws IOException {
    Files.delete(manifest);
    Cli.run("info", folder).failsWith(4, "not a diskclique index", "no manifest");
  }

  @Test
  void aReaderGoesOnWhenItsLinkIsPointedElsewhere() throws IOException {
    Path link = Files.createSymbolicLink(root.resolve("current"), folder);
    CliqueIndex index = CliqueIndex.open(link);
    Files.delete(link);
    Files.createSymbolicLink(link, Folders.write(Folders.grid(50, 2), 2, root.resolve("next")));
    assertThat(index.cliques(Region.everywhere()).mapToInt(Clique::size).sum()).isEqualTo(200);
  }

  @Test
  void noPointsAreOneEmptyPart() throws IOException {
    Path empty = Folders.write(Folders.grid(0, 1), 3, root.resolve("empty"));
    CliqueIndex index = CliqueIndex.open(empty);
    assertThat(index.cliqueNumber(0, 0, 9, 9)).isZero();
    assertThat(index.maximumClique().members()).isEmpty();
    assertThat(index.cliques(Region.circle(0, 0, 5))).isEmpty();
    assertThat(Cli.run("verify", empty).succeeds().out()).contains("OK, 0 points");
  }

  @Test
  void aCacheIsDeclinedWithAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("io.github.diskclique");
    log.setFilter(warning -> !warnings.add(warning.getMessage()));
    try (CliqueIndex index = CliqueIndex.openWithCache(folder, root.resolve("cache"))) {
      assertThat(index.maximumClique()).isEqualTo(CliqueIndex.open(folder).maximumClique());
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings).singleElement().asString().contains("is not used", "in parts");
    assertThat(root.resolve("cache")).doesNotExist();
  }

  @Test
  void theCommandsCountEachPointOnce() throws IOException {
    Path file = root.resolve("one.dcq");
    SET.builder().write(file);
    Map<String, Object> whole = Cli.run("info", file, "--format", "json").json();
    long bytes = Files.size(manifest);
    for (Path part : parts) {
      bytes += Files.size(part);
    }
    Map<String, Object> info = Cli.run("info", folder, "--format", "json").json();
    assertThat(info)
        .containsEntry("parts", 4L)
        .containsEntry("bytes", bytes)
        .containsEntry("layout", "steps");
    for (String key : List.of("points", "sites", "total_weight", "bounds", "distance", "space")) {
      assertThat(info).containsEntry(key, whole.get(key));
    }
    assertThat(Cli.run("verify", folder).succeeds().out()).contains("OK, 200 points");
    assertThat(Cli.run("query", folder, "--format", "json").json().get("weight"))
        .isEqualTo(SET.solver().build().maximumClique().weight());
  }

  @Test
  void statisticsCountEachPointOnceAndTheSearchesOfAllParts() throws IOException {
    CliqueIndex index = CliqueIndex.open(folder);
    assertThat(index.statistics().toMap())
        .containsAllEntriesOf(Map.of("points", 200, "live_searches", 0L));
    assertThat(index.statistics().toMap().keySet())
        .containsAll(Cli.run("info", folder, "--format", "json").json().keySet());

    assertThat(index.cliques(Region.everywhere()).limit(50)).hasSize(50);
    assertThat(index.statistics().liveSearches()).isPositive();
  }

  @Test
  void anIdThatSeveralPartsHaveIsFoundInEach() throws IOException {
    List<PointSet.Point> points =
        SET.points().stream()
            .map(p -> new PointSet.Point(p.number() % 10, p.x(), p.y(), p.weight()))
            .toList();
    CliqueIndex index =
        CliqueIndex.open(Folders.write(new PointSet(SET.space(), 8, points), 4, folder));
    assertThatThrownBy(() -> index.member("3")).hasMessageContaining("20 points share");
    assertThat(index.member("03")).isEmpty();
    assertThat(index.edit().remove("0").remove("9").apply().pointCount()).isEqualTo(160);
  }

  private void readEverything() throws IOException {
    CliqueIndex.open(folder).forEachPoint(Region.everywhere(), (point, weight) -> {});
  }

  private static void assertDamaged(ThrowingCallable call, Path file, String cause) {
    assertThatThrownBy(call)
        .hasMessageContainingAll(file.toString(), cause)
        .isInstanceOfSatisfying(
            InvalidIndexException.class, e -> assertThat(e.reason()).isEqualTo(Reason.DAMAGED));
  }
}
