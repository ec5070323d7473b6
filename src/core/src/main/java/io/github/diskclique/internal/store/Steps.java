package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Sites;
import java.util.Arrays;

/** Collects a tile's steps as rectangles of its grid, which is the patch that was swept. */
public final class Steps {
  final Patch grid;
  final int laneBits;
  long[] rectangles = new long[2048];
  long[] weights = new long[2048];
  private int size;

  public Steps(Patch grid) {
    this.grid = grid;
    this.laneBits = Lanes.bitsFor(grid.size());
  }

  /** Returns about how many bytes a step takes in a grid of this size. */
  public static double bytesEach(int gridSize, long maxWeight) {
    return Lanes.bitsFor(gridSize) / 2.0 + Bytes.widthOf(maxWeight) + StepTree.NODE_BYTES_PER_STEP;
  }

  /** Adds a step whose four sides run through these vertices. */
  public void add(int first, int last, int bottom, int top, long weight) {
    if (size == weights.length) {
      rectangles = Arrays.copyOf(rectangles, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    rectangles[size] =
        Lanes.pack(laneBits, grid.size(), grid.rank(first), grid.rank(last), bottom, top);
    weights[size++] = weight;
  }

  public int size() {
    return size;
  }

  /** Drops all but the earliest steps. */
  public void truncate(int kept) {
    size = kept;
  }

  public long weight(int step) {
    return weights[step];
  }

  /** Returns the heaviest step; of several, the smallest, which the most windows hold. */
  public int best() {
    int best = 0;
    for (int step = 1; step < size; step++) {
      if (weights[step] > weights[best]
          || (weights[step] == weights[best] && span(step) < span(best))) {
        best = step;
      }
    }
    return best;
  }

  /** Returns the sites of the grid inside a step's box. */
  public Sites sitesIn(int step) {
    Box box = box(step);
    Sites inside = new Sites();
    for (int vertex = 0; vertex < grid.size(); vertex++) {
      if (box.contains(grid.x(vertex), grid.y(vertex))) {
        inside.add(grid.site(vertex), grid.x(vertex), grid.y(vertex), grid.weight(vertex));
      }
    }
    return inside;
  }

  private Box box(int step) {
    long rectangle = rectangles[step];
    return new Box(
        grid.x(grid.atRank(Lanes.left(laneBits, grid.size(), rectangle))),
        grid.y(Lanes.bottom(laneBits, grid.size(), rectangle)),
        grid.x(grid.atRank(Lanes.right(laneBits, rectangle))),
        grid.y(Lanes.top(laneBits, rectangle)));
  }

  private double span(int step) {
    Box box = box(step);
    return box.width() * grid.xScale() + box.height();
  }
}
