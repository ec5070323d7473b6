package io.github.diskclique.internal.channels;

/** Gives each point the lowest of its channels that brings no conflict. */
final class FirstFit {
  private FirstFit() {}

  /** Fills the empty slots of some vertices in turn, and returns whether all had such a channel. */
  static boolean fill(Network network, int[] vertices, int[] plan) {
    SiteGraph graph = network.graph;
    Tally tally = Tally.ofConflicts(network);
    int[] offered = network.offered;
    for (int vertex : vertices) {
      network.deadline.check();
      // One large stack makes for many channels, which the other vertices need not look at.
      int highest =
          network.isPlain()
              ? offered[Math.min(offered.length, graph.load(vertex)) - 1]
              : network.spectrum.size();
      tally.around(vertex, plan, null, highest);
      int[] choices = offered;
      int next = 0;
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (plan[slot] == 0) {
          // What one point of a stack passed over is of no use to the next, if they are alike.
          next = network.choices(slot) == choices ? next : 0;
          choices = network.choices(slot);
          while (tally.cost(choices[next]) > 0) {
            if (++next == choices.length) {
              return false;
            }
          }
          plan[slot] = choices[next];
          tally.add(plan[slot], 1);
        }
      }
    }
    return true;
  }
}
