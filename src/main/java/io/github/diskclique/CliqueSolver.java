package io.github.diskclique;

import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.solve.Balls;
import io.github.diskclique.internal.solve.Decomposition;
import io.github.diskclique.internal.solve.LocalSearch;
import io.github.diskclique.internal.solve.PointList;
import io.github.diskclique.internal.solve.Points;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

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

  private CliqueSolver(Builder builder) {
    this.points = builder.points.snapshot(builder.commonRadius);
    this.method = builder.method;
    this.threads = builder.threads;
    this.timeout = builder.timeout;
  }

  /** Starts a solver for points in a space. */
  public static Builder builder(Space space) {
    return new Builder(space);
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
    List<Member> members = Arrays.stream(balls.pointsOf(clique)).mapToObj(this::member).toList();
    long weight = members.stream().mapToLong(Member::weight).sum();
    return new Clique(points.space(), weight, () -> members);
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

  /**
   * Collects points and settings. Either every point has its own radius or none does, and likewise
   * a height and a wall. Each method throws {@link IllegalArgumentException} for a value that is
   * out of range, and then changes nothing. Not safe for several threads.
   */
  public static final class Builder {
    private final PointList points;
    private @Nullable BigDecimal commonRadius;
    private Method method = Method.AUTO;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Duration timeout;

    private Builder(Space space) {
      this.points = new PointList(Objects.requireNonNull(space, "space"));
    }

    /** Makes all disks equal: two intersect when their centres are at most this far apart. */
    public Builder distance(double distance) {
      BigDecimal typed = AsTyped.decimal(Limits.checkLength("distance", distance));
      commonRadius = typed.multiply(new BigDecimal("0.5"));
      return this;
    }

    /** Makes all disks equal, of this radius. */
    public Builder radius(double radius) {
      commonRadius = AsTyped.decimal(Limits.checkLength("radius", radius));
      return this;
    }

    /** Sets the method; by default, {@link Method#AUTO}. */
    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    /** Sets how many threads a search uses; by default, one for each processor. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("threads must be at least 1, not " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** Limits the time of each search; by default there is no limit. */
    public Builder timeout(Duration timeout) {
      if (timeout.isNegative() || timeout.isZero()) {
        throw new IllegalArgumentException("a time-out must be positive, not " + timeout);
      }
      this.timeout = timeout;
      return this;
    }

    /** Adds a point of weight 1. */
    public Builder add(String id, double x, double y) {
      return add(id, x, y, 1);
    }

    /** Adds a point with a weight of at least 1. */
    public Builder add(String id, double x, double y, long weight) {
      return add(Disk.at(id, x, y).withWeight(weight));
    }

    /** Adds a point of weight 1 at the geometry's x and y. */
    public Builder add(String id, Point point) {
      return add(id, point, 1);
    }

    /** Adds a point with a weight of at least 1 at the geometry's x and y. */
    public Builder add(String id, Point point, long weight) {
      if (point.isEmpty()) {
        throw new IllegalArgumentException("point " + id + " is empty");
      }
      return add(id, point.getX(), point.getY(), weight);
    }

    /** Adds a point that may have its own radius, a height or a wall. */
    public Builder add(Disk disk) {
      points.add(disk.id, disk.x, disk.y, disk.z, disk.radius, disk.weight, disk.wall);
      return this;
    }

    /**
     * Returns a solver for the points so far.
     *
     * @throws IllegalStateException unless there is either a common size or a radius on each point
     * @throws IllegalArgumentException if a ball is off its wall
     */
    public CliqueSolver build() {
      return new CliqueSolver(this);
    }
  }
}
