package io.github.diskclique.benchmark;

import com.sun.management.ThreadMXBean;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.benchmark.Release.Window;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a busy server sees of {@code cliqueNumber}: its garbage, and its gain from two threads. */
final class ServerBenchmark {
  private static final int ROUNDS = 7;

  @SuppressWarnings("UnusedVariable") // Written only to keep results alive.
  private static volatile long sink;

  private interface Query {
    long on(double minX, double minY, double maxX, double maxY);
  }

  private ServerBenchmark() {}

  static void run(Report report) throws Exception {
    for (Case set :
        Case.present(Stream.concat(Case.SPARSE.stream(), Case.DENSE.stream()).toList())) {
      if (report.begin(set.name + ": allocation")) {
        allocation(report, set);
      }
    }
    for (Case set : Case.present(List.of(Case.NYC_250_M, Case.BELGIUM_250_M, Case.MILLION))) {
      if (report.begin(set.name + ": two threads")) {
        twoThreads(report, set);
      }
    }
  }

  /** A search allocates. Dense sets have none in a window that a square fits. */
  private static void allocation(Report report, Case set) throws Exception {
    Workload workload = set.workload();
    CliqueIndex index = CliqueIndex.open(Side.OURS.file(workload));
    boolean dense = Case.DENSE.contains(set);
    if (!dense && index.statistics().liveSiteCount() > 0) {
      report.note("Some of its sites are left to the search.");
      return;
    }
    double least = dense ? 1.2 * workload.distance : 0;
    List<Window> windows =
        windows(
            workload,
            20_000,
            w ->
                (w.maxX() - w.minX()) * workload.xUnit > least
                    && (w.maxY() - w.minY()) * workload.yUnit > least);
    Query query = index::cliqueNumber;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int round = 0; round < ROUNDS; round++) {
      ask(windows, query);
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    ask(windows, query);
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - before);
    report.atMost("a call", bytes / windows.size(), 0, "bytes");
  }

  private static void twoThreads(Report report, Case set) throws Exception {
    Workload workload = set.workload();
    CliqueIndex index = CliqueIndex.open(Side.OURS.file(workload));
    List<Window> windows = windows(workload, 400_000, w -> true);
    double[] ours = new double[ROUNDS];
    double[] snaps = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      snaps[round] = speedUp(windows, workload::snap);
      ours[round] = speedUp(windows, index::cliqueNumber);
    }
    double share = Timings.median(ours) / Timings.median(snaps);
    report.atLeast("a speed-up of " + Report.number(Timings.median(ours)), share, 0.9, "of F's");
    report.cell("Two threads", set.name, "Speed-up, as a share of F's own", Report.number(share));
  }

  private static double speedUp(List<Window> windows, Query query) throws InterruptedException {
    long start = System.nanoTime();
    ask(windows, query);
    double alone = Timings.secondsSince(start);
    int half = windows.size() / 2;
    Thread other = new Thread(() -> ask(windows.subList(0, half), query));
    other.start();
    ask(windows.subList(half, windows.size()), query);
    other.join();
    return alone / (Timings.secondsSince(start) - alone);
  }

  private static List<Window> windows(Workload workload, int count, Predicate<Window> wanted) {
    SplittableRandom random = new SplittableRandom(7);
    return Stream.generate(() -> workload.window(random))
        .limit(Options.count(count))
        .filter(wanted)
        .toList();
  }

  @SuppressWarnings("ForEachIterable") // An iterator would count as garbage.
  private static void ask(List<Window> windows, Query query) {
    long sum = 0;
    for (int i = 0; i < windows.size(); i++) {
      Window w = windows.get(i);
      sum += query.on(w.minX(), w.minY(), w.maxX(), w.maxY());
    }
    sink = sum;
  }
}
