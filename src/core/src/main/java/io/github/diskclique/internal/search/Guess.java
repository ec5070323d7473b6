package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.search.Shortlist.End;
import io.github.diskclique.internal.search.Shortlist.Halves;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a branch assumes about the clique: for some classes, a shortlist that holds the class's
 * first member and a shortlist that holds its last; and so the candidates that remain. When every
 * class is absent or has single ends, this is one of the paper's guesses.
 */
final class Guess {
  private final Patch patch;
  private final List<long[]> classes;

  /** Class c's first shortlist is at 2c and its last at 2c + 1; both null until c is guessed at. */
  private final @Nullable Shortlist[] ends;

  /** The end that stands for the first member of the whole clique. */
  private final int start;

  private final long[] candidates;
  private boolean possible = true;

  private Guess(Patch patch, List<long[]> classes, int startClass, long[] vertices) {
    this.patch = patch;
    this.classes = classes;
    this.ends = new Shortlist[2 * classes.size()];
    this.start = 2 * startClass;
    this.candidates = vertices.clone();
  }

  private Guess(Guess parent) {
    this.patch = parent.patch;
    this.classes = parent.classes;
    this.ends = parent.ends.clone();
    this.start = parent.start;
    this.candidates = parent.candidates.clone();
  }

  /** Assumes that the clique begins at one of {@code firsts}, which ascend and are of the class. */
  static Guess startingIn(
      Patch patch, List<long[]> classes, int ofClass, int[] firsts, long[] vertices) {
    Guess guess = new Guess(patch, classes, ofClass, vertices);
    guess.assume(guess.start, new Shortlist(patch, End.FIRST, firsts));
    return guess.with(guess.start + 1, guess.shortlistAt(guess.start + 1));
  }

  /** Returns false if the assumptions contradict each other. */
  boolean isPossible() {
    return possible;
  }

  /** Returns whether nothing is left to guess. */
  boolean isComplete() {
    for (int end = 0; end < ends.length; end++) {
      if (isOpen(end)) {
        return false;
      }
    }
    return true;
  }

  /** Returns two guesses that cover this one, which must not be complete. */
  List<Guess> split() {
    int loosest = loosestEnd();
    if (ends[loosest] == null) {
      return List.of(present(loosest / 2), absent(loosest / 2));
    }
    Halves halves = shortlistAt(loosest).halves();
    return List.of(with(loosest, halves.one()), with(loosest, halves.other()));
  }

  /** Divides the candidates by a level line through their median. */
  void divideLevel(long[] upper, long[] lower) {
    int toTake = Bits.count(candidates) / 2;
    for (int word = 0; word < candidates.length; word++) {
      long above = candidates[word];
      if (Long.bitCount(above) <= toTake) {
        toTake -= Long.bitCount(above);
        above = 0;
      }
      for (; above != 0 && toTake > 0; toTake--) {
        above &= above - 1;
      }
      upper[word] = above;
      lower[word] = candidates[word] & ~above;
    }
  }

  /** Divides a complete guess's candidates, each by the segment between its own class's ends. */
  void divideAlongSegments(long[] upper, long[] lower) {
    long[] above = new long[candidates.length];
    long[] beneath = new long[candidates.length];
    Arrays.fill(upper, 0);
    Arrays.fill(lower, 0);
    for (int ofClass = 0; ofClass < classes.size(); ofClass++) {
      Shortlist first = ends[2 * ofClass];
      Shortlist last = ends[2 * ofClass + 1];
      if (first != null && last != null) {
        patch.splitAlong(first.single(), last.single(), candidatesOf(ofClass), above, beneath);
        Bits.addAll(upper, above);
        Bits.addAll(lower, beneath);
      }
    }
  }

  private int loosestEnd() {
    // The start narrows every class at once, and any other end mostly its own.
    if (classes.size() > 1 && isOpen(start)) {
      return start;
    }
    int loosest = -1;
    double mostDoubt = -1;
    for (int end = 0; end < ends.length; end++) {
      if (isOpen(end)) {
        double doubt = shortlistAt(end).spread() * Bits.count(candidatesOf(end / 2));
        if (doubt > mostDoubt) {
          mostDoubt = doubt;
          loosest = end;
        }
      }
    }
    return loosest;
  }

  private boolean isOpen(int end) {
    Shortlist shortlist = ends[end];
    return shortlist != null ? !shortlist.isSingle() : Bits.count(candidatesOf(end / 2)) > 0;
  }

  /** Returns an end's shortlist; for a class not yet guessed at, all its candidates. */
  private Shortlist shortlistAt(int end) {
    Shortlist shortlist = ends[end];
    return shortlist != null
        ? shortlist
        : new Shortlist(
            patch, end % 2 == 0 ? End.FIRST : End.LAST, Bits.toArray(candidatesOf(end / 2)));
  }

  private long[] candidatesOf(int ofClass) {
    return Bits.and(candidates, classes.get(ofClass), new long[candidates.length]);
  }

  private Guess present(int ofClass) {
    Guess guess = new Guess(this);
    guess.ends[2 * ofClass] = shortlistAt(2 * ofClass);
    return guess.with(2 * ofClass + 1, shortlistAt(2 * ofClass + 1));
  }

  private Guess absent(int ofClass) {
    Guess guess = new Guess(this);
    for (int word = 0; word < candidates.length; word++) {
      guess.candidates[word] &= ~classes.get(ofClass)[word];
    }
    return guess.settled();
  }

  private Guess with(int end, Shortlist shortlist) {
    Guess guess = new Guess(this);
    guess.assume(end, shortlist);
    return guess.settled();
  }

  private void assume(int end, Shortlist shortlist) {
    ends[end] = shortlist;
    shortlist.narrow(candidates, end == start ? candidates : classes.get(end / 2));
  }

  /**
   * Shortlists lose the vertices that are no longer candidates, and so narrow the candidates again.
   */
  private Guess settled() {
    for (int end = 0, unchanged = 0; unchanged < ends.length; end = (end + 1) % ends.length) {
      Shortlist shortlist = ends[end];
      Shortlist left = shortlist == null ? null : shortlist.among(candidates);
      if (left == shortlist) {
        unchanged++;
      } else if (left == null) {
        possible = false;
        break;
      } else {
        assume(end, left);
        unchanged = 0;
      }
    }
    return this;
  }
}
