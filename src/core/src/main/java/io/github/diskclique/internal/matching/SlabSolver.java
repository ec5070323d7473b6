package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.work.Deadline;

/**
 * Solves a set of candidates that is divided into an upper and a lower half. When each half is a
 * clique, as the paper's slab lemma promises in the plane, one flow is enough. The halves are only
 * trusted as a hint: a miss inside one is branched on, so the result is exact in any graph. Not
 * thread-safe.
 */
public final class SlabSolver {
  private final Graph graph;
  private final Deadline deadline;
  private final ComplementFlow flow;

  public SlabSolver(Graph graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    this.flow = new ComplementFlow(graph);
  }

  /** Returns the number of alternating-path searches made so far. */
  public long searches() {
    return flow.searches();
  }

  /**
   * Returns a weight that no clique of the candidates exceeds: their total, less a flow between the
   * halves. It stops tightening once it is down to the floor.
   *
   * @param tightest whether to find a maximum flow, or settle for a greedy one
   */
  public long bound(long[] upper, long[] lower, long floor, boolean tightest) {
    long total = graph.weight(upper) + graph.weight(lower);
    if (total <= floor) {
      return total;
    }
    deadline.check();
    // A greedy start beats the last flow, since the level line has moved.
    if (tightest) {
      flow.fill(upper, lower, total - floor);
    } else {
      flow.fillGreedily(upper, lower, total - floor);
    }
    return total - flow.value();
  }

  /** Improves the incumbent to the best clique of the candidates. May change both halves. */
  public void solve(long[] upper, long[] lower, Incumbent best) {
    while (true) {
      long bound = bound(upper, lower, best.weight(), true);
      if (!best.mayLoseTo(bound)) {
        return;
      }
      long[] chosen = flow.independentSet();
      int doubtful = graph.memberWithAMiss(chosen);
      if (doubtful < 0) {
        best.improve(bound, chosen);
        return;
      }
      // Either the clique holds that vertex, and so none of its misses, or it does not.
      long[] row = graph.row(doubtful);
      solve(Bits.and(upper, row, upper.clone()), Bits.and(lower, row, lower.clone()), best);
      Bits.remove(upper, doubtful);
      Bits.remove(lower, doubtful);
    }
  }
}
