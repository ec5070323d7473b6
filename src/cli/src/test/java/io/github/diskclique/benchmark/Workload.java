package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Place;
import io.github.diskclique.benchmark.Release.Point;
import io.github.diskclique.benchmark.Release.Points;
import io.github.diskclique.benchmark.Release.Window;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.RealData;
import io.github.diskclique.testing.Towers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A data set at a distance, its seeded places, and the snap baseline F. */
final class Workload {
  private static final double METRES_PER_DEGREE = 111_195;
  private static final int QUICK_POINTS = 1500;
  private static final int SNAPS = 20_000;
  private static final Map<String, DataSet> READ = new HashMap<>();

  final String name;
  final DataSet data;

  /** With own radii, this only sets the size of the least window. */
  final double distance;

  /** The lengths of a unit of x and of y, in the unit of the distance. */
  final double xUnit;

  final double yUnit;

  private final double[] radii;
  private final SplittableRandom snapped = new SplittableRandom(0);
  private double[] columns;
  private double[] rows;

  Workload(String name, DataSet all, double distance, double... radii) {
    int step = Options.QUICK ? Math.max(1, all.size() / QUICK_POINTS) : 1;
    this.name = name;
    this.data =
        new DataSet(
            all.space(),
            thin(all.xs(), step),
            thin(all.ys(), step),
            i -> all.ids().apply(i * step),
            all.times() == null
                ? null
                : IntStream.range(0, all.size() / step)
                    .mapToLong(i -> all.times()[i * step])
                    .toArray());
    this.distance = distance;
    this.radii = thin(radii, step);
    double latitude = Math.toRadians(Arrays.stream(data.ys()).average().orElseThrow());
    this.yUnit = data.space().isGeographic() ? METRES_PER_DEGREE : 1;
    this.xUnit = data.space().isGeographic() ? METRES_PER_DEGREE * Math.cos(latitude) : 1;
  }

  static Workload real(String name, String set, double distance) {
    return new Workload(name, READ.computeIfAbsent(set, RealData::named), distance);
  }

  static Workload towers(String name, String set, double distance) {
    Towers towers = Towers.real(set);
    return new Workload(name, towers.data(), distance, towers.radii());
  }

  static Workload uniform(int count) {
    String name = String.format(Locale.ROOT, "%,d uniform", count);
    int made = Options.QUICK ? Math.min(count, QUICK_POINTS) : count;
    return new Workload(name, DataSet.uniform(made, 1), DataSet.tenNeighbours(made));
  }

  Points points() {
    return pointsOf(data, distance, radii);
  }

  static Points pointsOf(DataSet data, double distance, double... radii) {
    return new Points(
        data.space().isGeographic(),
        data.ids(),
        data.xs(),
        data.ys(),
        distance,
        radii,
        new double[0]);
  }

  /** Returns a disk like a point's, and some way from it in the unit of the distance. */
  Point near(int point, String id, double east, double north) {
    double x = data.xs()[point] + east / xUnit;
    return new Point(
        id,
        data.space().isGeographic() ? Math.IEEEremainder(x, 360) : x,
        data.ys()[point] + north / yUnit,
        radii.length == 0 ? distance / 2 : radii[point]);
  }

  Supplier<Place> places(long seed) {
    return places(seed, id -> true);
  }

  /** Returns endless places. Their windows depend on the seed alone, whichever points are shown. */
  Supplier<Place> places(long seed, Predicate<String> shown) {
    SplittableRandom random = new SplittableRandom(seed);
    SplittableRandom points = random.split();
    return () -> {
      Window window = window(random);
      int point;
      do {
        point = points.nextInt(data.size());
      } while (!shown.test(data.ids().apply(point)));
      return new Place(
          window,
          (window.maxX() - window.minX()) * xUnit,
          random.nextLong(),
          data.ids().apply(point),
          near(point, "new", distance / 10, 0));
    };
  }

  /**
   * Width is log-uniform from half the distance to the data's extent, aspect is log-uniform from
   * 1/4 to 4, and the window lies at random over a random point.
   */
  Window window(SplittableRandom random) {
    return windowOver(() -> random.nextInt(data.size()), random);
  }

  Window windowOver(IntSupplier chosen, SplittableRandom random) {
    if (columns == null) {
      columns = distinct(data.xs());
      rows = distinct(data.ys());
    }
    double extent = Math.max(span(columns) * xUnit, span(rows) * yUnit);
    double width = logUniform(random, distance / 2, extent);
    double height = width * logUniform(random, 0.25, 4);
    int point = chosen.getAsInt();
    double minX = data.xs()[point] - random.nextDouble() * width / xUnit;
    double minY = data.ys()[point] - random.nextDouble() * height / yUnit;
    return new Window(minX, minY, minX + width / xUnit, minY + height / yUnit);
  }

  /** F: four binary searches into the sorted distinct coordinates. */
  long snap(double minX, double minY, double maxX, double maxY) {
    return (long) Arrays.binarySearch(columns, minX)
        + Arrays.binarySearch(rows, minY)
        + Arrays.binarySearch(columns, maxX)
        + Arrays.binarySearch(rows, maxY);
  }

  /** Measures F now, in one run of its own so that no slow question leaves it a cold cache. */
  double f() throws Exception {
    Stream<Window> windows = Stream.generate(() -> window(snapped)).limit(Options.count(SNAPS));
    return new Timings().add(windows.map(this::snapping).toArray(Call[]::new)).median();
  }

  private Call snapping(Window window) {
    double minX = window.minX();
    double minY = window.minY();
    double maxX = window.maxX();
    double maxY = window.maxY();
    return () -> snap(minX, minY, maxX, maxY);
  }

  private static double[] thin(double[] values, int step) {
    return step == 1
        ? values
        : IntStream.range(0, values.length / step).mapToDouble(i -> values[i * step]).toArray();
  }

  private static double[] distinct(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  private static double span(double[] lines) {
    return lines[lines.length - 1] - lines[0];
  }

  private static double logUniform(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
