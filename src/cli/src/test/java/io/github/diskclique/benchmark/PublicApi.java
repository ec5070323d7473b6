package io.github.diskclique.benchmark;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Region;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;

/** A {@link Release} by way of the calls that release 1 has, so it links against either. */
public final class PublicApi implements Release {
  @Override
  public Solver solver(Points points, String method, int threads) {
    CliqueSolverBuilder builder =
        CliqueSolver.builder(spaceOf(points))
            .method(CliqueSolver.Method.valueOf(method))
            .threads(threads);
    for (int i = 0; i < points.xs().length; i++) {
      Disk disk = Disk.at("", points.xs()[i], points.ys()[i]).withRadius(points.radii()[i]);
      builder.add(points.heights().length == 0 ? disk : disk.withZ(points.heights()[i]));
    }
    CliqueSolver solver = builder.build();
    return new Solver() {
      @Override
      public long weight(Window w) {
        return solve(solver, w);
      }

      @Override
      public OptionalLong weight(Window w, Duration limit) {
        try {
          return OptionalLong.of(solve(solver.withTimeout(limit), w));
        } catch (SearchStoppedException stopped) {
          return OptionalLong.empty();
        }
      }
    };
  }

  private static long solve(CliqueSolver solver, Window w) {
    return solver.maximumClique(w.minX(), w.minY(), w.maxX(), w.maxY()).weight();
  }

  @Override
  public void build(Points points, double distance, Path path) throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(spaceOf(points)).distance(distance).threads(2);
    for (int i = 0; i < points.xs().length; i++) {
      builder.add(Integer.toString(i + 1), points.xs()[i], points.ys()[i]);
    }
    builder.write(path);
  }

  @Override
  public Index open(Path path) throws IOException {
    CliqueIndex index = CliqueIndex.open(path);
    return new Index() {
      @Override
      public long weight(Window w) {
        return index.cliqueNumber(w.minX(), w.minY(), w.maxX(), w.maxY());
      }

      @Override
      public long top(int count) {
        return index.cliques(Region.everywhere()).limit(count).mapToLong(Clique::weight).sum();
      }

      @Override
      public long eachPoint() {
        long[] total = {0};
        index.forEachPoint(Region.everywhere(), (point, weight) -> total[0] += weight);
        return total[0];
      }
    };
  }

  private static Space spaceOf(Points points) {
    return points.geographic() ? Space.WGS84 : Space.PLANAR;
  }
}
