package io.github.diskclique.testing;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Space;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * Points of weight 1 in memory.
 *
 * @param times in milliseconds from 1970, or null
 */
public record DataSet(
    Space space, double[] xs, double[] ys, IntFunction<String> ids, long[] times) {
  public DataSet(Space space, double[] xs, double[] ys, IntFunction<String> ids) {
    this(space, xs, ys, ids, null);
  }

  /** Returns seeded points in the unit square. */
  public static DataSet uniform(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] xs = random.doubles(count).toArray();
    double[] ys = random.doubles(count).toArray();
    return new DataSet(Space.PLANAR, xs, ys, point -> Integer.toString(point + 1));
  }

  /** Returns the distance at which so many uniform points have ten neighbours each. */
  public static double tenNeighbours(int count) {
    return Math.sqrt(10 / (Math.PI * count));
  }

  public int size() {
    return xs.length;
  }

  public Disk disk(int point) {
    Disk disk = Disk.at(ids.apply(point), xs[point], ys[point]);
    return times == null ? disk : disk.withTime(Instant.ofEpochMilli(times[point]));
  }

  public CliqueIndexBuilder builder(double distance) {
    CliqueIndexBuilder builder = CliqueIndex.builder(space).distance(distance);
    for (int point = 0; point < size(); point++) {
      builder.add(disk(point));
    }
    return builder;
  }

  public CliqueSolver solver(double distance) {
    return solverBuilder(distance).build();
  }

  public CliqueSolverBuilder solverBuilder(double distance) {
    CliqueSolverBuilder builder = CliqueSolver.builder(space).distance(distance);
    for (int point = 0; point < size(); point++) {
      builder.add(disk(point));
    }
    return builder;
  }
}
