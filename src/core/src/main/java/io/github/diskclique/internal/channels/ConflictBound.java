package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Conflicts that no plan avoids, other than those between two pins. Each free point conflicts with
 * the pins of its quietest channel, at least. And each of a set of disjoint cliques has at least
 * the conflicts of its most even split. No pair is counted twice, so these add up. Not thread-safe.
 */
final class ConflictBound {
  /** Up to this size, a clique that forces nothing leaves its other members to be tried again. */
  private static final int SMALL_CLIQUE = 16;

  private final SiteGraph graph;
  private final int[] pins;
  private final Deadline deadline;
  private final int[] counts;
  private final CliqueGrower grower;

  /** The free points of the current component's vertices, until a clique takes them. */
  private final int[] untaken;

  ConflictBound(SiteGraph graph, int[] pins, int channels, Deadline deadline) {
    this.graph = graph;
    this.pins = pins;
    this.deadline = deadline;
    this.counts = new int[channels + 1];
    this.untaken = new int[graph.size()];
    this.grower = new CliqueGrower(graph, untaken);
  }

  /**
   * Returns the bound of a component of the core.
   *
   * @param inLargest the vertices of a largest clique, which is taken first
   */
  long of(int[] component, IntPredicate inLargest) {
    long bound = 0;
    for (int vertex : component) {
      untaken[vertex] = graph.empty(vertex, pins);
      bound += (long) untaken[vertex] * tallyPins(vertex);
    }
    bound += take(Arrays.stream(component).filter(inLargest).toArray());
    for (int seed : component) {
      if (untaken[seed] > 0) {
        bound += take(grower.around(seed));
        untaken[seed] = 0;
      }
    }
    return bound;
  }

  private long take(int[] clique) {
    if (clique.length == 0) {
      return 0;
    }
    // What each channel costs every member in pins, beyond that member's quietest channel.
    int[] surcharges = new int[counts.length - 1];
    Arrays.fill(surcharges, Integer.MAX_VALUE);
    int points = 0;
    for (int vertex : clique) {
      int quietest = tallyPins(vertex);
      Arrays.setAll(surcharges, i -> Math.min(surcharges[i], counts[i + 1] - quietest));
      points += untaken[vertex];
    }
    long forced = cheapestSplit(points, surcharges);
    if (forced > 0 || clique.length > SMALL_CLIQUE) {
      Arrays.stream(clique).forEach(vertex -> untaken[vertex] = 0);
    }
    return forced;
  }

  /** Each further point on a channel costs one more, so the cheapest places fill first. */
  private static long cheapestSplit(int points, int[] surcharges) {
    Arrays.sort(surcharges);
    long total = 0;
    for (int cost = 0, open = 0, left = points; left > 0; cost++) {
      while (open < surcharges.length && surcharges[open] <= cost) {
        open++;
      }
      total += (long) cost * Math.min(open, left);
      left -= open;
    }
    return total;
  }

  /** Counts the pins that a vertex meets on each channel, and returns the least count. */
  private int tallyPins(int vertex) {
    deadline.check();
    graph.tally(vertex, pins, counts);
    int least = Integer.MAX_VALUE;
    for (int channel = 1; channel < counts.length; channel++) {
      least = Math.min(least, counts[channel]);
    }
    return least;
  }
}
