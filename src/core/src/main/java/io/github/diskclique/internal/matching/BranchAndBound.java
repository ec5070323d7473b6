package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.work.Deadline;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a best clique of any graph: it reduces by degrees and by {@linkplain Crown crowns}, bounds
 * by colours and by the crown's flow, and branches on what is left. Exponential at worst. Branches
 * wait on the heap, and it recurs only into a component of at most half the vertices. Not
 * thread-safe.
 */
public final class BranchAndBound {
  private static final int NONE = -1;

  /** The cliques made of all the taken vertices and some open ones, all of which meet the taken. */
  private record Branch(long[] open, long[] taken) {}

  private final Graph graph;
  private final Deadline deadline;
  private final Crown crown;
  private long branchesLeft;

  // Most graphs are settled by their first crown, and never need these.
  private @Nullable Colouring colouring;
  private double[] misses = {};

  public BranchAndBound(Graph graph, Deadline deadline) {
    this(graph, Long.MAX_VALUE, deadline);
  }

  /** Prepares searches that {@linkplain #hasGivenUp give up} after so many branches in all. */
  public BranchAndBound(Graph graph, long maxBranches, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    this.crown = new Crown(graph);
    this.branchesLeft = maxBranches;
  }

  /** Returns whether a search was cut short, so that it may have missed a heavier clique. */
  public boolean hasGivenUp() {
    return branchesLeft < 0;
  }

  /**
   * Improves the incumbent to the best clique of all the taken vertices and some open ones, and
   * changes both sets. Every taken vertex meets every other, and every open one.
   */
  public void improve(long[] open, long[] taken, Incumbent best) {
    Deque<Branch> waiting = new ArrayDeque<>();
    waiting.push(new Branch(open, taken));
    while (!waiting.isEmpty() && !hasGivenUp()) {
      Branch without = waiting.pop();
      int pivot = pivotOf(without.open, without.taken, best);
      if (pivot != NONE) {
        branchesLeft--;
        long[] met = Bits.and(without.open, graph.row(pivot), without.open.clone());
        Branch with = new Branch(met, without.taken.clone());
        Bits.remove(without.open, pivot);
        // Among few misses, the worst vertex is seldom a member. Among many, it soon shows one.
        boolean fewMisses = 2 * graph.weight(met) > graph.weight(without.open);
        waiting.push(fewMisses ? with : without);
        waiting.push(fewMisses ? without : with);
      }
    }
  }

  /**
   * Takes one crown of the open vertices, and leaves only the largest odd component open.
   *
   * @return false if no clique here beats the incumbent
   */
  public boolean reduce(long[] open, long[] taken, Incumbent best) {
    deadline.check();
    List<long[]> odd = crown.reduce(open, best.weight() - graph.weight(taken), taken);
    if (odd == null) {
      return false;
    }
    odd.sort(Comparator.comparingInt(Bits::count));
    if (!odd.isEmpty()) {
      Bits.addAll(open, odd.remove(odd.size() - 1));
    }
    solveEach(odd, taken);
    return best.mayLoseTo(graph.weight(taken) + graph.weight(open) / 2);
  }

  /**
   * Removes the open vertices that can be settled whichever are present, and returns the weight
   * that they add to the best clique. The sure vertices are among the open ones, before and after.
   */
  public long settle(long[] open, long[] sure) {
    long[] taken = new long[open.length];
    solveEach(crown.reduce(open, sure, taken), taken);
    Bits.and(sure, open, sure);
    return graph.weight(taken);
  }

  /** Components have no miss between them, so their best cliques add up. */
  private void solveEach(List<long[]> components, long[] taken) {
    for (long[] component : components) {
      Incumbent best = new Incumbent(0, graph.weight(component) / 2);
      improve(component, new long[taken.length], best);
      Bits.addAll(taken, Objects.requireNonNullElse(best.vertices(), taken));
    }
  }

  /** Narrows a branch, and returns the vertex to branch on, or {@link #NONE} if it is done. */
  private int pivotOf(long[] open, long[] taken, Incumbent best) {
    while (best.mayLoseTo(graph.weight(open) + graph.weight(taken))) {
      int pivot = reduceByDegrees(open, taken, best);
      long floor = best.weight() - graph.weight(taken);
      if (pivot == NONE) {
        if (floor < 0) {
          best.improve(graph.weight(taken), taken);
        }
        return NONE;
      }
      if (floor > 0 && colouring().rulesOut(open, misses, floor)) {
        return NONE;
      }
      // A flow never bounds under half the total, but with no floor it leads to a good clique.
      long total = graph.weight(open);
      if (floor > 0 ? total / 2 > floor + floor / 8 : misses[pivot] > 0.75 * (double) total) {
        return pivot;
      }
      int before = Bits.count(open);
      if (!reduce(open, taken, best)) {
        return NONE;
      }
      if (Bits.count(open) == before) {
        return pivot;
      }
    }
    return NONE;
  }

  /**
   * Takes the open vertices that have no miss, and drops those whose neighbours weigh too little.
   * Returns the one left with the most misses, or {@link #NONE}.
   */
  private int reduceByDegrees(long[] open, long[] taken, Incumbent best) {
    misses = misses.length == 0 ? new double[graph.size()] : misses;
    long[] neighbours = new long[open.length];
    long takenWeight = graph.weight(taken);
    long openWeight = graph.weight(open);
    int pivot = NONE;
    for (boolean dropped = true; dropped; ) {
      deadline.check();
      dropped = false;
      pivot = NONE;
      for (int vertex : Bits.toArray(open)) {
        long met = graph.weight(Bits.and(open, graph.row(vertex), neighbours));
        if (takenWeight + met <= best.weight()) {
          dropped = true;
        } else if (met == openWeight) {
          Bits.add(taken, vertex);
          takenWeight += graph.weight(vertex);
        } else {
          misses[vertex] = (double) (openWeight - met);
          pivot = pivot == NONE || misses[vertex] > misses[pivot] ? vertex : pivot;
          continue;
        }
        Bits.remove(open, vertex);
        openWeight -= graph.weight(vertex);
      }
    }
    return pivot;
  }

  private Colouring colouring() {
    if (colouring == null) {
      colouring = new Colouring(graph);
    }
    return colouring;
  }
}
