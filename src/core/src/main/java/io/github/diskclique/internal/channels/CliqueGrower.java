package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Grows a large clique around a vertex, greedily. Not thread-safe. */
final class CliqueGrower {
  private final SiteGraph graph;
  private final int[] weights;

  // The vertices that meet every member so far, ascending, and the weight of those that each meets.
  private final IntArrayList candidates = new IntArrayList();
  private final IntArrayList scores = new IntArrayList();

  /** Grows cliques of the vertices that weigh more than 0 at the time. */
  CliqueGrower(SiteGraph graph, int[] weights) {
    this.graph = graph;
    this.weights = weights;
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
