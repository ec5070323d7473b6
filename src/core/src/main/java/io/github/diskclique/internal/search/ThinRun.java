package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.matching.ComplementFlow;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Solves the sites in reach of one run of a {@link Ribbon}'s buckets. Those near enough to all four
 * corners meet everything, and are set aside. The rest are split at the middle, and one flow runs
 * along the sure misses across it. Its answer is then checked exactly: a miss that it overlooked is
 * added, and one within a side is branched on. Used once.
 */
final class ThinRun {
  /** With more misses within the sides, halving the run is faster than branching. */
  private static final int MAX_MISSES_TO_BRANCH = 12;

  /** Each side is sorted into this many grades of how far its sites are from the far corner. */
  private static final int GRADES = 64;

  /** So many rings of this width hold every site of a run. */
  private static final int RING_BITS = 8;

  private final Ribbon ribbon;
  private final ThinBest best;
  private final IntList setAside = new IntArrayList();
  private final long total;

  /** Each vertex's place. Lower vertices come first, and the least missed are in the middle. */
  private final int[] places;

  private final int lowerCount;
  private final CrossRows graph;
  private final ComplementFlow flow;

  ThinRun(Ribbon ribbon, int fromBucket, int toBucket, ThinBest best) {
    int end = Ribbon.endOfReach(toBucket);
    this.ribbon = ribbon;
    this.best = best;
    this.total = ribbon.weightBetween(fromBucket, end);

    int from = ribbon.start(fromBucket);
    int[] grades = new int[ribbon.start(end) - from];
    int[] starts = new int[2 * GRADES + 2];
    int minU = fromBucket << Ribbon.BUCKET_BITS;
    grade(from, minU, Math.min(ribbon.length, end << Ribbon.BUCKET_BITS), grades, starts);
    this.lowerCount = starts[GRADES];
    this.places = new int[starts[2 * GRADES]];
    for (int i = 0; i < grades.length; i++) {
      if (grades[i] == 2 * GRADES) {
        setAside.add(from + i);
      } else {
        places[starts[grades[i]]++] = from + i;
      }
    }
    this.graph = CrossRows.of(ribbon, places, lowerCount, best.deadline());
    this.flow = new ComplementFlow(graph);
  }

  /** Improves the best clique to the run's, unless it returns false to have the run halved. */
  boolean solve(boolean mayHalve) {
    long[] lower = Arrays.copyOf(Bits.all(lowerCount), Bits.wordsFor(places.length));
    long[] upper = Bits.all(places.length);
    for (int word = 0; word < upper.length; word++) {
      upper[word] &= ~lower[word];
    }
    return solve(upper, lower, total, mayHalve);
  }

  /** Grades each site, and counts how many come before each grade. */
  private void grade(int from, int minU, int maxU, int[] grades, int[] starts) {
    int span = maxU - minU;
    int breadth = ribbon.breadth;
    float scale =
        (GRADES - 0.5f) / Math.max(1, span * span + breadth * breadth - ribbon.nearSquared);
    for (int i = 0; i < grades.length; i++) {
      int u = ribbon.us[from + i] - minU;
      int du = Math.max(u, span - u);
      int dv = Math.max(ribbon.vs[from + i], breadth - ribbon.vs[from + i]);
      int excess = du * du + dv * dv - ribbon.nearSquared;
      int grade = (int) (excess * scale);
      grades[i] = excess <= 0 ? 2 * GRADES : 2 * u < span ? GRADES - 1 - grade : GRADES + grade;
      starts[grades[i] + 1]++;
    }
    for (int grade = 1; grade < starts.length; grade++) {
      starts[grade] += starts[grade - 1];
    }
  }

  private boolean solve(long[] upper, long[] lower, long wholeWeight, boolean mayHalve) {
    long weight = wholeWeight;
    for (boolean first = true; best.mayLoseTo(weight); ) {
      best.deadline().check();
      flow.refill(upper, lower, weight - best.weight());
      long bound = weight - flow.value();
      if (!best.mayLoseTo(bound)) {
        break;
      }
      int[] chosen = Bits.toArray(flow.independentSet());
      Check check = new Check(chosen);
      if (check.overlookedAny) {
        continue;
      }
      if (check.withinSides == 0) {
        IntList members = new IntArrayList(setAside);
        Arrays.stream(chosen).forEach(vertex -> members.add(places[vertex]));
        best.improve(ribbon.clique(bound, members));
        break;
      }
      if (first && mayHalve && check.withinSides > MAX_MISSES_TO_BRANCH) {
        return false;
      }
      first = false;
      best.countBranch();
      int pivot = check.worst();
      solve(without(upper, pivot), without(lower, pivot), weight - graph.weight(pivot), false);
      if (!best.mayLoseTo(bound)) {
        break;
      }
      weight -= dropMisses(upper, pivot) + dropMisses(lower, pivot);
    }
    return true;
  }

  private static long[] without(long[] side, int vertex) {
    long[] rest = side.clone();
    Bits.remove(rest, vertex);
    return rest;
  }

  /** Removes a vertex's misses from a side, and returns their weight. */
  private long dropMisses(long[] side, int vertex) {
    long dropped = 0;
    for (int other : Bits.toArray(side)) {
      if (ribbon.miss(places[vertex], places[other])) {
        Bits.remove(side, other);
        dropped += graph.weight(other);
      }
    }
    return dropped;
  }

  /** The exact misses among the vertices that a flow chose. */
  private final class Check {
    private final double[] lostWith = new double[places.length];
    private boolean overlookedAny;
    private int withinSides;

    /** Two sites miss only if their distances from any one point add up to the distance. */
    Check(int[] chosen) {
      int[] us = new int[chosen.length];
      int[] vs = new int[chosen.length];
      int[] reaches = new int[chosen.length];
      int[] outward = sortOutward(chosen, us, vs, reaches);
      int near = (int) Math.sqrt(ribbon.nearSquared);
      for (int i = chosen.length - 1, from = 0; i > from; i--) {
        while (from < i && reaches[from] + reaches[i] <= near) {
          from++;
        }
        for (int j = from; j < i; j++) {
          int du = us[i] - us[j];
          int dv = vs[i] - vs[j];
          if (du * du + dv * dv > ribbon.nearSquared
              && ribbon.miss(places[outward[i]], places[outward[j]])) {
            note(Math.min(outward[i], outward[j]), Math.max(outward[i], outward[j]));
          }
        }
      }
    }

    /** Returns the vertex whose misses within its side cost the most. */
    int worst() {
      int worst = 0;
      for (int vertex = 1; vertex < lostWith.length; vertex++) {
        worst = lostWith[vertex] > lostWith[worst] ? vertex : worst;
      }
      return worst;
    }

    /** Orders vertices by a bound on their distance from the middle, and fills in their columns. */
    private int[] sortOutward(int[] chosen, int[] us, int[] vs, int[] reaches) {
      int minU = Integer.MAX_VALUE;
      int maxU = 0;
      for (int vertex : chosen) {
        minU = Math.min(minU, ribbon.us[places[vertex]]);
        maxU = Math.max(maxU, ribbon.us[places[vertex]]);
      }
      int[] rings = new int[chosen.length];
      int[] starts = new int[GRADES + 2];
      for (int i = 0; i < chosen.length; i++) {
        int du = ribbon.us[places[chosen[i]]] - (minU + maxU) / 2;
        int dv = ribbon.vs[places[chosen[i]]] - ribbon.breadth / 2;
        rings[i] = (int) Math.sqrt(du * du + dv * dv) >> RING_BITS;
        starts[rings[i] + 1]++;
      }
      for (int ring = 1; ring < starts.length; ring++) {
        starts[ring] += starts[ring - 1];
      }
      int[] outward = new int[chosen.length];
      for (int i = 0; i < chosen.length; i++) {
        int at = starts[rings[i]]++;
        outward[at] = chosen[i];
        us[at] = ribbon.us[places[chosen[i]]];
        vs[at] = ribbon.vs[places[chosen[i]]];
        reaches[at] = (rings[i] + 1) << RING_BITS;
      }
      return outward;
    }

    private void note(int low, int high) {
      if (low < lowerCount && high >= lowerCount) {
        graph.addMiss(high, low);
        overlookedAny = true;
      } else {
        double lost = (double) graph.weight(low) * (double) graph.weight(high);
        lostWith[low] += lost;
        lostWith[high] += lost;
        withinSides++;
      }
    }
  }
}
