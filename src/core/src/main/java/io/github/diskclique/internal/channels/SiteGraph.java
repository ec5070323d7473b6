package io.github.diskclique.internal.channels;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Frame;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector3D;

/**
 * A whole graph on an area's sites, and perhaps on some around it. Immutable.
 *
 * <p>Vertices are numbered along a curve that keeps near ones together, so a vertex's neighbours
 * are a few <em>runs</em> of numbers, and a row grows as the square root of their count. Each point
 * has a <em>slot</em>, and the slots of a run are consecutive too. So the pairs within and between
 * stacks are never listed.
 */
final class SiteGraph {
  static final long MAX_PAIRS = 1_000_000_000;

  private final Sites sites;
  private final int insideCount;
  private final int[] firstSlots;
  private final int[][] runs;

  /** Takes sites of which so many are inside the area, and come first. */
  SiteGraph(Sites sites, int insideCount, int[] firstSlots, int[][] runs) {
    this.sites = sites;
    this.insideCount = insideCount;
    this.firstSlots = firstSlots;
    this.runs = runs;
  }

  static void checkPairs(long pairs, long limit, String kind) {
    if (pairs > limit) {
      throw new LimitExceededException(
          "this channel plan takes at most %d %s; check the distance, or plan a smaller region"
              .formatted(limit, kind));
    }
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

  /** Returns a centre in space, where a place of several longitudes has just one. */
  Vector3D centre(int vertex, Space space) {
    return Frame.inSpace(space, sites.x(vertex), sites.y(vertex), sites.z(vertex));
  }

  int[] inside() {
    return IntStream.range(0, insideCount).toArray();
  }

  int slotsInside() {
    return firstSlots[insideCount];
  }

  /** Returns the vertices outside the area that are within so many hops of it. */
  int[] outside(int hops) {
    BitSet reached = new BitSet();
    reached.set(0, insideCount);
    for (int hop = 0; hop < hops && insideCount < size(); hop++) {
      for (int vertex : reached.stream().toArray()) {
        for (int run = 0; run < runs[vertex].length; run += 2) {
          reached.set(runs[vertex][run], runs[vertex][run + 1]);
        }
      }
    }
    return reached.stream().filter(vertex -> vertex >= insideCount).toArray();
  }

  /** Returns the points of some vertices, which hold on to none of the rows. */
  Slots slots(SiteSource source, int[] vertices) {
    return new Slots(
        source,
        IntStream.of(vertices).map(sites::number).toArray(),
        IntStream.of(vertices).map(this::firstSlot).toArray());
  }

  IntStream slotsOf(int vertex) {
    return IntStream.range(firstSlots[vertex], firstSlots[vertex + 1]);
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

  /** Returns the vertices of a row, ascending. */
  int[] neighbours(int vertex) {
    int[] row = runs[vertex];
    IntArrayList all = new IntArrayList();
    for (int run = 0; run < row.length; run += 2) {
      for (int other = row[run]; other < row[run + 1]; other++) {
        all.add(other);
      }
    }
    return all.toIntArray();
  }

  /** Returns whether a vertex meets another. */
  boolean joins(int vertex, int other) {
    int found = Arrays.binarySearch(runs[vertex], other);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  /** Splits some vertices into those that are joined, and keeps their order within each part. */
  List<int[]> components(int[] vertices, Deadline deadline) {
    int unseen = -1;
    int[] labels = new int[size()];
    Arrays.stream(vertices).forEach(vertex -> labels[vertex] = unseen);
    List<IntList> components = new ArrayList<>();
    IntArrayList reached = new IntArrayList();
    for (int seed : vertices) {
      if (labels[seed] == unseen) {
        components.add(new IntArrayList());
        labels[seed] = components.size();
        reached.push(seed);
      }
      while (!reached.isEmpty()) {
        deadline.check();
        for (int other : neighbours(reached.popInt())) {
          if (labels[other] == unseen) {
            labels[other] = labels[seed];
            reached.push(other);
          }
        }
      }
      components.get(labels[seed] - 1).add(seed);
    }
    return components.stream().map(IntList::toIntArray).toList();
  }

  /** Returns the graph that also joins two vertices if both meet a third. */
  SiteGraph withinTwoHops(Deadline deadline) {
    int[][] wider = new int[size()][];
    // Of the neighbours' runs that start at one vertex, only the longest matters.
    int[] ends = new int[size()];
    long pairEnds = -size();
    for (int vertex = 0; vertex < size(); vertex++) {
      deadline.check();
      IntList starts = new IntArrayList();
      for (int other : neighbours(vertex)) {
        int[] row = runs[other];
        for (int run = 0; run < row.length; run += 2) {
          if (ends[row[run]] == 0) {
            starts.add(row[run]);
          }
          ends[row[run]] = Math.max(ends[row[run]], row[run + 1]);
        }
      }
      starts.sort(null);
      IntList row = new IntArrayList();
      for (int start : starts.toIntArray()) {
        pairEnds += append(row, start, ends[start]);
        ends[start] = 0;
      }
      wider[vertex] = row.toIntArray();
      checkPairs(pairEnds / 2, MAX_PAIRS, "pairs of positions within two hops");
    }
    return new SiteGraph(sites, insideCount, firstSlots, wider);
  }

  /** Returns the graph of the pairs that have one centre, whatever their radii. */
  SiteGraph atOnePosition(Space space, Deadline deadline) {
    int[][] narrower = new int[size()][];
    for (int vertex = 0; vertex < size(); vertex++) {
      deadline.check();
      IntList row = new IntArrayList();
      for (int other : neighbours(vertex)) {
        if (sites.y(other) == sites.y(vertex)
            && centre(other, space).equals(centre(vertex, space))) {
          append(row, other, other + 1);
        }
      }
      narrower[vertex] = row.toIntArray();
    }
    return new SiteGraph(sites, insideCount, firstSlots, narrower);
  }

  /** Adds a run that starts no earlier than a row's last, and returns how many vertices are new. */
  static int append(IntList row, int start, int end) {
    int last = row.isEmpty() ? -1 : row.getInt(row.size() - 1);
    if (start > last) {
      row.add(start);
      row.add(end);
      return end - start;
    }
    row.set(row.size() - 1, Math.max(last, end));
    return Math.max(0, end - last);
  }
}
