package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import java.util.Arrays;

/**
 * Finds a maximum clique of equal disks in a patch, with no stored steps to help. A first site with
 * few later neighbours tries each as the last site; the others go to a {@link GroupSearch}. The
 * result depends on the arguments alone. Not thread-safe.
 */
public final class LiveSearch {
  /** Raise this when a change could pick another of two equal cliques; it keys the cache. */
  public static final int VERSION = 1;

  private static final int MAX_PAIRS_PER_FIRST = 96;

  private final Patch patch;
  private final SlabSolver solver;
  private final long[] lastRanks;
  private final long[] between;
  private final long[] slab;
  private final long[] upper;
  private final long[] lower;

  public LiveSearch(Patch patch, Deadline deadline) {
    this.patch = patch;
    this.solver = new SlabSolver(patch, deadline);
    this.lastRanks = Bits.none(patch.size());
    this.between = Bits.none(patch.size());
    this.slab = Bits.none(patch.size());
    this.upper = Bits.none(patch.size());
    this.lower = Bits.none(patch.size());
  }

  /**
   * Improves the incumbent to a clique of the available vertices that is at least as heavy as any
   * whose first site is one of {@code firsts}.
   */
  public void improve(long[] firsts, long[] available, Incumbent best) {
    // A redrawn patch has another order, in which any vertex may come first.
    long[] tried = patch.isRedrawn() ? available : Bits.and(firsts, available, firsts.clone());
    long[] remaining = available.clone();
    long[] crowded = Bits.none(patch.size());
    long[] reached = Bits.none(patch.size());
    int untried = Bits.count(tried);
    long remainingWeight = patch.weight(remaining);
    for (int rank = 0; untried > 0 && best.mayLoseTo(remainingWeight); rank++) {
      int first = patch.atRank(rank);
      if (Bits.has(tried, first)) {
        untried--;
        if (!tryFirst(first, remaining, best)) {
          Bits.add(crowded, first);
          Bits.addAll(reached, between);
        }
      }
      remainingWeight -= Bits.has(remaining, first) ? patch.weight(first) : 0;
      Bits.remove(remaining, first);
    }
    if (Bits.count(crowded) > 0) {
      new GroupSearch(new PatchDrawing(patch), solver, best).search(Bits.toArray(crowded), reached);
    }
  }

  /** Settles a first site unless it is too crowded, and then leaves its candidates in between. */
  private boolean tryFirst(int first, long[] remaining, Incumbent best) {
    long weight = patch.weight(Bits.and(patch.row(first), remaining, between));
    if (!best.mayLoseTo(weight)) {
      return true;
    }
    if (Bits.count(between) <= MAX_PAIRS_PER_FIRST) {
      tryEachLast(first, weight, best);
      return true;
    }
    boolean allMeet = patch.conflicted(between) < 0;
    if (allMeet) {
      best.improve(weight, between.clone());
    }
    return allMeet;
  }

  /** Tries the vertices in {@code between}, from the farthest back to the first. */
  private void tryEachLast(int first, long wholeWeight, Incumbent best) {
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
