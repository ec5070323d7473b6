package io.github.diskclique.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Layout;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.Sample;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import net.openhft.chronicle.map.ChronicleMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Every count of searches here also checks each answer against the one with no cache. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CacheTest {
  private static final Logger LOG = Logger.getLogger("io.github.diskclique");
  private static final int HEADER_TEXT = 1640;
  private static final Box CELL = new Box(1, 2, 3, 4);

  private static Path index;

  /** How many of the sample windows need a live search. */
  private static int all;

  private final List<String> warnings = new CopyOnWriteArrayList<>();

  @TempDir Path folder;
  private Path cache;

  @BeforeAll
  static void writeIndex(@TempDir Path shared) throws IOException {
    index = Sample.planar(80, 1).writeLive(shared.resolve("index.dcq"));
    // Loads Chronicle Map with no deadline, which a busy machine could miss.
    CacheFile.open(shared.resolve("first")).close(true);
    all = CachedIndex.searches(index, shared.resolve("first"));
    assertThat(all).isGreaterThan(3);
  }

  @BeforeEach
  void catchWarnings() {
    cache = folder.resolve("cells.cache");
    LOG.setFilter(warning -> !warnings.add(warning.getMessage()));
  }

  @AfterEach
  void releaseWarnings() {
    LOG.setFilter(null);
  }

  @Tag("slow")
  @Test
  void aSecondProcessFindsWhatTheFirstSolvedBothWhileItRunsAndAfterwards() throws Exception {
    try (Child first = CacheUser.start(index, cache, false)) {
      assertThat(CachedIndex.searches(index, cache)).isZero();
      first.resume();
      first.succeeds();
    }
    assertThat(CachedIndex.searches(index, cache)).isZero();
    assertThat(warnings).isEmpty();
  }

  @Tag("slow")
  @Test
  void aProcessKilledWhileItHoldsTheLockStopsNobody() throws IOException {
    try (CachedIndex running = new CachedIndex(index, cache);
        Child writer = CacheUser.start(index, cache, true)) {
      assertThat(running.searches()).isZero();
      writer.resume();
      writer.awaitPause();
      writer.kill();
      // The file as it is found when the killed process was the only one.
      Path left = Files.copy(cache, folder.resolve("left.cache"));

      assertThat(running.searches()).isEqualTo(all);
      assertStartsAfresh(left);
    }
    assertThat(warnings).singleElement().asString().contains("left it locked");
    assertStartsAfresh(cache);
  }

  @Test
  @Timeout(120)
  void anIndexThatIsDroppedUnclosedLetsGoOfItsCache() throws Exception {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors), "only Linux lists a process's open files");
    useAndDrop(descriptors);
    while (isOpen(descriptors)) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(CachedIndex.searches(index, cache)).isZero();
  }

  private void useAndDrop(Path descriptors) throws IOException {
    CliqueIndex unclosed = CliqueIndex.openWithCache(index, cache);
    List<Clique> answers = Sample.answers(unclosed);
    assertThat(isOpen(descriptors)).isTrue();
    assertThat(Sample.answers(unclosed)).isEqualTo(answers);
  }

  private boolean isOpen(Path descriptors) throws IOException {
    for (File descriptor : descriptors.toFile().listFiles()) {
      if (descriptor.getCanonicalPath().startsWith(cache.toFile().getCanonicalPath())) {
        return true;
      }
    }
    return false;
  }

  @Test
  void indexesShareAFileButNeverAnAnswer() throws IOException {
    Path otherPoints = Sample.planar(80, 2).writeLive(folder.resolve("points.dcq"));
    Path otherDistance = new Sample(Space.PLANAR, 0.55, 80, 1, 1).writeLive(folder.resolve("d"));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder).resolve("cells.cache");

    try (CachedIndex own = new CachedIndex(index, cache)) {
      assertThat(own.searches()).isEqualTo(all);
      own.put(CELL, new SiteClique(1, new int[] {7}));
      for (Path path : List.of(otherPoints, otherDistance)) {
        try (CachedIndex other = new CachedIndex(path, alias)) {
          assertThat(other.searches()).isPositive();
          assertThat(other.searches()).isZero();
          assertThat(other.get(CELL, Deadline.NONE)).isNull();
        }
      }
      assertThat(own.searches()).isZero();
    }
    assertThat(warnings).isEmpty();
  }

  /** The two files differ only in their headers, since b is in no best clique that a begins. */
  @Test
  void indexesOfTwoSpansNeverShareAnAnswer() throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(1);
    builder.add(Disk.at("heavy", 1, 0).withWeight(5).withTime(Instant.EPOCH));
    builder.add(Disk.at("a", 0, 0).withTime(Instant.EPOCH));
    builder.add(Disk.at("b", -1, 0).withTime(Instant.ofEpochSecond(5)));

    for (int seconds : new int[] {1, 10}) {
      Path path = folder.resolve(seconds + ".dcq");
      builder.within(Duration.ofSeconds(seconds)).write(path);
      try (CliqueIndex spanned = CliqueIndex.openWithCache(path, cache)) {
        assertThat(spanned.cliqueNumber(-1, 0, 0, 0)).isEqualTo(seconds < 5 ? 1 : 2);
      }
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFullCacheKeepsAnsweringAndIsThenEmptied() throws IOException {
    try (CachedIndex cached = new CachedIndex(index, cache)) {
      assertThat(cached.searches()).isEqualTo(all);
      for (int i = 0; i < 100; i++) {
        Box cell = new Box(i, i, i, i);
        cached.put(cell, new SiteClique(1, new int[100_000]));
        cached.get(cell, Deadline.NONE);
      }
      assertThat(cached.get(new Box(99, 99, 99, 99), Deadline.NONE)).isNull();
      assertThat(cached.searches()).isZero();
    }
    assertThat(warnings).singleElement().asString().contains("is full");
    assertStartsAfresh(cache);
  }

  @Test
  void aDamagedOrCutFileIsEmptiedBeforeChronicleMapSeesIt() throws IOException {
    CachedIndex.searches(index, cache);
    Random random = new Random(1);
    for (int round = 0; round < 16; round++) {
      // The header's text, which marks the file as ours, is followed by offsets and locks.
      long at = HEADER_TEXT + random.nextLong(512L << round);
      if (round % 4 == 1) {
        try (FileChannel file = FileChannel.open(cache, StandardOpenOption.WRITE)) {
          file.truncate(at);
        }
      } else {
        writeNoise(cache, at, round % 4 == 0 ? 1 << 20 : 4, random);
      }
      assertThat(CachedIndex.searches(index, cache)).as("round %d", round).isEqualTo(all);
    }
    assertThat(CachedIndex.searches(index, cache)).isZero();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aValueDamagedWhileTheFileIsOpenFailsItsChecksum() throws IOException {
    int site = ByteBuffer.wrap("site".getBytes(StandardCharsets.US_ASCII)).getInt();
    try (CachedIndex cached = new CachedIndex(index, cache)) {
      cached.put(CELL, new SiteClique(2, new int[] {site, site}));
      assertThat(cached.get(CELL, Deadline.NONE).sites()).containsExactly(site, site);
      int at = Files.readString(cache, StandardCharsets.ISO_8859_1).indexOf("sitesite");
      writeNoise(cache, at, 4, new Random(3));

      assertThat(cached.get(CELL, Deadline.NONE)).isNull();
      assertThat(cached.searches()).isEqualTo(all);
    }
    assertThat(warnings).singleElement().asString().contains("is damaged");
    assertStartsAfresh(cache);
  }

  @Test
  void noiseWrittenIntoAnOpenFileDoesNotCrashTheJvm() throws IOException {
    Random random = new Random(2);
    // The segment's counters and its link to the next tier, then the hash table, then the entries.
    int[][] spans = {
      {4104, 4}, {4108, 4}, {4116, 4}, {4104, 1 << 16}, {8192, 1 << 20}, {2 << 20, 1 << 20}
    };
    for (int[] span : spans) {
      Path path = folder.resolve(span[0] + "-" + span[1]);
      try (CachedIndex cached = new CachedIndex(index, path)) {
        assertThat(cached.searches()).isEqualTo(all);
        assertThat(cached.searches()).isZero();
        writeNoise(path, span[0], span[1], random);

        assertThat(cached.get(CELL, Deadline.NONE)).isNull();
        cached.put(CELL, SiteClique.EMPTY);
        cached.searches();
      }
    }
    assertThat(warnings).anyMatch(text -> text.contains("is damaged"));
  }

  @Test
  void anyOtherFileIsLeftAsItIs() throws IOException {
    Path otherMap = folder.resolve("other.map");
    ChronicleMap.of(Long.class, Long.class).entries(9).createPersistedTo(otherMap.toFile()).close();
    Path notes = Files.writeString(folder.resolve("notes"), "!" + ValueLength.class.getName());

    for (Path path : List.of(index, otherMap, notes)) {
      byte[] before = Files.readAllBytes(path);
      assertThat(CachedIndex.searches(index, path)).isEqualTo(all);
      assertThat(path).hasBinaryContent(before);
      assertThat(Path.of(path + ".lock")).doesNotExist();
    }
    assertThat(CachedIndex.searches(index, folder)).isEqualTo(all);
    assertThat(warnings).hasSize(4).allMatch(text -> text.contains("not a diskclique cache"));
  }

  @Test
  void anEmptyFileBecomesACache() throws IOException {
    assertStartsAfresh(Files.createFile(cache));
  }

  @Test
  void aMissingFolderIsAWarning() throws IOException {
    assertThat(CachedIndex.searches(index, folder.resolve("none/cache"))).isEqualTo(all);
    assertThat(warnings).singleElement().asString().contains("folder does not exist");
  }

  @Test
  void nothingIsOpenedUntilALiveSearchIsNeeded() throws IOException {
    Path stored = Sample.planar(30, 1).write(folder.resolve("stored.dcq"), Layout.STEPS);

    assertThat(CachedIndex.searches(stored, cache)).isZero();
    assertThat(cache).doesNotExist();
  }

  @Test
  void anIndexOfOwnRadiiSearchesEachWindowOnce() throws IOException {
    Path towers = Sample.planar(80, 1).writeWithRadii(folder.resolve("towers.dcq"));
    List<Clique> expected = Sample.answers(CliqueIndex.open(towers));
    for (boolean filled : List.of(false, true)) {
      try (CliqueIndex cached = CliqueIndex.openWithCache(towers, cache)) {
        assertThat(Sample.answers(cached)).isEqualTo(expected);
        assertThat(cached.statistics().liveSearches() == 0).isEqualTo(filled);
      }
    }
  }

  @Test
  void queriesWithATimeOutFillTheCacheToo() throws IOException {
    try (CliqueIndex cached = CliqueIndex.openWithCache(index, cache)) {
      assertThat(Sample.answers(cached.withTimeout(Duration.ofHours(1))))
          .isEqualTo(Sample.answers(CliqueIndex.open(index)));
    }
    assertThat(CachedIndex.searches(index, cache)).isZero();
  }

  @Test
  void anInterruptDoesNotCloseTheCache() throws IOException {
    try (CachedIndex cached = new CachedIndex(index, cache)) {
      Thread.currentThread().interrupt();
      assertThat(cached.get(CELL, Deadline.NONE)).isNull();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(cached.searches()).isEqualTo(all);
      assertThat(cached.searches()).isZero();
    }
  }

  private static void writeNoise(Path path, long at, int length, Random random) throws IOException {
    byte[] noise = new byte[length];
    random.nextBytes(noise);
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      file.write(ByteBuffer.wrap(noise), at);
    }
  }

  private static void assertStartsAfresh(Path path) throws IOException {
    assertThat(CachedIndex.searches(index, path)).isEqualTo(all);
    assertThat(CachedIndex.searches(index, path)).isZero();
  }
}
