package io.github.diskclique;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.diskclique.InvalidIndexException.Reason;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Whatever happens to a file, a query gives the right answer or the damaged-index error. */
@EnabledOnOs({OS.LINUX, OS.MAC}) // Windows cannot change a file that is still mapped.
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedIndexTest {
  private static final int VERSION_OFFSET = 8;
  private static final Pattern NAMES_A_SECTION =
      Pattern.compile(
          "is damaged \\((header|directory|(ids|id table|attributes|"
              + "members|mark of unsolved sites|(tile|sheet|hub) tree|table), block \\d+"
              + "|(sites|radii|steps|heights|times|points' times|cliques) of tile \\d+|squares, sheet \\d+)\\)|or its header is damaged");

  enum Kind {
    TABLE,
    STEPS,
    SQUARES,
    OWN_RADII,
    UNSOLVED,
    ATTRIBUTES,
    TIMES,
    BALLS_WITHIN_A_SPAN,
    LIVE_WEIGHTED_WGS84;

    Path write(Path path) throws IOException {
      return switch (this) {
        case TABLE -> Sample.planar(10, 1).write(path, Layout.TABLE);
        case STEPS -> Sample.planar(20, 2).write(path, Layout.STEPS);
        case ATTRIBUTES -> {
          CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(0.5).threads(1);
          for (int i = 0; i < 6; i++) {
            builder.add(Disk.at("p" + i, i / 5.0, i / 9.0).withAttribute("band", "b" + i % 2));
          }
          builder.layout(Layout.STEPS).write(path);
          yield path;
        }
        case TIMES, BALLS_WITHIN_A_SPAN -> {
          CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(0.5).threads(1);
          for (int i = 0; i < 8; i++) {
            Disk disk =
                Disk.at("p" + i, i % 6 / 5.0, i % 6 / 9.0).withTime(Instant.ofEpochSecond(i));
            builder.add(this == TIMES ? disk : disk.withZ(i % 2 / 4.0));
          }
          (this == TIMES ? builder : builder.within(Duration.ofSeconds(2)))
              .layout(Layout.STEPS)
              .write(path);
          yield path;
        }
        case SQUARES -> new Sample(Space.PLANAR, 0.45, 9, 300, 2).writeSquares(path);
        case UNSOLVED -> Sample.planar(14, 6).writeUnsolved(path, 10);
        case OWN_RADII -> Sample.planar(18, 5).writeWithRadii(path);
        case LIVE_WEIGHTED_WGS84 -> new Sample(Space.WGS84, 80_000, 24, 300, 3).writeLive(path);
      };
    }
  }

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "STEPS")
  void everyOtherKindOfFileIsAsSafe(Kind kind) throws IOException {
    everyChangedByteIsNoticed(kind);
    everyCutIsRefusedOnOpening(kind);
  }

  @ParameterizedTest
  @EnumSource(names = "STEPS")
  void everyChangedByteIsNoticed(Kind kind) throws IOException {
    Path path = kind.write(folder.resolve("index"));
    List<Function<CliqueIndex, Object>> questions = questions();
    CliqueIndex sound = CliqueIndex.open(path);
    List<Object> answers = questions.stream().map(question -> question.apply(sound)).toList();
    byte[] bytes = Files.readAllBytes(path);
    Random random = new Random(7);
    int answered = 0;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      for (int at = 0; at < bytes.length; at++) {
        String where = "byte " + at;
        overwrite(file, at, bytes[at] ^ (at % 2 == 0 ? 1 << random.nextInt(8) : 0xff));
        assertThat(assertThrows(InvalidIndexException.class, () -> CliqueIndex.verify(path), where))
            .message()
            .containsPattern(NAMES_A_SECTION);
        answered += countRightAnswers(path, questions, answers, where);
        overwrite(file, at, bytes[at]);
      }
    }
    assertThat(answered).as("answers that did not need the damaged block").isPositive();
    CliqueIndex.verify(path);
  }

  @ParameterizedTest
  @EnumSource(names = "STEPS")
  void everyCutIsRefusedOnOpening(Kind kind) throws IOException {
    Path path = kind.write(folder.resolve("index"));
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      for (long length = file.length() - 1; length >= 0; length--) {
        file.setLength(length);
        InvalidIndexException refusal =
            assertThrows(InvalidIndexException.class, () -> CliqueIndex.open(path));
        assertThat(refusal).hasMessageContaining(length == 0 ? "empty" : "cut short");
        assertThat(refusal.reason()).isEqualTo(length == 0 ? Reason.NOT_AN_INDEX : Reason.DAMAGED);
        assertThrows(InvalidIndexException.class, () -> CliqueIndex.verify(path));
      }
    }
  }

  @Test
  void anAddedByteIsRefused() throws IOException {
    Path path = Files.write(Kind.STEPS.write(folder.resolve("index")), new byte[1], APPEND);

    assertThatThrownBy(() -> CliqueIndex.open(path))
        .isInstanceOf(InvalidIndexException.class)
        .hasMessageContaining("end of file");
  }

  @Test
  void aNewerFormatHasItsOwnMessage() throws IOException {
    Path path = Kind.STEPS.write(folder.resolve("index"));
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      overwrite(file, VERSION_OFFSET, 3);
    }

    InvalidIndexException refusal =
        assertThrows(InvalidIndexException.class, () -> CliqueIndex.open(path));
    assertThat(refusal.reason()).isEqualTo(Reason.TOO_NEW);
    assertThat(refusal).hasMessageContainingAll("format version 3", "newer diskclique");
  }

  private static void overwrite(RandomAccessFile file, int at, int value) throws IOException {
    file.seek(at);
    file.write(value);
  }

  /** One index takes all the questions, so a failed query must not spoil the next. */
  private static int countRightAnswers(
      Path path, List<Function<CliqueIndex, Object>> questions, List<Object> answers, String where)
      throws IOException {
    CliqueIndex index;
    try {
      index = CliqueIndex.open(path);
    } catch (InvalidIndexException refused) {
      return 0;
    }
    int right = 0;
    for (int i = 0; i < questions.size(); i++) {
      try {
        assertEquals(answers.get(i), questions.get(i).apply(index), where);
        right++;
      } catch (InvalidIndexException refused) {
        assertEquals(Reason.DAMAGED, refused.reason(), where);
      }
    }
    return right;
  }

  private static List<Function<CliqueIndex, Object>> questions() {
    Region all = Region.everywhere();
    Region square = Region.polygon(new GeometryFactory().toGeometry(new Envelope(0, 0.7, 0, 0.7)));
    List<Function<CliqueIndex, Object>> questions = new ArrayList<>();
    for (Box box : Sample.WINDOWS.subList(0, 3)) {
      Envelope window = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
      questions.add(index -> index.cliqueNumber(window));
      questions.add(index -> index.maximumClique(window).members());
    }
    questions.add(index -> List.of(index.bounds(), index.distance(), index.pointCount()));
    Region later = all.during(Instant.ofEpochSecond(3), null);
    questions.add(index -> index.hasTimes() ? index.maximumClique(later).members() : List.of());
    questions.add(index -> index.maximumClique(square).members());
    questions.add(
        index -> index.maximumClique(Region.circle(0.5, 0.5, index.distance() / 2)).members());
    questions.add(index -> index.maximumCliqueContaining("p3", all).members());
    questions.add(index -> index.member("p4").map(Member::toMap));
    questions.add(index -> index.cliques(all).limit(2).map(Clique::members).toList());
    questions.add(
        index -> index.cliquesStartingWith("p5", all).limit(2).map(Clique::members).toList());
    questions.add(
        index -> {
          List<Object> seen = new ArrayList<>();
          index.forEachPoint(
              Region.window(0, 0, 0.5, 0.5), (point, best) -> seen.add(List.of(point, best)));
          return seen;
        });
    return questions;
  }
}
