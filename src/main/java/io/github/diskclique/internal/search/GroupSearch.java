package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import java.util.List;

/**
 * The paper's slab method for any number of classes, as a branch and bound. The paper tries every
 * first and last member of every class, O(n²ᶜ) guesses for c classes. This guesses groups of them
 * instead: the candidates, less a flow among their conflicts across a level line, bound all the
 * guesses in the groups at once. A complete guess is solved by one flow. Not thread-safe.
 */
public final class GroupSearch {
  private final Drawing drawing;
  private final SlabSolver solver;
  private final Incumbent best;
  private final long[][] classes;
  private final long[] upper;
  private final long[] lower;

  /** Prepares to improve the incumbent, with a solver for the drawing's graph. */
  public GroupSearch(Drawing drawing, SlabSolver solver, Incumbent best) {
    int size = drawing.graph().size();
    this.drawing = drawing;
    this.solver = solver;
    this.best = best;
    this.upper = Bits.none(size);
    this.lower = Bits.none(size);
    int classCount = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      classCount = Math.max(classCount, drawing.classOf(vertex) + 1);
    }
    this.classes = new long[classCount][upper.length];
    for (int vertex = 0; vertex < size; vertex++) {
      Bits.add(classes[drawing.classOf(vertex)], vertex);
    }
  }

  /**
   * Searches exactly those cliques of {@code vertices} whose first member by rank is one of {@code
   * firsts}. These are among the vertices, of one class, and in ascending order.
   */
  public void search(int[] firsts, long[] vertices) {
    Guess guess = Guess.startingIn(drawing, classes, firsts, vertices);
    explore(guess, bound(guess));
  }

  private void explore(Guess guess, long bound) {
    if (!best.mayLoseTo(bound)) {
      return;
    }
    List<Guess> parts = guess.split();
    long[] bounds = {bound(parts.get(0)), bound(parts.get(1))};
    int better = bounds[0] >= bounds[1] ? 0 : 1;
    explore(parts.get(better), bounds[better]);
    explore(parts.get(1 - better), bounds[1 - better]);
  }

  /** Bounds a guess, or solves it. The bound is 0 when there is nothing left to search. */
  private long bound(Guess guess) {
    if (!guess.isPossible()) {
      return 0;
    }
    if (guess.isComplete()) {
      guess.divideAlongSegments(upper, lower);
      solver.solve(upper, lower, best);
      return 0;
    }
    guess.divideLevel(upper, lower);
    // With one class the greedy flow is so near the maximum that augmenting costs more than it
    // cuts.
    return solver.bound(upper, lower, best.weight(), classes.length > 1);
  }
}
