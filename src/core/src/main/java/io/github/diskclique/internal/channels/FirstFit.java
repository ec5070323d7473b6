package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.work.Deadline;

/** Gives each point the lowest channel that no point near it has. Not thread-safe. */
final class FirstFit {
  private final SiteGraph graph;
  private final Deadline deadline;

  /** A channel is taken if it bears the current mark, so nothing needs clearing. */
  private final int[] marks;

  private int mark;

  FirstFit(SiteGraph graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    this.marks = new int[Math.max(Planner.MAX_CHANNELS, graph.slotCount()) + 1];
  }

  /** Fills the empty slots of some vertices in turn, and returns the highest channel it gave. */
  int fill(int[] vertices, int[] plan) {
    int highest = 0;
    for (int vertex : vertices) {
      deadline.check();
      markAround(vertex, plan);
      int channel = 0;
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (plan[slot] == 0) {
          do {
            channel++;
          } while (marks[channel] == mark);
          plan[slot] = channel;
        }
      }
      highest = Math.max(highest, channel);
    }
    return highest;
  }

  private void markAround(int vertex, int[] plan) {
    int fresh = ++mark;
    int[] row = graph.runs(vertex);
    for (int run = 0; run < row.length; run += 2) {
      int end = graph.firstSlot(row[run + 1]);
      for (int slot = graph.firstSlot(row[run]); slot < end; slot++) {
        marks[plan[slot]] = fresh;
      }
    }
  }
}
