package io.github.diskclique.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * One release of the library, in the JDK's types alone, so that two can be timed in one JVM. It is
 * public because each release's {@link PublicApi} has a class loader of its own.
 */
public interface Release {
  /** How many cliques a list has, unless the points run out. */
  int LISTED = 10;

  /** The answer of a call that ran out of time. */
  long STOPPED = -1;

  /** Something to time. Every release must return the same number, such as a clique's weight. */
  interface Call {
    long run() throws Exception;
  }

  /** What is asked at a place. */
  enum Question {
    WINDOW,
    CLIQUE,
    IDS,
    CIRCLE,
    POLYGON,
    CONTAINING,
    AT,
    TOP_10
  }

  /** Points of weight 1. Radii and heights are empty where the points have none of their own. */
  record Points(
      boolean geographic,
      IntFunction<String> ids,
      double[] xs,
      double[] ys,
      double distance,
      double[] radii,
      double[] heights) {}

  record Window(double minX, double minY, double maxX, double maxY) {}

  /** A disk of weight 1. */
  record Point(String id, double x, double y, double radius) {}

  /**
   * What any question needs.
   *
   * @param width the window's, in the unit of the distance
   * @param seed chooses the polygon's corners
   * @param id a random point's
   * @param beside a new point near that one
   */
  record Place(Window window, double width, long seed, String id, Point beside) {}

  /** An index, a view or a solver. */
  interface Source {
    /** Makes the question's region, and returns the call that asks it. */
    Call ask(Question question, Place place);

    /** Returns the ids of each of a window's first ten cliques. */
    List<List<String>> list(Window window);

    /** Returns the weight of a maximum clique of all the points. */
    long solve();

    /** Returns how many cliques there are, up to a limit, once it has found them all. */
    long top(int limit);

    /** Returns the sum of every point's best weight. */
    long eachPoint();

    /** Plans on some channels, or given none on the fewest, and returns the number of points. */
    long plan(List<String> channels);

    int size();

    Source onOneThread();

    /** Returns a source whose questions answer {@link #STOPPED} once they have taken so long. */
    Source within(Duration limit);

    Source only(Set<String> ids);

    Source without(Set<String> ids);

    Source edited(List<String> removed, List<Point> added);

    /** Returns a new index of this view's points. */
    Source rebuilt();
  }

  /** Builds an index with default settings on two threads. */
  void build(Points points, Path file) throws IOException;

  /** Builds an index of equal disks in parts, with no Spark. The ids must be numbers. */
  void buildParts(Points points, int parts, Path folder) throws IOException;

  Source open(Path path) throws IOException;

  /** Makes a solver that works on two threads. */
  Source solver(Points points, String method);
}
