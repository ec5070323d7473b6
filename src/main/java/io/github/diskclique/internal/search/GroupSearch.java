package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.search.SiteGroup.End;
import io.github.diskclique.internal.search.SiteGroup.Halves;

/**
 * Branch and bound over a group of first sites and a group of last sites. The vertices that could
 * join any such pair, less a flow among their conflicts across a level line, bound the pairs all at
 * once; a single pair is a slab, and is solved.
 */
final class GroupSearch {
  private record Branch(SiteGroup firsts, SiteGroup lasts, long bound) {}

  private final Patch patch;
  private final SlabSolver solver;
  private final Incumbent best;
  private final long[] candidates;
  private final long[] upper;
  private final long[] lower;

  GroupSearch(Patch patch, SlabSolver solver, Incumbent best) {
    this.patch = patch;
    this.solver = solver;
    this.best = best;
    this.candidates = Bits.none(patch.size());
    this.upper = Bits.none(patch.size());
    this.lower = Bits.none(patch.size());
  }

  /** Searches the cliques of {@code vertices} whose first site is one of {@code firsts}. */
  void search(long[] firsts, long[] vertices) {
    explore(
        branch(
            new SiteGroup(patch, End.FIRST, Bits.toArray(firsts), vertices),
            new SiteGroup(patch, End.LAST, Bits.toArray(vertices), vertices)));
  }

  private void explore(Branch branch) {
    if (!best.mayLoseTo(branch.bound)) {
      return;
    }
    Branch one;
    Branch other;
    if (branch.firsts.spread() > branch.lasts.spread()) {
      Halves halves = branch.firsts.halves();
      one = branch(halves.one(), branch.lasts);
      other = branch(halves.other(), branch.lasts);
    } else {
      Halves halves = branch.lasts.halves();
      one = branch(branch.firsts, halves.other());
      other = branch(branch.firsts, halves.one());
    }
    explore(one.bound >= other.bound ? one : other);
    explore(one.bound >= other.bound ? other : one);
  }

  /** Bounds the pairs of two groups. The bound is 0 when there is nothing left to search. */
  private Branch branch(SiteGroup firsts, SiteGroup lasts) {
    Bits.and(firsts.companions(), lasts.companions(), candidates);
    if (!firsts.hasAnyOf(candidates) || !lasts.hasAnyOf(candidates)) {
      return new Branch(firsts, lasts, 0);
    }
    if (firsts.isSingle() && lasts.isSingle()) {
      patch.splitAlong(firsts.single(), lasts.single(), candidates, upper, lower);
      solver.solve(upper, lower, best);
      return new Branch(firsts, lasts, 0);
    }
    int level = patch.countBelow((firsts.middleY() + lasts.middleY()) / 2);
    for (int word = 0; word < candidates.length; word++) {
      lower[word] = candidates[word] & Bits.below(level, word);
      upper[word] = candidates[word] & ~lower[word];
    }
    return new Branch(firsts, lasts, solver.bound(upper, lower, best.weight()));
  }
}
