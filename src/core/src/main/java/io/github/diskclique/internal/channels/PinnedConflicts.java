package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The conflicts between two pinned points, which every plan has.
 *
 * @param examples the slots of the first few pairs, two by two
 */
public record PinnedConflicts(long count, IntList examples) {
  static final PinnedConflicts NONE = new PinnedConflicts(0, IntList.of());

  private static final int MAX_EXAMPLES = 100;

  static PinnedConflicts of(SiteGraph graph, int[] pins, int channels, Deadline deadline) {
    int[] counts = new int[channels + 1];
    IntList examples = new IntArrayList();
    long ends = 0;
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (graph.empty(vertex, pins) == graph.stack(vertex)) {
        continue;
      }
      deadline.check();
      graph.tally(vertex, pins, counts);
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (pins[slot] != 0 && counts[pins[slot]] > 1) {
          ends += counts[pins[slot]] - 1;
          addExamples(graph, graph.runs(vertex), slot, pins, examples);
        }
      }
    }
    return new PinnedConflicts(ends / 2, examples);
  }

  private static void addExamples(
      SiteGraph graph, int[] row, int slot, int[] pins, IntList examples) {
    for (int run = 0; run < row.length; run += 2) {
      int other = Math.max(slot + 1, graph.firstSlot(row[run]));
      for (; other < graph.firstSlot(row[run + 1]) && examples.size() < 2 * MAX_EXAMPLES; other++) {
        if (pins[other] == pins[slot]) {
          examples.add(slot);
          examples.add(other);
        }
      }
    }
  }
}
