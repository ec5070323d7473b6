package io.github.diskclique.benchmark;

import com.sun.management.ThreadMXBean;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.testing.Shared;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Window queries on sparse data, against F. */
final class QueryBenchmark {
  private static final int ROUNDS = 5;
  private static final double WARM_UP_SECONDS = 2;

  private QueryBenchmark() {}

  static void run(Report report, List<String> only) throws Exception {
    if (Shared.isPresent()) {
      measure(report, only, Workload.real("Intel Lab, 10 m", "motes", 10), 1.5, 4, false);
      measure(report, only, Workload.real("NYC, 250 m", "nyc", 250), 2, 10, true);
      measure(report, only, Workload.real("Belgium, 250 m", "belgium", 250), 2, 20, true);
    }
    measure(report, only, Workload.uniform(1_000_000), 2, 10, true);
    if (Shared.isPresent()) {
      measure(report, only, Workload.real("Uber, 50 m", "uber", 50), 3, 40, false);
    }
  }

  /** Times calls in turn, round by round, each round on windows that none has seen. */
  static Timings[] compare(Workload workload, Timings.Call... calls) {
    long warmUntil = System.nanoTime() + (long) (WARM_UP_SECONDS * 1e9);
    while (System.nanoTime() < warmUntil) {
      double[] windows = workload.warmUpWindows();
      for (Timings.Call call : calls) {
        new Timings().add(windows, call);
      }
    }
    Timings[] timings = new Timings[calls.length];
    Arrays.setAll(timings, i -> new Timings());
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < calls.length; i++) {
        timings[i].add(workload.windows(Workload.WINDOWS), calls[i]);
      }
    }
    return timings;
  }

  private static void measure(
      Report report, List<String> only, Workload workload, double p50, double p99, boolean members)
      throws Exception {
    if (!only.stream().allMatch(workload.name::contains)) {
      return;
    }
    Path path = workload.build();
    CliqueIndex index = CliqueIndex.open(path);
    var header = IndexFile.open(path).header();
    int live = header.coverage().liveSites();
    report.section(workload.name + ": queries");
    report.note(
        "%s layout, %,.0f bytes a point, %.1f%% of sites live",
        index.layout(),
        (double) header.fileBytes() / index.pointCount(),
        100.0 * live / header.contents().siteCount());
    Timings.Call number = index::cliqueNumber;
    Timings[] times = compare(workload, workload::snap, number);
    double f = times[0].median();
    report.note(
        "F %.0f ns; cliqueNumber p50 %,.0f ns, p99 %,.0f ns, p99.9 %,.0f ns (%.0f F)",
        f,
        times[1].median(),
        times[1].percentile(99),
        times[1].percentile(99.9),
        times[1].percentile(99.9) / f);
    report.atMost("cliqueNumber p50", times[1].median() / f, p50, "F");
    report.atMost("cliqueNumber p99", times[1].percentile(99) / f, p99, "F");
    if (members) {
      measureMembers(report, workload, index, p50 + 1);
    }
    if (live == 0) {
      report.atMost(
          "allocation per cliqueNumber",
          allocation(workload.windows(Workload.WINDOWS), number),
          0,
          "bytes");
    }
    if (members) {
      measureTwoThreads(report, workload, number);
    }
  }

  private static void measureMembers(
      Report report, Workload workload, CliqueIndex index, double target) {
    Timings[] times =
        compare(
            workload,
            workload::snap,
            (minX, minY, maxX, maxY) -> Timings.keep(index.maximumClique(minX, minY, maxX, maxY)),
            (minX, minY, maxX, maxY) -> index.maximumClique(minX, minY, maxX, maxY).ids().size());
    report.atMost("maximumClique p50", times[1].median() / times[0].median(), target, "F");
    report.note(
        "maximumClique p50 %,.0f ns; with every id decoded too, %,.0f ns",
        times[1].median(), times[2].median());
  }

  static double allocation(double[] windows, Timings.Call call) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Timings.run(windows, call);
    long before = threads.getCurrentThreadAllocatedBytes();
    Timings.run(windows, call);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) * 4 / windows.length;
  }

  private static void measureTwoThreads(Report report, Workload workload, Timings.Call call)
      throws Exception {
    double[][] windows = {workload.windows(300_000), workload.windows(300_000)};
    double[] ours = new double[7];
    double[] snaps = new double[ours.length];
    for (int round = 0; round < ours.length; round++) {
      snaps[round] = speedUp(windows, workload::snap);
      ours[round] = speedUp(windows, call);
    }
    report.note(
        "two threads: %.2f times faster; F's loop %.2f",
        Timings.median(ours), Timings.median(snaps));
    report.atLeast(
        "two threads' speed-up", Timings.median(ours) / Timings.median(snaps), 0.9, "of F's");
  }

  private static double speedUp(double[][] windows, Timings.Call call) throws Exception {
    long start = System.nanoTime();
    Timings.run(windows[0], call);
    Timings.run(windows[1], call);
    long alone = System.nanoTime() - start;
    Thread other = new Thread(() -> Timings.run(windows[0], call));
    other.start();
    Timings.run(windows[1], call);
    other.join();
    return (double) alone / (double) (System.nanoTime() - start - alone);
  }
}
