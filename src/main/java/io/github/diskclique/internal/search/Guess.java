package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Orientation;
import io.github.diskclique.internal.search.SiteGroup.End;
import io.github.diskclique.internal.search.SiteGroup.Halves;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a branch assumes about the clique: for some classes, a group that holds the class's first
 * member and a group that holds its last; and so the candidates that remain. When every class is
 * absent or has single ends, this is one of the paper's guesses.
 */
final class Guess {
  private final Drawing drawing;
  private final long[][] classes;

  /** Class c's first group is at 2c and its last at 2c + 1; both null until c is guessed at. */
  private final @Nullable SiteGroup[] ends;

  /** The end that stands for the first member of the whole clique. */
  private final int start;

  private final long[] candidates;
  private boolean possible = true;

  private Guess(Drawing drawing, long[][] classes, int startClass, long[] vertices) {
    this.drawing = drawing;
    this.classes = classes;
    this.ends = new SiteGroup[2 * classes.length];
    this.start = 2 * startClass;
    this.candidates = vertices.clone();
  }

  private Guess(Guess parent) {
    this.drawing = parent.drawing;
    this.classes = parent.classes;
    this.ends = parent.ends.clone();
    this.start = parent.start;
    this.candidates = parent.candidates.clone();
  }

  /** Assumes that the clique begins at one of {@code firsts}, which ascend and are of one class. */
  static Guess startingIn(Drawing drawing, long[][] classes, int[] firsts, long[] vertices) {
    Guess guess = new Guess(drawing, classes, drawing.classOf(firsts[0]), vertices);
    guess.assume(guess.start, new SiteGroup(drawing, End.FIRST, firsts));
    return guess.with(guess.start + 1, guess.groupAt(guess.start + 1));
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
    Halves halves = groupAt(loosest).halves();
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
    for (int word = 0; word < candidates.length; word++) {
      long beneath = 0;
      for (long bits = candidates[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        beneath |= (isBeneathItsSegment(vertex) ? 1L : 0) << vertex;
      }
      upper[word] = candidates[word] & ~beneath;
      lower[word] = beneath;
    }
  }

  private int loosestEnd() {
    // The start narrows every class at once, and any other end mostly its own.
    if (classes.length > 1 && isOpen(start)) {
      return start;
    }
    int loosest = -1;
    double mostDoubt = -1;
    for (int end = 0; end < ends.length; end++) {
      if (isOpen(end)) {
        double doubt = groupAt(end).spread() * Bits.count(candidatesOf(end / 2));
        if (doubt > mostDoubt) {
          mostDoubt = doubt;
          loosest = end;
        }
      }
    }
    return loosest;
  }

  private boolean isBeneathItsSegment(int q) {
    int a = groupAt(2 * drawing.classOf(q)).single();
    int b = groupAt(2 * drawing.classOf(q) + 1).single();
    // Vertices are numbered upward, so only those numbered between a and b need the test.
    if (q <= Math.min(a, b) || q >= Math.max(a, b)) {
      return q < Math.min(a, b);
    }
    return Orientation.of(
            drawing.x(a), drawing.y(a), drawing.x(b), drawing.y(b), drawing.x(q), drawing.y(q))
        < 0;
  }

  private boolean isOpen(int end) {
    SiteGroup group = ends[end];
    return group != null ? !group.isSingle() : Bits.count(candidatesOf(end / 2)) > 0;
  }

  /** Returns an end's group; for a class not yet guessed at, all its candidates. */
  private SiteGroup groupAt(int end) {
    SiteGroup group = ends[end];
    return group != null
        ? group
        : new SiteGroup(
            drawing, end % 2 == 0 ? End.FIRST : End.LAST, Bits.toArray(candidatesOf(end / 2)));
  }

  private long[] candidatesOf(int ofClass) {
    return Bits.and(candidates, classes[ofClass], new long[candidates.length]);
  }

  private Guess present(int ofClass) {
    Guess guess = new Guess(this);
    guess.ends[2 * ofClass] = groupAt(2 * ofClass);
    return guess.with(2 * ofClass + 1, groupAt(2 * ofClass + 1));
  }

  private Guess absent(int ofClass) {
    Guess guess = new Guess(this);
    for (int word = 0; word < candidates.length; word++) {
      guess.candidates[word] &= ~classes[ofClass][word];
    }
    return guess.settled();
  }

  private Guess with(int end, SiteGroup group) {
    Guess guess = new Guess(this);
    guess.assume(end, group);
    return guess.settled();
  }

  private void assume(int end, SiteGroup group) {
    ends[end] = group;
    group.narrow(candidates, end == start ? candidates : classes[end / 2]);
  }

  /** Groups lose the vertices that are no longer candidates, and so narrow the candidates again. */
  private Guess settled() {
    for (int end = 0, unchanged = 0; unchanged < ends.length; end = (end + 1) % ends.length) {
      SiteGroup group = ends[end];
      SiteGroup left = group == null ? null : group.among(candidates);
      if (left == group) {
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
