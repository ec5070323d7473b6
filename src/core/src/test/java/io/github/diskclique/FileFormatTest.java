package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the format to its specification, and each release to the files of the earlier ones. A
 * golden file is never rewritten: a new format version adds a folder of its own.
 */
class FileFormatTest {
  private static final Path GOLDEN = Path.of("src/core/src/test/resources/golden");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "v1/planar-table, planar, TABLE",
    "v1/planar-steps, planar, STEPS",
    "v1/planar-live, planar, STEPS",
    "v1/wgs84-table, wgs84, TABLE",
    "v1/wgs84-steps, wgs84, STEPS",
    "v1/projected-steps, EPSG:2263, STEPS",
    "v2/wgs84-table, wgs84, TABLE",
    "v2/planar-steps, planar, STEPS",
    "v2/planar-attributes, planar, STEPS",
    "v2/planar-squares, planar, STEPS",
    "v2/wgs84-squares, wgs84, STEPS",
    "v2/planar-radii, planar, HUBS",
    "v2/wgs84-radii, wgs84, HUBS",
    "next/wgs84-unsolved, wgs84, STEPS",
    "next/planar-radii-unsolved, planar, HUBS",
    "next/planar-span, planar, TILES",
    "next/wgs84-times, wgs84, STEPS",
    "next/wgs84-balls-radii-times, wgs84, TILES"
  })
  void releasedFilesOpenWholeAndGiveTheirAnswers(String name, String space, Layout layout)
      throws IOException {
    Path path = GOLDEN.resolve(name + ".dcq");
    CliqueIndex.verify(path);
    CliqueIndex index = CliqueIndex.open(path);
    MinimalReader reader = new MinimalReader(Files.readAllBytes(path));
    assertThat(index.space()).hasToString(space);
    assertThat(index.layout()).isEqualTo(layout);
    assertThat(index.statistics().unsolvedSiteCount()).isEqualTo(reader.unsolvedSites());
    assertThat(reader.unsolvedSites() > 0).isEqualTo(name.endsWith("unsolved"));

    List<Member> points = pointsOf(index);
    assertThat(points).extracting(Member::id).isEqualTo(reader.ids());
    for (int i = 0; i < points.size(); i++) {
      Member point = points.get(i);
      assertThat(index.member(point.id())).hasValue(point);
      assertThat(point.attributes())
          .isEqualTo(reader.has("ATTR") ? reader.attributes(i) : Map.of());
      if (reader.has("IDHT")) {
        assertThat(reader.candidatesFor(point.id())).contains(i);
      }
    }
    checkAnswers(name, index, reader.points(), reader::cliqueNumber);
  }

  @Test
  void releasedAttributesAreThoseThatWereWritten() throws IOException {
    CliqueIndex index = CliqueIndex.open(GOLDEN.resolve("v2/planar-attributes.dcq"));

    assertThat(index.member("0").orElseThrow().attributes()).isEmpty();
    assertThat(index.member("8").orElseThrow().attributes()).isEqualTo(Map.of("band", "b1"));
    assertThat(index.member("141").orElseThrow().attributes()).isEqualTo(Map.of("note", ""));
    assertThat(index.member("149").orElseThrow().attributes())
        .isEqualTo(Map.of("band", "b2", "note", "№149"));
    assertThat(index.member("150")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2/planar-squares", "v2/wgs84-squares"})
  void releasedSquaresAnswerWideWindowsWithNoSearch(String name) throws IOException {
    Path path = GOLDEN.resolve(name + ".dcq");
    CliqueIndex index = CliqueIndex.open(path);
    MinimalReader reader = new MinimalReader(Files.readAllBytes(path));
    List<double[]> wide =
        answersOf(name).stream().filter(w -> Math.min(w[2] - w[0], w[3] - w[1]) > 0.41).toList();

    assertThat(wide).hasSize(10);
    for (double[] w : wide) {
      assertThat(reader.bySquares(w)).hasValue((long) w[4]);
      assertThat(index.cliqueNumber(w[0], w[1], w[2], w[3])).isEqualTo((long) w[4]);
    }
    assertThat(index.statistics().liveSearches()).isZero();
  }

  @Test
  void aReleasedFolderOpensWholeAndGivesItsAnswers() throws Exception {
    Path parts = GOLDEN.resolve("v2/planar-parts");
    CliqueIndex.verify(parts);
    CliqueIndex index = CliqueIndex.open(parts);
    MinimalFolderReader reader = new MinimalFolderReader(parts);
    PointSet set = reader.points();
    assertThat(index.statistics().toMap()).containsEntry("parts", 3);

    List<Member> points = pointsOf(index);
    assertThat(points)
        .extracting(Member::id)
        .isEqualTo(set.points().stream().map(PointSet.Point::id).toList());
    for (Member point : points) {
      assertThat(index.member(point.id())).hasValue(point);
      assertThat(point.attributes()).isEqualTo(Map.of("label", "v" + point.id()));
    }
    checkAnswers("v2/planar-parts", index, set, reader::cliqueNumber);
  }

  @ParameterizedTest
  @CsvSource({"false, 0.4, 1", "true, 40000, 300"})
  void aReaderWrittenFromTheSpecificationReadsSquares(boolean globe, double distance, int maxWeight)
      throws IOException {
    Sample sample = new Sample(globe ? Space.WGS84 : Space.PLANAR, distance, 300, maxWeight, 4);
    Path path = sample.writeSquares(folder.resolve("index.dcq"));
    MinimalReader reader = new MinimalReader(Files.readAllBytes(path));
    BruteForce oracle = new BruteForce(reader.points());
    List<Box> fat =
        Sample.WINDOWS.stream().filter(w -> Math.min(w.width(), w.height()) > 0.41).toList();
    assertThat(fat).hasSizeGreaterThan(2);
    for (Box box : fat) {
      assertThat(reader.bySquares(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()}))
          .hasValue(oracle.best(oracle.select(p -> box.contains(p.x(), p.y()))));
    }
  }

  @Test
  void aReaderWrittenFromTheSpecificationReadsRadiiHeightsAndTimes() throws IOException {
    Random random = new Random(11);
    Path path = folder.resolve("index.dcq");
    for (int round = 0; round < 24; round++) {
      PointSet set = PointSet.any(random, 20 + random.nextInt(80));
      set = round % 2 == 0 ? set.withRadii(random, 9) : set;
      set = round % 4 >= 2 ? set.withHeights(random, 3) : set;
      set = round % 3 > 0 ? set.withTimes(random, round % 3 == 1) : set;
      set.builder().write(path);
      MinimalReader reader = new MinimalReader(Files.readAllBytes(path));
      BruteForce oracle = new BruteForce(set);
      assertThat(reader.points().points()).isEqualTo(set.points());
      assertThat(reader.points().within()).isEqualTo(set.within());
      for (int i = 0; i < 5; i++) {
        double[] w = WindowPropertiesTest.randomWindow(set, random);
        // The reader knows nothing of a window that crosses the antimeridian, or ends on it.
        if (w[0] <= w[2] && Math.abs(w[0]) != 180 && Math.abs(w[2]) != 180) {
          Space space = set.space();
          BitSet inside = oracle.select(p -> BruteForce.isInWindow(space, w, p.x(), p.y()));
          assertThat(reader.cliqueNumber(w)).isEqualTo(oracle.best(inside));
        }
      }
    }
  }

  @Test
  void aReaderWrittenFromTheSpecificationFindsIdsAndAttributes() throws IOException {
    List<Disk> disks = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      Disk disk = Disk.at("é" + i, i % 300, 0);
      disk = i % 3 == 0 ? disk : disk.withAttribute("band", "b" + i % 7);
      disks.add(i / 128 == 1 ? disk.withAttribute("note", "#" + i) : disk);
    }
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(1);
    disks.forEach(builder::add);
    builder.write(folder.resolve("index.dcq"));
    MinimalReader reader = new MinimalReader(Files.readAllBytes(folder.resolve("index.dcq")));

    for (int i = 0; i < disks.size(); i++) {
      assertThat(reader.candidatesFor(disks.get(i).id())).contains(i).hasSizeLessThan(12);
      assertThat(reader.attributes(i)).isEqualTo(disks.get(i).attributes());
    }
  }

  @Tag("slow")
  @Test
  void aReaderWrittenFromTheSpecificationReadsNewFiles() throws IOException {
    Random random = new Random(9);
    Path path = folder.resolve("index.dcq");
    for (int round = 0; round < 30; round++) {
      PointSet set = PointSet.planar(random, 1 + random.nextInt(200), 30);
      Layout layout = PointSet.pick(random, Layout.TABLE, Layout.STEPS, Layout.STEPS);
      long budget = layout == Layout.STEPS && random.nextBoolean() ? 12_000 : 1 << 26;
      set.builder().layout(layout).sizeBudget(budget).write(path);
      MinimalReader reader = new MinimalReader(Files.readAllBytes(path));
      BruteForce oracle = new BruteForce(set);
      assertThat(reader.points()).isEqualTo(set);
      assertThat(reader.ids()).isEqualTo(set.points().stream().map(PointSet.Point::id).toList());
      for (int i = 0; i < 5; i++) {
        double[] w = WindowPropertiesTest.randomWindow(set, random);
        assertThat(reader.cliqueNumber(w))
            .isEqualTo(
                oracle.best(
                    oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()))));
      }
    }
  }

  private static void checkAnswers(
      String name, CliqueIndex index, PointSet set, ToLongFunction<double[]> secondReader)
      throws IOException {
    BruteForce oracle = new BruteForce(set);
    for (double[] w : answersOf(name)) {
      BitSet inside = oracle.select(p -> BruteForce.isInWindow(index.space(), w, p.x(), p.y()));
      assertThat(oracle.best(inside)).isEqualTo((long) w[4]);
      oracle.check(index.maximumClique(w[0], w[1], w[2], w[3]), inside, (long) w[4]);
      if (w[0] <= w[2]) {
        assertThat(secondReader.applyAsLong(w)).isEqualTo((long) w[4]);
      }
    }
    Random random = new Random(1);
    if (index.hasTimes()) {
      QuestionPropertiesTest.checkEveryQuestion(set, index, random);
    }
    for (int i = 0; i < 3; i++) {
      PointSet.Point centre = set.randomPoint(random);
      double radius = index.distance();
      Region circle = Region.circle(centre.x(), centre.y(), radius);
      BitSet inside =
          oracle.select(
              p -> BruteForce.isWithin(set.space(), radius, centre.x(), centre.y(), p.x(), p.y()));
      QuestionPropertiesTest.checkRest(oracle, index.cliques(circle).iterator(), inside);
      Clique own = index.maximumCliqueContaining(centre.id(), Region.everywhere());
      BitSet all = oracle.select(p -> true);
      oracle.check(own, all, oracle.bestContaining(centre, all));
      assertThat(own.ids()).contains(centre.id());
    }
  }

  /** Returns the recorded windows, each with its answer's weight at the end. */
  private static List<double[]> answersOf(String name) throws IOException {
    List<String> lines = Files.readAllLines(GOLDEN.resolve(name + ".csv"));
    assertThat(lines).hasSize(21);
    return lines.stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static List<Member> pointsOf(CliqueIndex index) {
    List<Member> points = new ArrayList<>();
    index.forEachPoint(Region.everywhere(), (point, weight) -> points.add(point));
    return points;
  }
}
