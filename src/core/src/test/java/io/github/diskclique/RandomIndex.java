package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.build.BuildOptions;
import io.github.diskclique.internal.build.IndexWriter;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds and opens an index with a random budget, tile size, spill size and chunk size. */
final class RandomIndex {
  private static final Pattern NEEDED = Pattern.compile("needs (\\d+) bytes");

  private RandomIndex() {}

  static CliqueIndex of(PointSet set, Layout layout, Random random) throws IOException {
    return of(set, layout, OptionalInt.empty(), random);
  }

  /** The same, with only a bound for each spot that has more than so many sites. */
  static CliqueIndex of(PointSet set, Layout layout, OptionalInt mostSolved, Random random)
      throws IOException {
    PointList points = pointsOf(set, pick(random, 0, 1 << 20));
    int tileSize = pick(random, 1, 2, 5, 16, 64, 64);
    Path path = Files.createTempFile("random", ".dcq");
    try {
      long spare = pick(random, 0, random.nextInt(2000), random.nextInt(40_000), 1 << 26, 1 << 26);
      long budget =
          leastBudget(
                  points, options(set, layout, 1, tileSize, OptionalInt.empty(), mostSolved), path)
              + spare;
      OptionalInt degree = pick(random, OptionalInt.empty(), OptionalInt.of(-1), OptionalInt.of(4));
      IndexWriter.write(points, options(set, layout, budget, tileSize, degree, mostSolved), path);
      assertThat(Files.size(path)).isLessThanOrEqualTo(budget);
      int fileBits = Long.SIZE - Long.numberOfLeadingZeros(Files.size(path));
      IndexFile file = IndexFile.open(path, fileBits - random.nextInt(6));
      file.verify();
      return new CliqueIndex(file, null);
    } finally {
      // Windows keeps a mapped file; elsewhere the mapping outlives the name.
      if (!path.toFile().delete()) {
        path.toFile().deleteOnExit();
      }
    }
  }

  /** Builds an index in which no site has steps, with room for all the squares. */
  static CliqueIndex withSquaresAlone(PointSet set) throws IOException {
    Path path = Files.createTempFile("squares", ".dcq");
    path.toFile().deleteOnExit();
    IndexWriter.write(
        pointsOf(set, PointList.HEAP_LIMIT),
        options(set, Layout.STEPS, 1 << 26, 64, OptionalInt.of(-1), OptionalInt.empty()),
        path);
    return CliqueIndex.open(path);
  }

  private static PointList pointsOf(PointSet set, long heapLimit) {
    PointList points = new PointList(set.space(), heapLimit);
    points.within(set.within() == null ? Double.NaN : (double) set.within().toMillis());
    set.points().forEach(point -> points.add(point.disk().toMember(), null));
    return points;
  }

  private static long leastBudget(PointList points, BuildOptions options, Path path)
      throws IOException {
    try {
      IndexWriter.write(points, options, path);
      throw new AssertionError("a budget of one byte was accepted");
    } catch (LimitExceededException refusal) {
      Matcher needed = NEEDED.matcher(refusal.getMessage());
      assertThat(needed.find()).isTrue();
      return Long.parseLong(needed.group(1));
    }
  }

  private static BuildOptions options(
      PointSet set,
      Layout layout,
      long budget,
      int tileSize,
      OptionalInt stepDegree,
      OptionalInt mostSolved) {
    return new BuildOptions(
        set.hasRadii() ? null : BruteForce.asTyped(set.distance()),
        layout,
        OptionalLong.of(budget),
        1,
        tileSize,
        done -> {},
        stepDegree,
        mostSolved,
        Map.of(),
        warning -> {});
  }
}
