package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An index of disks with their own radii, on the sets whose hubs are hardest to place. */
class OwnRadiiTest {
  @TempDir Path folder;

  /** The sides are 3, 4 and 5, so the disks touch in pairs and have no common point. */
  @Test
  void threeDisksThatOnlyTouchAreACliqueUntilOneShrinks() {
    assertThat(triangle(0.3).maximumClique().ids()).containsExactly("a", "b", "c");
    assertThat(triangle(0.299999999999999).maximumClique().size()).isEqualTo(2);
  }

  /** Nearly equal disks at the corners of a triangle have their hub as far away as it can be. */
  @Property(tries = 60, seed = "21", shrinking = ShrinkingMode.OFF)
  void ringsThatBarelyMeetAnswerEveryWindow(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    boolean globe = random.nextInt(3) > 0;
    double size = pick(random, 1.0, 800.0, 300_000.0, 1_400_000.0, 5_000_000.0);
    double longitude = pick(random, 4.4, 180.0, -179.99);
    double latitude = pick(random, 0.0, 50.8, -75.0, 89.9, 90.0);
    int corners = pick(random, 3, 3, 5, 45);
    double turn = random.nextDouble(360);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 45; i++) {
      double azimuth = turn + 360.0 * (i % corners) / corners;
      double away = size * (1 - random.nextInt(4) / 1000.0);
      double radius = size * pick(random, 0.0, 0.3, 0.865, 0.866, 0.867, 0.867, 0.96, 1.0);
      GeodesicData end = Geodesic.WGS84.Direct(latitude, longitude, azimuth, away);
      double x = globe ? end.lon2 : rounded(away * Math.sin(Math.toRadians(azimuth)));
      double y = globe ? end.lat2 : rounded(away * Math.cos(Math.toRadians(azimuth)));
      points.add(
          new Point(i, x + 0.0, y + 0.0, 1 + random.nextInt(3), Double.NaN, rounded(radius)));
    }
    PointSet set = new PointSet(globe ? Space.WGS84 : Space.PLANAR, size, points);
    WindowPropertiesTest.checkRandomWindows(set, RandomIndex.of(set, Layout.STEPS, random), random);
  }

  @Property(tries = 60, seed = "22", shrinking = ShrinkingMode.OFF)
  void radiiFromNothingToAContinentAnswerEveryWindow(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = PointSet.any(random, 2 + random.nextInt(110)).withAnyRadii(random);
    CliqueIndex index = RandomIndex.of(set, Layout.STEPS, random);
    WindowPropertiesTest.checkRandomWindows(set, index, random);

    BruteForce oracle = new BruteForce(set);
    Point on = set.randomPoint(random);
    for (double[] w :
        new double[][] {{on.x(), -90, on.x(), 90}, {on.x(), on.y(), on.x(), on.y()}}) {
      BitSet inside = oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()));
      oracle.check(index.maximumClique(w[0], w[1], w[2], w[3]), inside, oracle.best(inside));
    }
  }

  @Test
  void oneHugeDiskAddsOnlyItsOwnTileToWhatASearchReads() {
    CliqueSolver solver = withHugeDisk(CliqueSolver.builder(Space.PLANAR));
    SiteSource source = solver.engine().source();
    AtomicLong read = new AtomicLong();
    Box hubs = new Box(20, 20, 21, 21);
    source.walk(
        (extent, count) -> source.disks().reach().mayReach(extent, hubs),
        tile -> read.addAndGet(source.sitesIn(tile, SiteFilter.EVERYTHING).size()));
    assertThat(read.get()).isLessThan(source.pointCount() / 20);
    assertThat(solver.maximumClique().ids()).hasSize(5).contains("huge");
  }

  @Test
  void theFileIsTheSameAtAnyNumberOfThreads() throws IOException {
    Random random = new Random(1);
    PointSet set = new PointSet(Space.PLANAR, 0.3, PointSet.planar(random, 5000, 200).points());
    CliqueIndexBuilder builder = set.withRadii(random, 9).builder();
    builder.threads(1).write(folder.resolve("one"));
    builder.threads(3).write(folder.resolve("three"));
    assertThat(folder.resolve("three")).hasSameBinaryContentAs(folder.resolve("one"));
  }

  @Test
  void aSearchStopsAtItsTimeOut() throws IOException {
    Path path = Sample.planar(80, 1).writeWithRadii(folder.resolve("index.dcq"));
    CliqueIndex hasty = CliqueIndex.open(path).withTimeout(Duration.ofNanos(1));
    assertThatThrownBy(() -> Sample.answers(hasty)).isInstanceOf(SearchStoppedException.class);
  }

  private static CliqueSolver withHugeDisk(CliqueSolverBuilder builder) {
    IntStream.range(0, 10_000)
        .forEach(
            i -> builder.add(Disk.at("p" + i, i % 100, Math.floorDiv(i, 100)).withRadius(0.75)));
    return builder.add(Disk.at("huge", 80, 80).withRadius(1e6)).build();
  }

  private static CliqueIndex triangle(double lastRadius) {
    return CliqueIndex.builder(Space.PLANAR)
        .add(Disk.at("a", 24.4, 0.7).withRadius(0.1))
        .add(Disk.at("b", 24.7, 0.7).withRadius(0.2))
        .add(Disk.at("c", 24.4, 1.1).withRadius(lastRadius))
        .build();
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }
}
