package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Gauge;
import io.github.diskclique.internal.geometry.Patch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nearby vertices, one of which is to be a clique's first site, or its last. Halved on demand. */
final class SiteGroup {
  /** Which end of the clique a group stands for. */
  enum End {
    FIRST,
    LAST
  }

  /** The two parts of a group. */
  record Halves(SiteGroup one, SiteGroup other) {}

  // A slab's sides are vertical, so doubt about x costs more than doubt about y.
  private static final double TALLNESS = 4;

  private final Patch patch;
  private final End end;
  private final int[] vertices;
  private final double minX;
  private final double maxX;
  private final double minY;
  private final double maxY;
  private final long[] companions;
  private @Nullable Halves halves;

  /** Makes a group of vertices, given in ascending order, whose companions are among the rest. */
  SiteGroup(Patch patch, End end, int[] vertices, long[] possibleCompanions) {
    int minRank = Integer.MAX_VALUE;
    int maxRank = 0;
    for (int vertex : vertices) {
      minRank = Math.min(minRank, patch.rank(vertex));
      maxRank = Math.max(maxRank, patch.rank(vertex));
    }
    this.patch = patch;
    this.end = end;
    this.vertices = vertices;
    this.minX = patch.x(patch.atRank(minRank));
    this.maxX = patch.x(patch.atRank(maxRank));
    this.minY = patch.y(vertices[0]);
    this.maxY = patch.y(vertices[vertices.length - 1]);
    this.companions =
        end == End.FIRST
            ? within(possibleCompanions, minRank, Integer.MAX_VALUE)
            : within(possibleCompanions, 0, maxRank);
  }

  /** Returns every vertex that could share a clique with one of the group as this end. */
  long[] companions() {
    return companions;
  }

  boolean isSingle() {
    return vertices.length == 1;
  }

  int single() {
    return vertices[0];
  }

  boolean hasAnyOf(long[] set) {
    for (int vertex : vertices) {
      if (Bits.has(set, vertex)) {
        return true;
      }
    }
    return false;
  }

  double middleY() {
    return (minY + maxY) / 2;
  }

  /** Returns how loosely the group pins its end down. */
  double spread() {
    return isSingle() ? -1 : Math.max(width(), (maxY - minY) / TALLNESS);
  }

  Halves halves() {
    if (halves == null) {
      int[] sorted = vertices.clone();
      int middle = sorted.length / 2;
      if (width() * TALLNESS >= maxY - minY) {
        Arrays.setAll(sorted, i -> patch.rank(vertices[i]));
        Arrays.sort(sorted);
        Arrays.setAll(sorted, i -> patch.atRank(sorted[i]));
      }
      halves = new Halves(part(sorted, 0, middle), part(sorted, middle, sorted.length));
    }
    return halves;
  }

  private SiteGroup part(int[] sorted, int from, int to) {
    int[] part = Arrays.copyOfRange(sorted, from, to);
    Arrays.sort(part);
    return new SiteGroup(patch, end, part, companions);
  }

  private double width() {
    return (maxX - minX) * patch.gauge().xScale();
  }

  private long[] within(long[] candidates, int fromRank, int toRank) {
    Gauge gauge = patch.gauge();
    long[] kept = candidates.clone();
    if (isSingle()) {
      Bits.and(kept, patch.row(single()), kept);
    }
    for (int word = 0; word < kept.length; word++) {
      for (long bits = kept[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        int rank = patch.rank(vertex);
        double dx = gap(patch.x(vertex), minX, maxX);
        double dy = gap(patch.y(vertex), minY, maxY);
        if (rank < fromRank || rank > toRank || gauge.squared(dx, dy) > gauge.farSquared()) {
          kept[word] &= ~(1L << vertex);
        }
      }
    }
    return kept;
  }

  private static double gap(double value, double min, double max) {
    return value < min ? min - value : value > max ? value - max : 0;
  }
}
