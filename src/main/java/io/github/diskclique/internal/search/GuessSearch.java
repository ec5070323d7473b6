package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.matching.SlabSolver;
import java.util.List;

/**
 * The paper's slab method for any number of classes, as a branch and bound. The paper tries every
 * first and last member of every class, O(n²ᶜ) guesses for c classes. This guesses shortlists of
 * them instead: the candidates, less a flow among their conflicts across a level line, bound all
 * the guesses on the shortlists at once. A complete guess is solved by one flow. Not thread-safe.
 */
final class GuessSearch {
  private final Patch patch;
  private final List<long[]> classes;
  private final SlabSolver solver;
  private final Incumbent best;
  private final long[] upper;
  private final long[] lower;

  /** Prepares to improve the incumbent, with a solver for the patch. */
  GuessSearch(Patch patch, List<long[]> classes, SlabSolver solver, Incumbent best) {
    this.patch = patch;
    this.classes = classes;
    this.solver = solver;
    this.best = best;
    this.upper = Bits.none(patch.size());
    this.lower = Bits.none(patch.size());
  }

  /** Searches the cliques of {@code vertices} whose vertex of least rank is among the firsts. */
  void search(long[] firsts, long[] vertices) {
    for (int ofClass = 0; ofClass < classes.size(); ofClass++) {
      int[] shortlist = Bits.toArray(Bits.and(firsts, classes.get(ofClass), firsts.clone()));
      if (shortlist.length > 0) {
        Guess guess = Guess.startingIn(patch, classes, ofClass, shortlist, vertices);
        explore(guess, bound(guess));
      }
    }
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
    // With one class the greedy flow is so near the maximum that augmenting does not pay.
    return solver.bound(upper, lower, best.weight(), classes.size() > 1);
  }
}
