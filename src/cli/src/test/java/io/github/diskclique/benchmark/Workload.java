package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A data set at a distance, its seeded windows, and the snap baseline F. */
final class Workload {
  static final int WINDOWS = 20_000;

  private static final double METRES_PER_DEGREE = 111_195;

  final String name;
  final DataSet data;
  final double distance;

  /** The lengths of a unit of x and of y, in the unit of the distance. */
  final double xUnit;

  final double yUnit;

  private final SplittableRandom measuredWindows = new SplittableRandom(2025);
  private final SplittableRandom warmUpWindows = new SplittableRandom(1);
  private double[] columns;
  private double[] rows;

  Workload(String name, DataSet data, double distance) {
    this.name = name;
    this.data = data;
    this.distance = distance;
    double latitude = Math.toRadians(Arrays.stream(data.ys()).average().orElseThrow());
    this.yUnit = data.space().isGeographic() ? METRES_PER_DEGREE : 1;
    this.xUnit = data.space().isGeographic() ? METRES_PER_DEGREE * Math.cos(latitude) : 1;
  }

  static Workload real(String name, String set, double distance) {
    return new Workload(name, RealData.named(set), distance);
  }

  static Workload uniform(int count) {
    String name = String.format(Locale.ROOT, "%,d uniform", count);
    return new Workload(name, DataSet.uniform(count, 1), DataSet.tenNeighbours(count));
  }

  /** Builds the index with default settings on two threads, and returns its file. */
  Path build() throws IOException {
    Path path = Files.createTempFile("benchmark", ".dcq");
    path.toFile().deleteOnExit();
    data.builder(distance).threads(2).write(path);
    return path;
  }

  CliqueIndex open() throws IOException {
    return CliqueIndex.open(build());
  }

  /**
   * Returns new windows, four bounds apiece. Width is log-uniform from half the distance to the
   * data's extent, aspect log-uniform from 1/4 to 4, and each lies at random over a random point.
   */
  double[] windows(int count) {
    return windows(count, measuredWindows);
  }

  /** Returns new windows that are a little over the distance each way, or more. */
  double[] fatWindows() {
    double[] all = windows(WINDOWS);
    return IntStream.range(0, WINDOWS)
        .filter(i -> (all[4 * i + 2] - all[4 * i]) * xUnit > 1.2 * distance)
        .filter(i -> (all[4 * i + 3] - all[4 * i + 1]) * yUnit > 1.2 * distance)
        .flatMap(i -> IntStream.range(4 * i, 4 * i + 4))
        .mapToDouble(at -> all[at])
        .toArray();
  }

  /** Returns windows from another seed, so that a longer warm-up changes no measured window. */
  double[] warmUpWindows() {
    return windows(WINDOWS / 4, warmUpWindows);
  }

  private double[] windows(int count, SplittableRandom random) {
    prepareGrid();
    double extent = Math.max(span(columns) * xUnit, span(rows) * yUnit);
    double[] windows = new double[4 * count];
    for (int at = 0; at < windows.length; at += 4) {
      double width = logUniform(random, distance / 2, extent);
      double height = width * logUniform(random, 0.25, 4);
      int point = random.nextInt(data.size());
      windows[at] = data.xs()[point] - random.nextDouble() * width / xUnit;
      windows[at + 1] = data.ys()[point] - random.nextDouble() * height / yUnit;
      windows[at + 2] = windows[at] + width / xUnit;
      windows[at + 3] = windows[at + 1] + height / yUnit;
    }
    return windows;
  }

  /** F: four binary searches into the sorted distinct coordinates. */
  long snap(double minX, double minY, double maxX, double maxY) {
    return (long) Arrays.binarySearch(columns, minX)
        + Arrays.binarySearch(rows, minY)
        + Arrays.binarySearch(columns, maxX)
        + Arrays.binarySearch(rows, maxY);
  }

  private void prepareGrid() {
    if (columns == null) {
      columns = distinct(data.xs());
      rows = distinct(data.ys());
    }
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
