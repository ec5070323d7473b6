package io.github.diskclique.internal.channels;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Lowers a component's conflicts by simulated annealing. In each sweep, every free point draws its
 * channel afresh, and each conflict that a channel would bring makes it less likely by a factor
 * that falls to 0. One tally of the neighbours serves a whole stack. Not thread-safe.
 */
final class Annealing {
  private static final long SEED = 1;

  // Temperatures, in conflicts. Crowded points settle at a higher one, as their choices differ
  // more.
  private static final double HOT = 0.25;
  private static final double HOT_PER_RIVAL = 0.2;
  private static final double COLD = 0.1;

  /** A first assignment is blind to the points that come later, so even no effort mends it. */
  private static final int LEAST_SWEEPS = 2;

  /** A channel that brings this many more conflicts than the best is never drawn. */
  private static final int MAX_EXCESS = 32;

  private final SiteGraph graph;
  private final int[] pins;
  private final Allowance allowance;
  private final int[] counts;
  private final double[] odds = new double[MAX_EXCESS + 1];
  private final SplittableRandom random = new SplittableRandom(SEED);

  Annealing(SiteGraph graph, int[] pins, int channels, Allowance allowance) {
    this.graph = graph;
    this.pins = pins;
    this.allowance = allowance;
    this.counts = new int[channels + 1];
  }

  /**
   * Gives each free point in turn a channel with the fewest conflicts, whether or not it had one,
   * and returns the change in their number.
   */
  long settle(int[] component, int[] plan) {
    return sweep(component, plan, 0);
  }

  /**
   * Anneals a component, copies its best state to {@code best}, and returns that state's conflicts.
   *
   * @param conflicts those of the component in both plans, which must agree on it
   * @param atLeast where to stop
   */
  long improve(int[] component, int[] plan, int[] best, long conflicts, long atLeast, long work) {
    long pass = Allowance.pass(graph, component);
    long points = Arrays.stream(component).mapToLong(graph::stack).sum();
    long sweeps = LEAST_SWEEPS + work / (pass + points * counts.length);
    double rivals = Arrays.stream(component).map(graph::load).average().orElse(0) / counts.length;
    double hot = HOT + HOT_PER_RIVAL * rivals;
    long fewest = conflicts;
    long now = conflicts;
    for (long left = sweeps; left > 0 && fewest > atLeast; left--) {
      // The last few sweeps only go downhill.
      double temperature = COLD + (hot - COLD) * (double) left / (double) sweeps;
      now +=
          sweep(
              component,
              plan,
              left <= LEAST_SWEEPS + sweeps / 32 ? 0 : StrictMath.exp(-1 / temperature));
      if (now < fewest) {
        fewest = now;
        graph.copy(component, plan, best);
      }
    }
    return fewest;
  }

  private long sweep(int[] component, int[] plan, double factor) {
    odds[0] = 1;
    for (int excess = 1; excess < MAX_EXCESS; excess++) {
      odds[excess] = odds[excess - 1] * factor;
    }
    long change = 0;
    for (int vertex : component) {
      allowance.spend(Allowance.OVERHEAD + graph.tally(vertex, plan, counts));
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (pins[slot] == 0) {
          allowance.spend(counts.length);
          change -= plan[slot] == 0 ? 0 : --counts[plan[slot]];
          plan[slot] = draw();
          change += counts[plan[slot]]++;
        }
      }
    }
    return change;
  }

  private int draw() {
    int least = Integer.MAX_VALUE;
    for (int channel = 1; channel < counts.length; channel++) {
      least = Math.min(least, counts[channel]);
    }
    double total = 0;
    for (int channel = 1; channel < counts.length; channel++) {
      total += odds[Math.min(MAX_EXCESS, counts[channel] - least)];
    }
    double drawn = random.nextDouble() * total;
    int channel = 0;
    // The same sum in the same order reaches the total, which is above what was drawn.
    for (double sum = 0; sum <= drawn; ) {
      sum += odds[Math.min(MAX_EXCESS, counts[++channel] - least)];
    }
    return channel;
  }
}
