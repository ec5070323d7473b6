package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import java.util.Arrays;

/**
 * The whole intersection graph of an area's sites. Immutable.
 *
 * <p>Vertices are numbered along a curve that keeps near ones together, so a vertex's neighbours
 * are a few <em>runs</em> of numbers, and a row grows as the square root of their count. Each point
 * has a <em>slot</em>, and the slots of a run are consecutive too. So the pairs within and between
 * stacks are never listed.
 */
final class SiteGraph {
  private final Sites sites;
  private final int[] firstSlots;
  private final int[][] runs;

  SiteGraph(Sites sites, int[] firstSlots, int[][] runs) {
    this.sites = sites;
    this.firstSlots = firstSlots;
    this.runs = runs;
  }

  int size() {
    return runs.length;
  }

  int slotCount() {
    return firstSlots[size()];
  }

  Site site(int vertex) {
    return sites.get(vertex);
  }

  /** Returns the points, which hold on to none of the rows. */
  Slots slots(SiteSource source) {
    return new Slots(source, sites.numbers(), firstSlots);
  }

  /** Returns the slot of a vertex's first point, which is also where the vertex before it ends. */
  int firstSlot(int vertex) {
    return firstSlots[vertex];
  }

  int vertexOf(int slot) {
    int found = Arrays.binarySearch(firstSlots, slot);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns how many points are stacked on a vertex. */
  int stack(int vertex) {
    return firstSlots[vertex + 1] - firstSlots[vertex];
  }

  /** Returns how many of a vertex's points have no channel in a plan. */
  int empty(int vertex, int[] plan) {
    int empty = 0;
    for (int slot = firstSlots[vertex]; slot < firstSlots[vertex + 1]; slot++) {
      empty += plan[slot] == 0 ? 1 : 0;
    }
    return empty;
  }

  /** Copies the channels of some vertices from one plan to another. */
  void copy(int[] vertices, int[] from, int[] to) {
    for (int vertex : vertices) {
      System.arraycopy(from, firstSlots[vertex], to, firstSlots[vertex], stack(vertex));
    }
  }

  /**
   * Returns the vertices that meet this one, itself among them: the start and the exclusive end of
   * each run in turn, ascending. Do not change the array.
   */
  int[] runs(int vertex) {
    return runs[vertex];
  }

  /** Returns how many points meet a vertex, its own among them. */
  int load(int vertex) {
    int[] row = runs[vertex];
    int load = 0;
    for (int run = 0; run < row.length; run += 2) {
      load += firstSlots[row[run + 1]] - firstSlots[row[run]];
    }
    return load;
  }

  /**
   * Counts the points on each channel that meet a vertex, its own among them, and returns its load.
   */
  int tally(int vertex, int[] plan, int[] counts) {
    Arrays.fill(counts, 0);
    int[] row = runs[vertex];
    int load = 0;
    for (int run = 0; run < row.length; run += 2) {
      int from = firstSlots[row[run]];
      int to = firstSlots[row[run + 1]];
      for (int slot = from; slot < to; slot++) {
        counts[plan[slot]]++;
      }
      load += to - from;
    }
    return load;
  }
}
