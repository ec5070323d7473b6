package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.ComplementFlow;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Finds the weight of the best clique that holds each of some neighbouring vertices. Used once.
 *
 * <p>Let q be a neighbour of p that is already solved. A clique that holds p either meets all of q,
 * and so is no heavier than q's best, or has a vertex of the <em>crescent</em>: those that meet p
 * but not q. A crescent is thin, and its vertices are nearly a whole distance from p. So the lens
 * that one shares with p is nearly two cliques, and one flow settles it. Light vertices go first,
 * so that q's best is seldom in the way.
 */
public final class CrescentSearch {
  /** With fewer neighbours, a plain search is as fast. */
  private static final int MIN_NEIGHBOURS = 16;

  /** A crescent that has more than one neighbour in this many is not thin. */
  private static final int THINNESS = 4;

  /** The widest arc that is bounded at once, in quarter turns. */
  private static final double MAX_ARC = 0.3;

  private static final int MAX_BRANCHING = 5;
  private static final int NONE = -1;

  private final Patch patch;
  private final LocalSearch search;
  private final boolean equalDisks;
  private final Deadline deadline;
  private final ComplementFlow flow;
  private final double[] bearings;
  private final long[] lens;
  private final long[] upper;
  private final long[] lower;

  /** For a solved vertex its answer, and for the others the weight of a clique that holds it. */
  private final long[] weights;

  private CrescentSearch(Patch patch, LocalSearch.Kind kind, Deadline deadline) {
    this.patch = patch;
    this.search = kind.on(patch, deadline);
    this.equalDisks = patch.classes().size() == 1;
    this.deadline = deadline;
    this.flow = new ComplementFlow(patch);
    this.bearings = new double[patch.size()];
    this.lens = Bits.none(patch.size());
    this.upper = Bits.none(patch.size());
    this.lower = Bits.none(patch.size());
    this.weights = new long[patch.size()];
  }

  /** Returns the answers by vertex. The patch must have all the neighbours of those wanted. */
  public static long[] weights(
      Patch patch, int[] wanted, LocalSearch.Kind kind, Deadline deadline) {
    return new CrescentSearch(patch, kind, deadline).solve(wanted.clone());
  }

  private long[] solve(int[] order) {
    double[] crowding = new double[patch.size()];
    for (int vertex : order) {
      crowding[vertex] = (double) patch.weight(patch.row(vertex));
    }
    CoordinateSort.sort(order, 0, order.length, crowding, crowding);
    for (int solved = 0; solved < order.length; solved++) {
      int vertex = order[solved];
      Incumbent best = new Incumbent(weights[vertex], Long.MAX_VALUE);
      long[] open = patch.row(vertex).clone();
      int guide = guideFor(vertex, order, solved);
      if (guide != NONE) {
        searchCrescent(vertex, patch.row(guide), open, best);
      }
      if (guide == NONE || best.weight() < weights[guide]) {
        long ceiling = guide == NONE ? Long.MAX_VALUE : weights[guide];
        searchAmong(vertex, open, best, ceiling);
      }
      weights[vertex] = best.weight();
      long[] clique = best.vertices();
      for (int later = solved + 1; clique != null && later < order.length; later++) {
        raise(order[later], clique);
      }
    }
    return weights;
  }

  /** Returns the solved neighbour that is least in the way, and of those, leaves the least over. */
  private int guideFor(int vertex, int[] order, int solved) {
    long[] row = patch.row(vertex);
    int neighbours = Bits.count(row);
    int guide = NONE;
    long leastExcess = Long.MAX_VALUE;
    int leastCrescent = 0;
    for (int i = 0; i < solved && equalDisks && neighbours >= MIN_NEIGHBOURS; i++) {
      long excess = Math.max(0, weights[order[i]] - weights[vertex]);
      if (excess <= leastExcess && Bits.has(row, order[i])) {
        int crescent = neighbours - Bits.count(Bits.and(row, patch.row(order[i]), lens));
        if (crescent * THINNESS <= neighbours
            && (excess < leastExcess || crescent < leastCrescent)) {
          guide = order[i];
          leastExcess = excess;
          leastCrescent = crescent;
        }
      }
    }
    return guide;
  }

  /** Searches the cliques that have a vertex outside a row, and removes those vertices. */
  private void searchCrescent(int vertex, long[] guideRow, long[] open, Incumbent best) {
    IntArrayList promising = new IntArrayList();
    for (int word = 0; word < open.length; word++) {
      for (long bits = open[word] & ~guideRow[word]; bits != 0; bits &= bits - 1) {
        int far = Bits.lowest(word, bits);
        if (best.mayLoseTo(patch.weight(Bits.and(open, patch.row(far), lens)))) {
          promising.add(far);
          // This grows with the angle round the vertex.
          double dx = (patch.x(far) - patch.x(vertex)) * patch.xScale();
          double dy = patch.y(far) - patch.y(vertex);
          bearings[far] =
              Math.copySign(1 - dx / (Math.abs(dx) + Math.abs(dy) + Double.MIN_NORMAL), dy);
        } else {
          Bits.remove(open, far);
        }
      }
    }
    CoordinateSort.sort(promising.elements(), 0, promising.size(), bearings, bearings);
    for (int from = 0, to = 0; from < promising.size(); from = to) {
      while (to < promising.size()
          && bearings[promising.getInt(to)] - bearings[promising.getInt(from)] < MAX_ARC) {
        to++;
      }
      searchArc(vertex, promising.subList(from, to), open, best);
    }
  }

  /**
   * Bounds the lenses of some neighbouring vertices of the crescent at once, and else halves them.
   */
  private void searchArc(int vertex, IntList arc, long[] open, Incumbent best) {
    Arrays.fill(lens, 0);
    for (int i = 0; i < arc.size(); i++) {
      Bits.addAll(lens, patch.row(arc.getInt(i)));
    }
    split(vertex, arc.getInt(arc.size() / 2), Bits.and(lens, open, lens));
    if (arc.size() == 1) {
      searchLens(vertex, upper, lower, MAX_BRANCHING, best);
    } else if (best.mayLoseTo(bound(upper, lower, best))) {
      searchArc(vertex, arc.subList(0, arc.size() / 2), open, best);
      searchArc(vertex, arc.subList(arc.size() / 2, arc.size()), open, best);
    }
    for (int i = 0; i < arc.size(); i++) {
      Bits.remove(open, arc.getInt(i));
    }
  }

  /**
   * Within a half, only the tips of a lens have misses, so a little branching mostly settles it.
   */
  private void searchLens(int vertex, long[] above, long[] beneath, int depth, Incumbent best) {
    long bound = bound(above, beneath, best);
    if (!best.mayLoseTo(bound)) {
      return;
    }
    long[] chosen = flow.independentSet();
    int doubtful = patch.memberWithAMiss(chosen);
    if (doubtful < 0) {
      best.improve(bound, chosen);
    } else if (depth == 0) {
      Bits.addAll(above, beneath);
      searchAmong(vertex, above, best, bound);
    } else {
      long[] row = patch.row(doubtful);
      searchLens(
          vertex,
          Bits.and(above, row, above.clone()),
          Bits.and(beneath, row, beneath.clone()),
          depth - 1,
          best);
      Bits.remove(above, doubtful);
      Bits.remove(beneath, doubtful);
      searchLens(vertex, above, beneath, depth - 1, best);
    }
  }

  private long bound(long[] above, long[] beneath, Incumbent best) {
    long total = patch.weight(above) + patch.weight(beneath);
    if (total <= best.weight()) {
      return total;
    }
    deadline.check();
    flow.refill(above, beneath, total - best.weight());
    return total - flow.value();
  }

  /** Divides a lens by the line through two vertices. It is only a hint, so doubles will do. */
  private void split(int a, int b, long[] vertices) {
    double dx = patch.x(b) - patch.x(a);
    double dy = patch.y(b) - patch.y(a);
    double side = dx < 0 ? -1 : 1;
    for (int word = 0; word < lens.length; word++) {
      long beneath = 0;
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        int q = Bits.lowest(word, bits);
        double cross = dx * (patch.y(q) - patch.y(a)) - dy * (patch.x(q) - patch.x(a));
        beneath |= Double.doubleToRawLongBits(side * cross) >>> 63 << q;
      }
      upper[word] = vertices[word] & ~beneath;
      lower[word] = beneath;
    }
  }

  /** The vertex meets all of these, so their best clique holds it, and begins no later. */
  private void searchAmong(int vertex, long[] vertices, Incumbent best, long ceiling) {
    long[] firsts = Bits.none(patch.size());
    for (int rank = 0; rank <= patch.rank(vertex); rank++) {
      Bits.add(firsts, patch.atRank(rank));
    }
    Incumbent found = new Incumbent(best.weight(), ceiling);
    search.improve(firsts, vertices, found);
    long[] clique = found.vertices();
    if (clique != null) {
      best.improve(found.weight(), clique);
    }
  }

  /** A vertex and the members that it meets are a clique too. */
  private void raise(int vertex, long[] clique) {
    Bits.add(Bits.and(clique, patch.row(vertex), lens), vertex);
    weights[vertex] = Math.max(weights[vertex], patch.weight(lens));
  }
}
