package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Nearby vertices of one class, one of which is to be that class's first member in the clique, or
 * its last. Immutable.
 */
final class SiteGroup {
  /** Which end of its class a group stands for. */
  enum End {
    FIRST,
    LAST
  }

  /** The two parts of a group. */
  record Halves(SiteGroup one, SiteGroup other) {}

  // A slab's sides are vertical, so doubt about x costs more than doubt about y.
  private static final double TALLNESS = 10;

  // Up to this size, a group's neighbours are read from its rows, and not guessed from its box.
  private static final int MAX_ROWS = 64;

  private final Drawing drawing;
  private final End end;
  private final int[] vertices;
  private final int leftmost;
  private final int rightmost;

  /** Makes a group of at least one vertex, given in ascending order. */
  SiteGroup(Drawing drawing, End end, int[] vertices) {
    int left = vertices[0];
    int right = vertices[0];
    for (int vertex : vertices) {
      left = drawing.rank(vertex) < drawing.rank(left) ? vertex : left;
      right = drawing.rank(vertex) > drawing.rank(right) ? vertex : right;
    }
    this.drawing = drawing;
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

  /** Returns how loosely the group pins its end down. */
  double spread() {
    return Math.max(width(), height() / TALLNESS);
  }

  /** Returns the part of the group that is in the set: this very group if all is, null if none. */
  @Nullable SiteGroup among(long[] set) {
    int[] kept = new int[vertices.length];
    int count = 0;
    for (int vertex : vertices) {
      kept[count] = vertex;
      count += Bits.has(set, vertex) ? 1 : 0;
    }
    return count == vertices.length ? this : count == 0 ? null : part(kept, count);
  }

  /** Cuts the group across its middle. The first half is the one further out. */
  Halves halves() {
    boolean onX = width() * TALLNESS >= height();
    double middle =
        onX
            ? (drawing.x(leftmost) + drawing.x(rightmost)) / 2
            : (drawing.y(vertices[0]) + drawing.y(vertices[vertices.length - 1])) / 2;
    int[] low = new int[vertices.length];
    int[] high = new int[vertices.length];
    int lows = 0;
    int highs = 0;
    for (int vertex : vertices) {
      if ((onX ? drawing.x(vertex) : drawing.y(vertex)) < middle) {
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
   * Removes the candidates that no vertex of the group allows: those that it does not meet, and
   * those among {@code ordered} that lie beyond it.
   */
  void narrow(long[] candidates, long[] ordered) {
    if (vertices.length <= MAX_ROWS) {
      long[] met = new long[candidates.length];
      for (int vertex : vertices) {
        Bits.addAll(met, drawing.graph().row(vertex));
      }
      Bits.and(candidates, met, candidates);
    } else {
      drawing.keepNear(vertices, candidates);
    }
    int inward = end == End.FIRST ? 1 : -1;
    int outermost = drawing.rank(end == End.FIRST ? leftmost : rightmost);
    for (int word = 0; word < candidates.length; word++) {
      long beyond = 0;
      for (long bits = candidates[word] & ordered[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        beyond |= (long) ((inward * (drawing.rank(vertex) - outermost)) >>> 31) << vertex;
      }
      candidates[word] &= ~beyond;
    }
  }

  private SiteGroup part(int[] some, int count) {
    return new SiteGroup(drawing, end, Arrays.copyOf(some, count));
  }

  private double width() {
    return Math.abs(drawing.x(rightmost) - drawing.x(leftmost)) * drawing.xScale();
  }

  private double height() {
    return drawing.y(vertices[vertices.length - 1]) - drawing.y(vertices[0]);
  }
}
