package io.github.diskclique;

import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.internal.work.Workers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * Collects points and settings; get one from {@link CliqueSolver#builder}. Either every point has a
 * height or none does, and likewise a time and a wall. Each method throws {@link
 * InvalidInputException} for a value that is out of range, and then changes nothing. Not safe for
 * several threads.
 */
public final class CliqueSolverBuilder {
  private final PointList points;
  private final SpaceWarnings warnings;
  private @Nullable BigDecimal distance;
  private Method method = Method.AUTO;
  private int threads = Runtime.getRuntime().availableProcessors();

  CliqueSolverBuilder(Space space) {
    this.points = new PointList(space, Long.MAX_VALUE);
    this.warnings = new SpaceWarnings(space);
  }

  /**
   * Sets how far apart two members of a clique may be. It sizes only the points that have no
   * {@linkplain Disk#withRadius radius of their own}.
   */
  public CliqueSolverBuilder distance(double distance) {
    this.distance = AsTyped.decimal(Limits.checkLength("distance", distance));
    return this;
  }

  /**
   * Sets the radius of each disk that has none, which is half the {@linkplain #distance distance}.
   */
  public CliqueSolverBuilder radius(double radius) {
    BigDecimal half = AsTyped.decimal(Limits.checkLength("radius", radius));
    this.distance = half.add(half);
    return this;
  }

  /**
   * Makes two points intersect only if their times are also at most this far apart, which may be 0.
   * Every point must then have a {@linkplain Disk#withTime time}.
   */
  public CliqueSolverBuilder within(Duration span) {
    points.within(Limits.checkWithin(span));
    return this;
  }

  /** Sets the method; by default, {@link Method#AUTO}. */
  public CliqueSolverBuilder method(Method method) {
    this.method = Objects.requireNonNull(method, "method");
    return this;
  }

  /** Sets how many threads a search uses; by default, one for each processor. */
  public CliqueSolverBuilder threads(int threads) {
    this.threads = Workers.checkThreads(threads);
    return this;
  }

  /** Adds a point of weight 1. */
  public CliqueSolverBuilder add(String id, double x, double y) {
    return add(id, x, y, 1);
  }

  /** Adds a point with a weight of at least 1. */
  public CliqueSolverBuilder add(String id, double x, double y, long weight) {
    return add(Disk.at(id, x, y).withWeight(weight));
  }

  /** Adds a point of weight 1 at the geometry's x and y. For a ball, use {@link Disk#withZ}. */
  public CliqueSolverBuilder add(String id, Point point) {
    return add(id, point, 1);
  }

  /**
   * Adds a point with a weight of at least 1 at the geometry's x and y. For a ball, use {@link
   * Disk#withZ}.
   */
  public CliqueSolverBuilder add(String id, Point point, long weight) {
    warnings.checkPoint(id, point);
    return add(id, point.getX(), point.getY(), weight);
  }

  /** Adds a point that may have attributes, its own radius, a time, a height or a wall. */
  public CliqueSolverBuilder add(Disk disk) {
    points.add(Objects.requireNonNull(disk, "disk").toMember(), disk.wall().orElse(null));
    return this;
  }

  /**
   * Returns a solver for the points so far.
   *
   * @throws IllegalStateException unless there is a common size, or a radius on each point
   * @throws InvalidInputException if a ball is off its wall, or for a span of time with no times or
   *     with {@link Method#SLAB}
   */
  public CliqueSolver build() {
    // Rows cost more where radii or heights differ, so twice as many first sites share a patch.
    boolean costlyRows = points.hasHeights() || (method == Method.SLAB && points.radiiDiffer());
    return build((costlyRows ? 2 : 1) * Contents.MAX_TILE_SIZE);
  }

  CliqueSolver build(int tileSize) {
    Tiling tiling = new Tiling(points, distance, tileSize, threads);
    if (method == Method.SLAB && tiling.disks().axes().haveSpan()) {
      throw new InvalidInputException(
          "the slab method takes no span of time; use the general method");
    }
    LocalSearch.Kind forced =
        method == Method.AUTO ? null : LocalSearch.Kind.valueOf(method.name());
    Engine engine = Engine.of(tiling, forced);
    return new CliqueSolver(
        View.of(engine),
        new SpaceWarnings(warnings.space()),
        SearchSettings.DEFAULT.withThreads(threads));
  }
}
