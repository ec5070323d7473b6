package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Nearby vertices of one class, one of which is to be that class's first member in the clique, or
 * its last. Immutable.
 */
final class Shortlist {
  /** Which end of its class a shortlist stands for. */
  enum End {
    FIRST,
    LAST
  }

  /** The two parts of a shortlist. */
  record Halves(Shortlist one, Shortlist other) {}

  // A slab's sides are vertical, so doubt about x costs more than doubt about y.
  private static final double TALLNESS = 10;

  // Up to this size, a shortlist's neighbours are read from its rows, and not guessed from its box.
  private static final int MAX_ROWS = 64;

  private final Patch patch;
  private final End end;
  private final int[] vertices;
  private final int leftmost;
  private final int rightmost;

  /** Makes a shortlist of at least one vertex, given in ascending order. */
  Shortlist(Patch patch, End end, int[] vertices) {
    int left = vertices[0];
    int right = vertices[0];
    for (int vertex : vertices) {
      left = patch.rank(vertex) < patch.rank(left) ? vertex : left;
      right = patch.rank(vertex) > patch.rank(right) ? vertex : right;
    }
    this.patch = patch;
    this.end = end;
    this.vertices = vertices;
    this.leftmost = left;
    this.rightmost = right;
  }

  boolean isSingle() {
    return vertices.length == 1;
  }

  int single() {
    return vertices[0];
  }

  /** Returns how loosely the shortlist pins its end down. */
  double spread() {
    return Math.max(width(), height() / TALLNESS);
  }

  /**
   * Returns the part of the shortlist that is in the set: this very shortlist if all is, null if
   * none.
   */
  @Nullable Shortlist among(long[] set) {
    int[] kept = new int[vertices.length];
    int count = 0;
    for (int vertex : vertices) {
      kept[count] = vertex;
      count += Bits.has(set, vertex) ? 1 : 0;
    }
    return count == vertices.length ? this : count == 0 ? null : part(kept, count);
  }

  /** Cuts the shortlist across its middle. The first half is the one further out. */
  Halves halves() {
    boolean onX = width() * TALLNESS >= height();
    double middle =
        onX
            ? (patch.x(leftmost) + patch.x(rightmost)) / 2
            : (patch.y(vertices[0]) + patch.y(vertices[vertices.length - 1])) / 2;
    int[] low = new int[vertices.length];
    int[] high = new int[vertices.length];
    int lows = 0;
    int highs = 0;
    for (int vertex : vertices) {
      if ((onX ? patch.x(vertex) : patch.y(vertex)) < middle) {
        low[lows++] = vertex;
      } else {
        high[highs++] = vertex;
      }
    }
    if (lows == 0 || highs == 0) {
      // Vertices too close for doubles to tell apart may be divided anyhow.
      lows = vertices.length / 2;
      highs = vertices.length - lows;
      low = vertices;
      high = Arrays.copyOfRange(vertices, lows, vertices.length);
    }
    return end == End.FIRST
        ? new Halves(part(low, lows), part(high, highs))
        : new Halves(part(high, highs), part(low, lows));
  }

  /**
   * Removes the candidates that no vertex of the shortlist allows: those that it does not meet, and
   * those among {@code ordered} that lie beyond it.
   */
  void narrow(long[] candidates, long[] ordered) {
    if (vertices.length <= MAX_ROWS) {
      long[] met = new long[candidates.length];
      for (int vertex : vertices) {
        Bits.addAll(met, patch.row(vertex));
      }
      Bits.and(candidates, met, candidates);
    } else {
      patch.keepNear(vertices, candidates);
    }
    int inward = end == End.FIRST ? 1 : -1;
    int outermost = patch.rank(end == End.FIRST ? leftmost : rightmost);
    for (int word = 0; word < candidates.length; word++) {
      long beyond = 0;
      for (long bits = candidates[word] & ordered[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        beyond |= (long) ((inward * (patch.rank(vertex) - outermost)) >>> 31) << vertex;
      }
      candidates[word] &= ~beyond;
    }
  }

  private Shortlist part(int[] some, int count) {
    return new Shortlist(patch, end, Arrays.copyOf(some, count));
  }

  private double width() {
    return Math.abs(patch.x(rightmost) - patch.x(leftmost)) * patch.xScale();
  }

  private double height() {
    return patch.y(vertices[vertices.length - 1]) - patch.y(vertices[0]);
  }
}
