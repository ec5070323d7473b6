package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Grows a large clique around a vertex, greedily. Not thread-safe. */
final class CliqueGrower {
  final SiteGraph graph;
  private final int[] weights;

  // The vertices that meet every member so far, ascending, and the weight of those that each meets.
  private final IntArrayList candidates = new IntArrayList();
  private final IntArrayList scores = new IntArrayList();

  /** While a clique is widened, the weight of the members that each other vertex meets. */
  private final int[] met;

  /** Grows cliques of the vertices that weigh more than 0 at the time. */
  CliqueGrower(SiteGraph graph, int[] weights) {
    this.graph = graph;
    this.weights = weights;
    this.met = new int[weights.length];
  }

  int[] around(int seed) {
    candidates.clear();
    for (int other : graph.neighbours(seed)) {
      if (weights[other] > 0 && other != seed) {
        candidates.add(other);
      }
    }
    IntList members = IntArrayList.of(seed);
    for (int scoredAt = Integer.MAX_VALUE; !candidates.isEmpty(); ) {
      // Scores are the main cost, so they may go stale until a quarter of the candidates have gone.
      if (candidates.size() <= scoredAt - scoredAt / 4) {
        scoredAt = candidates.size();
        score();
      }
      int best = 0;
      for (int i = 1; i < candidates.size(); i++) {
        best = scores.getInt(i) > scores.getInt(best) ? i : best;
      }
      members.add(candidates.getInt(best));
      keepNeighboursOf(candidates.getInt(best));
    }
    return members.toIntArray();
  }

  /** Adds to a clique, while any vertex misses under some share of the weight so far. */
  int[] widened(int[] clique, double share) {
    IntList members = new IntArrayList(clique);
    long weight = 0;
    for (int member : clique) {
      weight += weights[member];
    }
    if (share * (double) weight <= 1) {
      return clique;
    }
    candidates.clear();
    for (int next = 0; next < members.size(); ) {
      for (; next < members.size(); next++) {
        int member = members.getInt(next);
        for (int other : graph.neighbours(member)) {
          if (weights[other] > 0 && met[other] == 0) {
            candidates.add(other);
          }
          met[other] += weights[other] > 0 ? weights[member] : 0;
        }
        met[member] = Integer.MIN_VALUE;
      }
      int best = candidates.intStream().reduce((a, b) -> met[b] > met[a] ? b : a).orElseThrow();
      if ((double) (weight - met[best]) < share * (double) weight) {
        members.add(best);
        weight += weights[best];
      }
    }
    candidates.intStream().forEach(vertex -> met[vertex] = 0);
    return members.toIntArray();
  }

  private void score() {
    int count = candidates.size();
    int[] before = new int[count + 1];
    for (int i = 0; i < count; i++) {
      before[i + 1] = before[i] + weights[candidates.getInt(i)];
    }
    scores.clear();
    for (int i = 0; i < count; i++) {
      int[] row = graph.runs(candidates.getInt(i));
      int score = 0;
      for (int run = 0; run < row.length; run += 2) {
        score += before[countBelow(row[run + 1])] - before[countBelow(row[run])];
      }
      scores.add(score);
    }
  }

  private int countBelow(int vertex) {
    int found = Arrays.binarySearch(candidates.elements(), 0, candidates.size(), vertex);
    return found >= 0 ? found : -found - 1;
  }

  private void keepNeighboursOf(int member) {
    int[] row = graph.runs(member);
    int kept = 0;
    for (int i = 0, ends = 0; i < candidates.size(); i++) {
      int vertex = candidates.getInt(i);
      while (ends < row.length && row[ends] <= vertex) {
        ends++;
      }
      boolean inRun = ends % 2 == 1;
      if (inRun && vertex != member) {
        candidates.set(kept, vertex);
        scores.set(kept++, scores.getInt(i));
      }
    }
    candidates.size(kept);
    scores.size(kept);
  }
}
