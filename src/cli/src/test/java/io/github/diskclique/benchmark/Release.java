package io.github.diskclique.benchmark;

import io.github.diskclique.testing.DataSet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;

/**
 * One release of the library, in the JDK's types alone, so that two can be timed in one JVM. It is
 * public because each release's {@link PublicApi} has a class loader of its own.
 */
public interface Release {
  /** The bounds of the window that holds every point. */
  Window EVERYWHERE =
      new Window(
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  record Window(double minX, double minY, double maxX, double maxY) {}

  /** Points of weight 1. Radii and heights are empty where the points have none. */
  record Points(boolean geographic, double[] xs, double[] ys, double[] radii, double[] heights) {
    static Points of(DataSet data, double[] radii, double[] heights) {
      return new Points(data.space().isGeographic(), data.xs(), data.ys(), radii, heights);
    }

    static Points of(DataSet data) {
      return of(data, new double[0], new double[0]);
    }
  }

  /** A solver, or an open index. */
  interface Finder {
    long weight(Window window);
  }

  /** A solver that can be stopped. */
  interface Solver extends Finder {
    /** Returns the window's weight, unless the time runs out. */
    OptionalLong weight(Window window, Duration limit);
  }

  /** An open index. Each question returns the sum of the weights that it found. */
  interface Index extends Finder {
    long top(int count);

    long eachPoint();
  }

  /** Makes a solver of points that have radii. */
  Solver solver(Points points, String method, int threads);

  /** Builds an index with default settings on two threads. Ids are the points' numbers from 1. */
  void build(Points points, double distance, Path path) throws IOException;

  Index open(Path path) throws IOException;
}
