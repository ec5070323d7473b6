package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * The work that a search may still do, counted in points looked at. It is never counted in time, so
 * a plan does not depend on the machine. Not thread-safe.
 */
final class Allowance {
  /** What looking at a vertex costs beside its neighbours. */
  static final int OVERHEAD = 32;

  // For each unit of effort: a fixed sum and more for each point, but only so many passes.
  private static final long FIXED_WORK = 40_000_000;
  private static final long WORK_PER_POINT = 200;
  private static final long MAX_PASSES = 300;

  // Decades of work, and far from overflow.
  private static final double MAX_WORK = 1e18;

  private static final long WORK_PER_CHECK = 1 << 18;

  private final long total;
  private final Deadline deadline;
  private final DoubleConsumer progress;
  private long spent;
  private long nextCheck;

  /** Allows for a search of a core. */
  Allowance(Network network, int[] core, DoubleConsumer progress) {
    SiteGraph graph = network.graph;
    long points = Arrays.stream(core).mapToLong(graph::stack).sum();
    double each =
        Math.min(
            (double) MAX_PASSES * pass(graph, core), FIXED_WORK + WORK_PER_POINT * (double) points);
    this.total = (long) Math.min(each * network.rules.effort, MAX_WORK);
    this.deadline = network.deadline;
    this.progress = progress;
  }

  /** Returns the work of looking once at each of some vertices. */
  static long pass(SiteGraph graph, int[] vertices) {
    return Arrays.stream(vertices).mapToLong(vertex -> graph.load(vertex) + OVERHEAD).sum();
  }

  long total() {
    return total;
  }

  long spent() {
    return spent;
  }

  /** Records some work, and now and then checks the deadline and reports progress. */
  void spend(long work) {
    spent += work;
    if (spent >= nextCheck) {
      nextCheck = spent + WORK_PER_CHECK;
      deadline.check();
      progress.accept(total == 0 ? 0 : Math.min(1, (double) spent / (double) total));
    }
  }
}
