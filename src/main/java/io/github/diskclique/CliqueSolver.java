package io.github.diskclique;

import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.solve.Balls;
import io.github.diskclique.internal.solve.Decomposition;
import io.github.diskclique.internal.solve.LocalSearch;
import io.github.diskclique.internal.solve.Points;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds a maximum clique without an index: of equal disks, of disks with their own radii, or of
 * balls. Immutable, and safe for any number of threads. The same points and region give the same
 * clique at any thread count.
 *
 * <pre>{@code
 * Clique clique =
 *     CliqueSolver.builder(Space.WGS84)
 *         .add(Disk.at("tower-1", 26.72, 58.38).withRadius(900))
 *         .add(Disk.at("tower-2", 26.73, 58.37).withRadius(1500))
 *         .build()
 *         .maximumClique();
 * }</pre>
 */
public final class CliqueSolver {
  /**
   * How to search. Every method is exact. A <i>class</i> is the points of one radius on one plane:
   * a wall if they have one, or else a height.
   */
  public enum Method {
    /** {@code SLAB} for up to 6 classes on one plane, or 2 on two; otherwise {@code GENERAL}. */
    AUTO,
    /** Keil and Mondal's slabs. Polynomial for a fixed number of classes; takes up to 12. */
    SLAB,
    /** A branch and bound for any radii and positions. */
    GENERAL
  }

  private static final int MAX_SLAB_CLASSES = 12;

  // The benchmark's crossovers. Each plane costs the slab method more than each radius does.
  private static final int SLAB_WINS_ON_ONE_PLANE = 6;
  private static final int SLAB_WINS_ON_SEVERAL = 2;

  private final Points points;
  private final Method method;
  private final int threads;
  private final @Nullable Duration timeout;

  CliqueSolver(Points points, Method method, int threads, @Nullable Duration timeout) {
    this.points = points;
    this.method = method;
    this.threads = threads;
    this.timeout = timeout;
  }

  /** Returns a builder for a solver of points in this space. */
  public static CliqueSolverBuilder builder(Space space) {
    return new CliqueSolverBuilder(space);
  }

  /** Returns a view of the same solver, in which each search stops after this long. */
  public CliqueSolver withTimeout(Duration timeout) {
    return new CliqueSolver(points, method, threads, Deadline.checkTimeout(timeout));
  }

  /** Returns the number of points. */
  public int pointCount() {
    return points.count();
  }

  /** Returns a maximum clique of all the points, as {@link #maximumClique(Region)} does. */
  public Clique maximumClique() {
    return maximumClique(Region.everywhere());
  }

  /** Returns a maximum clique in the {@linkplain Region#window(Envelope) window}. */
  public Clique maximumClique(Envelope window) {
    return maximumClique(Region.window(window));
  }

  /** Returns a maximum clique in the window. On WGS84, minX > maxX crosses the antimeridian. */
  public Clique maximumClique(double minX, double minY, double maxX, double maxY) {
    return maximumClique(Region.window(minX, minY, maxX, maxY));
  }

  /**
   * Returns a clique of the greatest total weight among the points in the region.
   *
   * @throws LimitExceededException if {@link Method#SLAB} is forced on too many classes
   * @throws SearchStoppedException after the time-out or an interrupt
   */
  public Clique maximumClique(Region region) {
    Deadline deadline = Deadline.after(timeout);
    int[] inside = points.in(region.in(points.space()));
    LocalSearch search = methodFor(inside) == Method.SLAB ? LocalSearch.SLAB : LocalSearch.GENERAL;
    Balls balls = new Balls(points, inside, search);
    int[] clique = new Decomposition(balls, search, threads, deadline).maximumClique();
    return new Clique(
        points.space(), Arrays.stream(balls.pointsOf(clique)).mapToObj(this::member).toList());
  }

  /**
   * Returns the method that {@link #maximumClique(Region)} uses there, which is never {@code AUTO}.
   *
   * @throws LimitExceededException if {@link Method#SLAB} is forced on too many classes
   */
  public Method methodFor(Region region) {
    return methodFor(points.in(region.in(points.space())));
  }

  private Method methodFor(int[] inside) {
    if (method == Method.GENERAL) {
      return method;
    }
    int classes = points.countClasses(inside);
    if (method == Method.SLAB && classes > MAX_SLAB_CLASSES) {
      throw new LimitExceededException(
          "the slab method takes at most "
              + MAX_SLAB_CLASSES
              + " classes (a class is one radius on one plane), and these points have "
              + classes
              + "; use the general method");
    }
    int crossover = points.areOnOnePlane(inside) ? SLAB_WINS_ON_ONE_PLANE : SLAB_WINS_ON_SEVERAL;
    return method == Method.SLAB || classes <= crossover ? Method.SLAB : Method.GENERAL;
  }

  private Member member(int i) {
    return new Member(
        points.id(i), points.x(i), points.y(i), points.z(i), points.radius(i), points.weight(i));
  }
}
