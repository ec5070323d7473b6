package io.github.diskclique.testing;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Space;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Seeded points full of ties, stacks and weights. A point's id is its place in the list. */
public record PointSet(Space space, double distance, List<Point> points, Duration within) {
  public PointSet(Space space, double distance, List<Point> points) {
    this(space, distance, points, null);
  }

  /** A height or a radius of NaN, or a time of null, is one that the point lacks. */
  public record Point(
      int number, double x, double y, long weight, double z, double radius, Instant time) {
    public Point(int number, double x, double y, long weight, double z, double radius) {
      this(number, x, y, weight, z, radius, null);
    }

    public Point(int number, double x, double y, long weight) {
      this(number, x, y, weight, Double.NaN, Double.NaN);
    }

    public Disk disk() {
      Disk disk = Disk.at(id(), x, y).withWeight(weight);
      disk = Double.isNaN(z) ? disk : disk.withZ(z);
      disk = time == null ? disk : disk.withTime(time);
      return Double.isNaN(radius) ? disk : disk.withRadius(radius);
    }

    public String id() {
      return Integer.toString(number);
    }
  }

  /** Returns points on a lattice of decimals, where many pairs touch exactly as typed. */
  public static PointSet planar(Random random, int count, int lines) {
    BigDecimal origin = new BigDecimal(pick(random, "0", "-0.3", "24.4", "5000000.1"));
    DoubleSupplier line =
        () -> origin.add(BigDecimal.valueOf(random.nextInt(lines), 1)).doubleValue();
    double distance = pick(random, 0.1, 0.3, 0.5, 0.5, 1.0, 1.3, lines / 20.0, lines / 12.5);
    long maxWeight = maxWeight(random);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(
          new Point(i, line.getAsDouble(), line.getAsDouble(), 1 + random.nextLong(maxWeight)));
    }
    return new PointSet(Space.PLANAR, distance, points);
  }

  /** Returns points in the plane of which most meet most others. */
  public static PointSet crowded(Random random, int count) {
    return new PointSet(Space.PLANAR, 3.4, planar(random, count, 40).points());
  }

  /** Returns points in a city, on the antimeridian or at a pole, at up to continental distances. */
  public static PointSet geographic(Random random, int count) {
    double longitude = pick(random, -74.0, 180.0, 179.999, 0.0);
    double latitude = pick(random, 40.7, -16.8, 0.0, 78.0, 89.995, 90.0, -90.0);
    double distance = pick(random, 250.0, 1500.0, 100_000.0, 600_000.0, 4_000_000.0, 15_000_000.0);
    double spread = distance * pick(random, 0.6, 1.0, 2.5);
    int decimals = distance < 10_000 ? pick(random, 3, 4, 6) : pick(random, 0, 1, 4);
    return around(random, count, longitude, latitude, distance, spread, decimals);
  }

  private static PointSet around(
      Random random,
      int count,
      double longitude,
      double latitude,
      double distance,
      double spread,
      int decimals) {
    double scale = Math.pow(10, decimals);
    long maxWeight = maxWeight(random);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      GeodesicData end =
          Geodesic.WGS84.Direct(
              latitude, longitude, random.nextDouble(360), spread * Math.sqrt(random.nextDouble()));
      double x = Math.rint(end.lon2 * scale) / scale + 0.0;
      double y = Math.rint(end.lat2 * scale) / scale + 0.0;
      points.add(new Point(i, x, y, 1 + random.nextLong(maxWeight)));
    }
    return new PointSet(Space.WGS84, distance, points);
  }

  /** Returns a lattice at either limit of the distance, or whose coordinates dwarf it. */
  public static PointSet extreme(Random random, int count) {
    int exponent = pick(random, -100, -100, 0, 0, 23, 85);
    long origin = pick(random, 0L, -7L, 900_000_000_000_000L, -30_000_000_000_000L);
    int lines = pick(random, 6, 14, 40);
    LongToDoubleFunction typed = units -> BigDecimal.valueOf(units, -exponent).doubleValue();
    long maxWeight = maxWeight(random);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // One far point widens the tolerances of all.
      long from = i == 7 ? 400_000_000_000_000L : origin;
      points.add(
          new Point(
              i,
              typed.applyAsDouble(from + random.nextInt(lines)),
              typed.applyAsDouble(from + random.nextInt(lines)),
              1 + random.nextLong(maxWeight)));
    }
    long distance = pick(random, 10L, 10L, 13L, 25L, exponent == 85 ? 200_000_000_000_000L : 10L);
    return new PointSet(Space.PLANAR, typed.applyAsDouble(distance), points);
  }

  /** Returns equal disks of 100 km to half the globe, round a pole or the antimeridian. */
  public static PointSet wide(Random random, int count) {
    double distance = pick(random, 1e5, 5e5, 2e6, 5e6, 9e6, 1.3e7, 1.99e7, 2.01e7);
    double spread = distance * pick(random, 0.52, 0.7, 1.0, 3.0);
    double longitude = pick(random, 180.0, -179.0, 120.0);
    double latitude = pick(random, 0.0, -45.0, 70.0, 88.0, 90.0, -90.0);
    return around(random, count, longitude, latitude, distance, spread, pick(random, 0, 1, 4));
  }

  /** Returns equal disks on a ring of diameter 1000, each of which misses a few opposite. */
  public static PointSet ring(Random random, int count, double distance) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      double x = Math.rint(500_000 * Math.cos(angle)) / 1000 + 0.0;
      double y = Math.rint(500_000 * Math.sin(angle)) / 1000 + 0.0;
      points.add(new Point(i, x, y, 1));
    }
    Collections.shuffle(points, random);
    return new PointSet(
        Space.PLANAR,
        distance,
        IntStream.range(0, count)
            .mapToObj(i -> new Point(i, points.get(i).x, points.get(i).y, 1))
            .toList());
  }

  /** Returns the first so many points. */
  public PointSet first(int count) {
    return new PointSet(space, distance, points.subList(0, count), within);
  }

  /** Returns the same points with radii of their own, of which some are 0 or a continent's. */
  public PointSet withAnyRadii(Random random) {
    return withRadii(random, 6)
        .map(
            p -> {
              double radius = random.nextInt(8) > 0 ? p.radius : pick(random, 0.0, 0.001, 5e4, 4e6);
              return new Point(p.number, p.x, p.y, p.weight, p.z, radius);
            });
  }

  /** Returns points of either kind. */
  public static PointSet any(Random random, int count) {
    return random.nextBoolean()
        ? planar(random, count, pick(random, 6, 14, 40))
        : geographic(random, count);
  }

  public CliqueIndexBuilder builder() {
    CliqueIndexBuilder builder = CliqueIndex.builder(space);
    points.forEach(point -> builder.add(point.disk()));
    if (within != null) {
      builder.within(within);
    }
    return hasRadii() ? builder : builder.distance(distance);
  }

  /** Returns the same points with some radii of their own, from 0 to several distances. */
  public PointSet withRadii(Random random, int kinds) {
    double[] radii = new double[kinds];
    Arrays.setAll(radii, i -> tenthsOfDistance(pick(random, 0, 1, 2, 3, 4, 5, 5, 6, 8, 10, 40)));
    return map(
        p -> new Point(p.number, p.x, p.y, p.weight, p.z, radii[random.nextInt(radii.length)]));
  }

  /** Returns the same points as balls, on so many planes. */
  public PointSet withHeights(Random random, int planes) {
    // On the globe a straight line is rounded, so no two balls there may touch exactly.
    double[] heights = new double[planes];
    Arrays.setAll(
        heights, i -> space.isGeographic() ? i * distance / Math.PI : tenthsOfDistance(3 * i));
    return map(
        p -> new Point(p.number, p.x, p.y, p.weight, heights[random.nextInt(planes)], p.radius));
  }

  /** Returns the same points at a few times round 1970, many of them equal or just a span apart. */
  public PointSet withTimes(Random random, boolean hasSpan) {
    long tick = pick(random, 1L, 60_000L, 86_400_000L * 365);
    int ticks = pick(random, 1, 3, 8, 40);
    List<Point> timed = new ArrayList<>();
    for (Point p : points) {
      Instant time = Instant.ofEpochMilli(tick * (random.nextInt(ticks) - ticks / 2));
      timed.add(new Point(p.number, p.x, p.y, p.weight, p.z, p.radius, time));
    }
    Duration span = Duration.ofMillis(tick * pick(random, 0, 1, 2, 5, 100));
    return new PointSet(space, distance, timed, hasSpan ? span : null);
  }

  public CliqueSolverBuilder solver() {
    CliqueSolverBuilder builder = CliqueSolver.builder(space);
    points.forEach(point -> builder.add(point.disk()));
    if (within != null) {
      builder.within(within);
    }
    return hasRadii() ? builder : builder.distance(distance);
  }

  public boolean hasRadii() {
    return !points.isEmpty() && !Double.isNaN(points.get(0).radius);
  }

  private double tenthsOfDistance(int tenths) {
    return BruteForce.asTyped(distance).multiply(BigDecimal.valueOf(tenths, 1)).doubleValue();
  }

  private PointSet map(Function<Point, Point> change) {
    return new PointSet(space, distance, points.stream().map(change).toList());
  }

  public Point randomPoint(Random random) {
    return points.get(random.nextInt(points.size()));
  }

  @SafeVarargs
  public static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static long maxWeight(Random random) {
    return pick(random, 1L, 1L, 1L, 3L, 300L, 1L << 40);
  }
}
