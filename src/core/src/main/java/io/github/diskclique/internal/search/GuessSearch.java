package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.matching.SlabSolver;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The paper's slab method for any number of classes, as a branch and bound. The paper tries every
 * first and last member of every class, O(n²ᶜ) guesses for c classes. This guesses shortlists of
 * them instead: the candidates, less a flow among their misses across a level line, bound all the
 * guesses on the shortlists at once. A complete guess is solved by one flow. Used once.
 *
 * <p>The highest bound is split first. Dense spots have many cliques that are nearly the best, and
 * going depth first would prove each of them in turn.
 */
final class GuessSearch {
  /** A guess and its bound. Of equal bounds the newest goes first, as it is nearest to complete. */
  private record Bounded(Guess guess, long bound, long serial) implements Comparable<Bounded> {
    @Override
    public int compareTo(Bounded other) {
      return bound != other.bound
          ? Long.compare(other.bound, bound)
          : Long.compare(other.serial, serial);
    }
  }

  private final Patch patch;
  private final List<long[]> classes;
  private final SlabSolver solver;
  private final Incumbent best;
  private final long[] upper;
  private final long[] lower;
  private final Queue<Bounded> waiting = new PriorityQueue<>();
  private final int maxWaiting;
  private long serial;

  /**
   * Prepares to improve the incumbent, with a solver for the patch.
   *
   * @param maxWaiting with so many guesses waiting, the next is finished depth first
   */
  GuessSearch(
      Patch patch, List<long[]> classes, SlabSolver solver, Incumbent best, int maxWaiting) {
    this.maxWaiting = maxWaiting;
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
        offer(bounded(Guess.startingIn(patch, classes, ofClass, shortlist, vertices)));
      }
    }
    while (!waiting.isEmpty() && best.mayLoseTo(waiting.element().bound)) {
      Bounded next = waiting.remove();
      if (waiting.size() < maxWaiting) {
        halves(next.guess).forEach(this::offer);
      } else {
        finish(next);
      }
    }
  }

  private void offer(Bounded next) {
    if (best.mayLoseTo(next.bound)) {
      waiting.add(next);
    }
  }

  private void finish(Bounded next) {
    if (best.mayLoseTo(next.bound)) {
      halves(next.guess).forEach(this::finish);
    }
  }

  /** Splits a guess, and returns the more promising half first. */
  private List<Bounded> halves(Guess guess) {
    List<Guess> parts = guess.split();
    Bounded one = bounded(parts.get(0));
    Bounded other = bounded(parts.get(1));
    return one.bound >= other.bound ? List.of(one, other) : List.of(other, one);
  }

  private Bounded bounded(Guess guess) {
    return new Bounded(guess, bound(guess), serial++);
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
