package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.benchmark.Peer.Run;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Programs;
import io.github.diskclique.testing.RealData;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code solve} against a native general solver, and its two methods against each other. */
final class SolveBenchmark {
  private static final Duration LIMIT = Duration.ofSeconds(15);
  private static final int RUNS = 5;

  private final Report report;
  private final Optional<Peer> peer;
  private final Path folder;

  private SolveBenchmark(Report report, Optional<Peer> peer, Path folder) {
    this.report = report;
    this.peer = peer;
    this.folder = folder;
  }

  static void run(Report report, Optional<Path> mcBrb) throws Exception {
    Optional<Peer> peer =
        mcBrb.map(Peer::mcBrb).or(() -> Programs.find("cliquer").map(Peer::cliquer));
    Path folder = Files.createTempDirectory("benchmark");
    try {
      SolveBenchmark benchmark = new SolveBenchmark(report, peer, folder);
      benchmark.wholeProcess();
      benchmark.warm();
      benchmark.methods();
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private void wholeProcess() throws Exception {
    report.section("solve, as a whole process");
    if (peer.isEmpty()) {
      report.note("There is no peer: pass --mc-brb BINARY, or install cliquer.");
    }
    SolveInstance instance = uniform(3000, 0.5);
    StringBuilder csv = new StringBuilder("x,y\n");
    for (int i = 0; i < instance.data().size(); i++) {
      csv.append(instance.data().xs()[i]).append(',').append(instance.data().ys()[i]).append('\n');
    }
    String input = Files.writeString(folder.resolve("points.csv"), csv).toString();
    List<String> command = new ArrayList<>(List.of("tools/diskclique"));
    command.addAll(List.of("solve", input, "--distance", "0.5", "--format", "json"));
    // The launcher's first run builds its jar and its class archive.
    Programs.output(new ProcessBuilder("tools/diskclique", "--version"), 0);
    Pattern size = Pattern.compile("\"size\":(\\d+)");
    compare(instance, median(() -> Peer.time(command, folder, LIMIT, size)), 15);
  }

  private void warm() throws Exception {
    report.section("solve in a warm JVM, from points in memory");
    List<SolveInstance> instances = new ArrayList<>();
    if (Shared.isPresent()) {
      instances.add(new SolveInstance("Belgium, 1 km", RealData.named("belgium"), 1000));
    }
    instances.addAll(List.of(uniform(1000, 0.6), uniform(2000, 0.25)));
    for (SolveInstance instance : instances) {
      compare(instance, time(instance, Method.AUTO), 1);
      againstReleaseOne(instance, Method.AUTO);
    }
    SolveInstance sparse = uniform(1_000_000, DataSet.tenNeighbours(1_000_000));
    report.note("1,000,000 uniform, 10 neighbours: %s", text(time(sparse, Method.AUTO)));
    againstReleaseOne(sparse, Method.AUTO);
  }

  private void methods() throws Exception {
    report.section("solve by method, 2,000 uniform points at 0.5, in a warm JVM");
    String row = "%-24s %8s %12s %12s %12s";
    report.note(row, "", "clique", "slab", "general", peer.map(Peer::name).orElse("no peer"));
    for (int[] kind :
        new int[][] {{1, 1}, {2, 1}, {3, 1}, {6, 1}, {12, 1}, {1, 2}, {1, 3}, {2, 3}}) {
      String name = "radii: " + kind[0] + ", floors: " + kind[1];
      SolveInstance instance =
          new SolveInstance(name, DataSet.uniform(2000, 1), 0.5, kind[0], kind[1]);
      Run slab = time(instance, Method.SLAB);
      Run general = time(instance, Method.GENERAL);
      Optional<Run> theirs = timePeer(instance);
      checkAgreement(instance, slab, general);
      theirs.ifPresent(run -> checkAgreement(instance, general, run));
      String size = general.size().isPresent() ? "" + general.size().getAsLong() : "?";
      report.note(
          row, name, size, text(slab), text(general), theirs.map(SolveBenchmark::text).orElse("-"));
      againstReleaseOne(instance, Method.SLAB);
      againstReleaseOne(instance, Method.GENERAL);
    }
  }

  private void compare(SolveInstance instance, Run ours, double target) throws Exception {
    long size = ours.size().orElseThrow(() -> new AssertionError(instance.name() + " timed out"));
    report.note("%s: a clique of %d in %s", instance.name(), size, text(ours));
    Optional<Run> theirs = timePeer(instance);
    if (theirs.isPresent()) {
      checkAgreement(instance, ours, theirs.get());
      String against = "  against " + peer.orElseThrow().name() + ", " + text(theirs.get());
      report.atLeast(against, theirs.get().seconds() / ours.seconds(), target, "times");
    }
  }

  /** Times both releases in turn, once each has run for long enough to be compiled. */
  private void againstReleaseOne(SolveInstance instance, Method method) throws Exception {
    double[] radii =
        IntStream.range(0, instance.data().size()).mapToDouble(instance::radius).toArray();
    double[] heights =
        IntStream.range(0, instance.floors() == 1 ? 0 : radii.length)
            .mapToDouble(instance::height)
            .toArray();
    Release.Points points = Release.Points.of(instance.data(), radii, heights);
    double[] seconds =
        Releases.medianSeconds(
            release -> release.solver(points, method.name(), 2).weight(Release.EVERYWHERE));
    report.atMost(
        String.format(Locale.ROOT, "  %s, %.3f s, against release 1", method, seconds[0]),
        seconds[0] / seconds[1],
        1,
        "times");
  }

  private Optional<Run> timePeer(SolveInstance instance) throws IOException, InterruptedException {
    return peer.isEmpty()
        ? Optional.empty()
        : Optional.of(peer.get().solve(instance.graph(), folder));
  }

  private static Run time(SolveInstance instance, Method method) throws Exception {
    return median(
        () -> {
          long start = System.nanoTime();
          try {
            long size = instance.solve(method, LIMIT);
            return new Run((System.nanoTime() - start) / 1e9, OptionalLong.of(size));
          } catch (SearchStoppedException e) {
            return new Run((double) LIMIT.toSeconds(), OptionalLong.empty());
          }
        });
  }

  /** Returns the median of several runs after one to warm up, or the first that times out. */
  private static Run median(Callable<Run> task) throws Exception {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i <= RUNS; i++) {
      runs.add(task.call());
      if (runs.get(i).size().isEmpty()) {
        return runs.get(i);
      }
    }
    runs.remove(0);
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(RUNS / 2);
  }

  private static void checkAgreement(SolveInstance instance, Run one, Run other) {
    if (one.size().isPresent() && other.size().isPresent() && !one.size().equals(other.size())) {
      throw new AssertionError(instance.name() + ": " + one + " disagrees with " + other);
    }
  }

  private static SolveInstance uniform(int count, double distance) {
    String name = String.format(Locale.ROOT, "%,d uniform at %s", count, distance);
    return new SolveInstance(name, DataSet.uniform(count, 1), distance);
  }

  private static String text(Run run) {
    return String.format(
        Locale.ROOT, run.size().isPresent() ? "%.3f s" : "over %.0f s", run.seconds());
  }
}
