package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.matching.SlabSolver;
import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's slab method. With one class, a first site that has few later neighbours tries each as
 * the last site. All others go to a {@link GuessSearch}. Not thread-safe.
 */
final class SlabSearch implements LocalSearch {
  private static final int MAX_PAIRS_PER_FIRST = 96;

  /** Each holds a bitset of its candidates, so this bounds the heap that a search takes. */
  private static final int MAX_WAITING_GUESSES = 2048;

  private final Patch patch;
  private final List<long[]> classes;
  private final SlabSolver solver;
  private final long[] lastRanks;
  private final long[] slab;
  private final long[] upper;
  private final long[] lower;

  SlabSearch(Patch patch, Deadline deadline) {
    this.patch = patch;
    this.classes = patch.classes();
    this.solver = new SlabSolver(patch, deadline);
    this.lastRanks = Bits.none(patch.size());
    this.slab = Bits.none(patch.size());
    this.upper = Bits.none(patch.size());
    this.lower = Bits.none(patch.size());
  }

  @Override
  public void improve(long[] firsts, long[] available, Incumbent best) {
    long[] remaining = available.clone();
    long[] later = Bits.none(patch.size());
    long[] crowded = Bits.none(patch.size());
    long[] reached = Bits.none(patch.size());
    int untried = Bits.count(Bits.and(firsts, available, later));
    long remainingWeight = patch.weight(remaining);
    for (int rank = 0; untried > 0 && best.mayLoseTo(remainingWeight); rank++) {
      int first = patch.atRank(rank);
      if (!Bits.has(remaining, first)) {
        continue;
      }
      if (Bits.has(firsts, first)) {
        untried--;
        if (!settles(first, Bits.and(patch.row(first), remaining, later), best)) {
          Bits.add(crowded, first);
          Bits.addAll(reached, later);
        }
      }
      remainingWeight -= patch.weight(first);
      Bits.remove(remaining, first);
    }
    if (Bits.count(crowded) > 0) {
      new GuessSearch(patch, classes, solver, best, MAX_WAITING_GUESSES).search(crowded, reached);
    }
  }

  /** Searches a first site's candidates and uses them up, unless they are too many. */
  private boolean settles(int first, long[] candidates, Incumbent best) {
    long weight = patch.weight(candidates);
    if (!best.mayLoseTo(weight)) {
      return true;
    }
    if (classes.size() == 1 && Bits.count(candidates) <= MAX_PAIRS_PER_FIRST) {
      tryEachLast(first, candidates, weight, best);
      return true;
    }
    boolean allMeet = patch.memberWithAMiss(candidates) < 0;
    if (allMeet) {
      best.improve(weight, candidates.clone());
    }
    return allMeet;
  }

  /** Tries the candidates as the last site, from the farthest back to the first. */
  private void tryEachLast(int first, long[] between, long wholeWeight, Incumbent best) {
    Arrays.fill(lastRanks, 0);
    for (int word = 0; word < between.length; word++) {
      for (long bits = between[word]; bits != 0; bits &= bits - 1) {
        Bits.add(lastRanks, patch.rank(Bits.lowest(word, bits)));
      }
    }
    long weight = wholeWeight;
    for (int word = lastRanks.length - 1; best.mayLoseTo(weight); ) {
      if (lastRanks[word] == 0) {
        word--;
        continue;
      }
      int last = patch.atRank(Bits.highest(word, lastRanks[word]));
      if (best.mayLoseTo(patch.weight(Bits.and(between, patch.row(last), slab)))) {
        patch.splitAlong(first, last, slab, upper, lower);
        solver.solve(upper, lower, best);
      }
      Bits.remove(lastRanks, patch.rank(last));
      Bits.remove(between, last);
      weight -= patch.weight(last);
    }
  }
}
