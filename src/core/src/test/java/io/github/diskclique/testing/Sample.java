package io.github.diskclique.testing;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Layout;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.internal.build.BuildOptions;
import io.github.diskclique.internal.build.IndexWriter;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;

/** A small index of seeded points in the unit square, in several tiles. Ids are p0, p1, and on. */
public record Sample(Space space, double distance, int count, int maxWeight, long seed) {
  /** Windows that cut through the unit square. */
  public static final List<Box> WINDOWS = windows(new Random(1));

  private static final int TILE_SIZE = 8;
  private static final long AMPLE_BUDGET = 1 << 26;

  public static Sample planar(int count, long seed) {
    return new Sample(Space.PLANAR, 0.5, count, 1, seed);
  }

  /** Returns an index's best clique in each of {@link #WINDOWS}. */
  public static List<Clique> answers(CliqueIndex index) {
    return WINDOWS.stream()
        .map(box -> index.maximumClique(box.minX(), box.minY(), box.maxX(), box.maxY()))
        .toList();
  }

  public Path write(Path path, Layout layout) throws IOException {
    return write(path, layout, AMPLE_BUDGET);
  }

  /** Writes the index under a budget that leaves some of its sites to the live search. */
  public Path writeLive(Path path) throws IOException {
    long full = Files.size(write(path, Layout.STEPS));
    long live = 0;
    for (long budget = full; live < count / 2; budget -= full / 50) {
      write(path, Layout.STEPS, budget);
      Coverage coverage = IndexFile.open(path).header().coverage();
      live = coverage.squaredSites() > 0 ? 0 : coverage.liveSites();
    }
    return path;
  }

  /** Writes the index with steps for its sparsest sites alone, and squares for the rest. */
  public Path writeSquares(Path path) throws IOException {
    return write(path, Layout.STEPS, AMPLE_BUDGET, OptionalInt.of(1), OptionalInt.empty());
  }

  /** Writes the index with only a bound for each spot that has more than so many sites. */
  public Path writeUnsolved(Path path, int mostSolved) throws IOException {
    return write(path, Layout.STEPS, AMPLE_BUDGET, OptionalInt.empty(), OptionalInt.of(mostSolved));
  }

  /** Writes an index of the points with radii of their own, from 0 to the distance. */
  public Path writeWithRadii(Path path) throws IOException {
    Random random = new Random(seed);
    PointList points = new PointList(space, PointList.HEAP_LIMIT);
    for (int i = 0; i < count; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      double radius = distance * random.nextInt(5) / 4;
      points.add(
          new Member(
              "p" + i, x, y, Double.NaN, null, radius, 1 + random.nextInt(maxWeight), Map.of()),
          null);
    }
    IndexWriter.write(
        points,
        new BuildOptions(
            null,
            Layout.AUTO,
            OptionalLong.empty(),
            1,
            TILE_SIZE,
            done -> {},
            OptionalInt.empty(),
            OptionalInt.empty(),
            Map.of(),
            BuildOptions.LOG),
        path);
    return path;
  }

  private Path write(Path path, Layout layout, long budget) throws IOException {
    return write(path, layout, budget, OptionalInt.empty(), OptionalInt.empty());
  }

  private Path write(
      Path path, Layout layout, long budget, OptionalInt stepDegree, OptionalInt mostSolved)
      throws IOException {
    Random random = new Random(seed);
    PointList points = new PointList(space, PointList.HEAP_LIMIT);
    for (int i = 0; i < count; i++) {
      points.add("p" + i, random.nextDouble(), random.nextDouble(), 1 + random.nextInt(maxWeight));
    }
    BuildOptions options =
        new BuildOptions(
            BigDecimal.valueOf(distance),
            layout,
            OptionalLong.of(budget),
            1,
            TILE_SIZE,
            done -> {},
            stepDegree,
            mostSolved,
            Map.of(),
            warning -> {});
    IndexWriter.write(points, options, path);
    return path;
  }

  private static List<Box> windows(Random random) {
    return Stream.generate(
            () -> {
              double x = random.nextDouble(-0.2, 0.6);
              double y = random.nextDouble(-0.2, 0.6);
              return new Box(
                  x, y, x + random.nextDouble(0.3, 0.8), y + random.nextDouble(0.3, 0.8));
            })
        .limit(12)
        .toList();
  }
}
