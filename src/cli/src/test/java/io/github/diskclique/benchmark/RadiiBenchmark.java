package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.benchmark.Release.Window;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Shared;
import io.github.diskclique.testing.Towers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An index of disks with their own radii, against release 1's solver, warm and on one thread. */
final class RadiiBenchmark {
  private static final double WARM_UP_SECONDS = 3;
  private static final Duration PATIENCE = Duration.ofMillis(200);

  /** A set, how many windows its baseline has time for, and its targets. */
  private record Case(String name, int distance, int windows, int p50, int p99, int bytes) {}

  private static final List<Case> CASES =
      List.of(
          new Case("nyc-powers", 200, 10_000, 25, 50, 80),
          new Case("belgium-radios", 500, 1000, 100, 50, 80),
          new Case("belgium-ranges", 2000, 300, 25, 50, 120));

  private RadiiBenchmark() {}

  /** Measures the sets that are named, or given none, all. */
  static void run(Report report, List<String> names) throws Exception {
    for (Case set : CASES) {
      if (Shared.isPresent() && (names.isEmpty() || names.contains(set.name))) {
        report.section("Own radii: " + set.name + ", against release 1's solver");
        Towers towers = Towers.real(set.name);
        queries(report, set, towers);
        if (set.name.equals("belgium-ranges")) {
          wholeSet(report, towers);
        }
      }
    }
  }

  private static void queries(Report report, Case set, Towers towers) throws Exception {
    Path path = build(towers);
    double bytes = (double) Files.size(path) / towers.data().size();
    report.atMost("Size", bytes, set.bytes, "B/pt");
    CliqueIndex index = CliqueIndex.open(path).withThreads(1);
    Release.Solver solver = Releases.ONE.solver(points(towers), "AUTO", 1);
    Timings.Call ours = (a, b, c, d) -> index.maximumClique(a, b, c, d).weight();
    Workload workload = new Workload(set.name, towers.data(), set.distance);
    warmUp(workload, ours);
    warmUp(workload, (a, b, c, d) -> solver.weight(new Window(a, b, c, d), PATIENCE).orElse(0));

    double[] windows = workload.windows(set.windows);
    Timings fast = new Timings().add(windows, ours);
    double[] slow = baseline(solver, index, towers.data(), windows);
    compare(report, 50, fast, slow, set.p50);
    compare(report, 99, fast, slow, set.p99);
  }

  /**
   * Returns the solver's times in nanoseconds, ascending. Solving every window to the end would
   * take many minutes, so a slow one is stopped, unless it is among the fullest hundredth. That can
   * only flatter the solver.
   */
  private static double[] baseline(
      Release.Solver solver, CliqueIndex index, DataSet data, double[] bounds) {
    DoubleArrayList nanos = new DoubleArrayList();
    List<Window> windows = new ArrayList<>();
    for (int at = 0; at < bounds.length; at += 4) {
      windows.add(new Window(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3]));
    }
    Set<Window> fullest = fullest(windows, data, windows.size() / 100 + 1);
    for (Window w : windows) {
      long start = System.nanoTime();
      OptionalLong weight =
          fullest.contains(w) ? OptionalLong.of(solver.weight(w)) : solver.weight(w, PATIENCE);
      nanos.add((double) (System.nanoTime() - start));
      if (weight.isPresent()
          && weight.getAsLong() != index.cliqueNumber(w.minX(), w.minY(), w.maxX(), w.maxY())) {
        throw new AssertionError("the index and the solver disagree in " + w);
      }
    }
    return nanos.doubleStream().sorted().toArray();
  }

  private static Set<Window> fullest(List<Window> windows, DataSet data, int count) {
    Map<Window, Long> points = new HashMap<>();
    for (Window w : windows) {
      Box box = new Box(w.minX(), w.minY(), w.maxX(), w.maxY());
      points.put(
          w,
          IntStream.range(0, data.size())
              .filter(i -> box.contains(data.xs()[i], data.ys()[i]))
              .count());
    }
    Comparator<Window> byPoints = Comparator.comparing(points::get);
    return windows.stream().sorted(byPoints.reversed()).limit(count).collect(Collectors.toSet());
  }

  private static void wholeSet(Report report, Towers towers) throws Exception {
    Release.Points points = points(towers);
    double theirs =
        Timings.seconds(() -> Releases.ONE.solver(points, "AUTO", 1).weight(Release.EVERYWHERE));
    double build = Timings.seconds(() -> build(towers));
    double solve =
        Timings.seconds(() -> Releases.THIS.solver(points, "AUTO", 1).weight(Release.EVERYWHERE));
    report.note("Release 1 solves the whole set in %.2f s.", theirs);
    report.atLeast(
        String.format(Locale.ROOT, "The build, %.2f s", build), theirs / build, 1, "times");
    report.atLeast(String.format(Locale.ROOT, "solve, %.2f s", solve), theirs / solve, 5, "times");
  }

  private static Path build(Towers towers) throws IOException {
    Path path = Files.createTempFile("benchmark", ".dcq");
    path.toFile().deleteOnExit();
    towers.builder().threads(1).write(path);
    return path;
  }

  private static void warmUp(Workload workload, Timings.Call call) {
    long end = System.nanoTime() + (long) (WARM_UP_SECONDS * 1e9);
    while (System.nanoTime() < end) {
      double[] windows = workload.warmUpWindows();
      for (int at = 0; at < windows.length && System.nanoTime() < end; at += 4) {
        Timings.run(Arrays.copyOfRange(windows, at, at + 4), call);
      }
    }
  }

  private static void compare(Report report, int percent, Timings fast, double[] slow, int target) {
    double ours = fast.percentile(percent) / 1e3;
    double theirs = slow[percent * (slow.length - 1) / 100] / 1e3;
    String what = String.format(Locale.ROOT, "p%d, %,.1f us against %,.0f", percent, ours, theirs);
    report.atLeast(what, theirs / ours, target, "times");
  }

  private static Release.Points points(Towers towers) {
    return Release.Points.of(towers.data(), towers.radii(), new double[0]);
  }
}
