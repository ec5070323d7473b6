package io.github.diskclique.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.work.Deadline;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The crown holds in any graph, so it is checked on random ones, by trying every subset. */
class BranchAndBoundTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void solvesAnyGraphAboveAnyFloor(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = randomGraph(random);
    long[] all = Bits.all(graph.size());
    long best = bestClique(graph, all[0]);
    BranchAndBound search = new BranchAndBound(graph, Deadline.NONE);
    for (long floor : new long[] {best, -1, best - 1, best / 2}) {
      for (boolean crownFirst : new boolean[] {false, true}) {
        Incumbent found = new Incumbent(floor, Long.MAX_VALUE);
        long[] open = all.clone();
        long[] taken = Bits.none(graph.size());
        if (!crownFirst || search.reduce(open, taken, found)) {
          search.improve(open, taken, found);
        }
        assertThat(found.weight()).isEqualTo(best);
        assertThat(found.vertices() != null).isEqualTo(floor < best);
        if (floor < best) {
          assertThat(graph.weight(found.vertices())).isEqualTo(best);
          assertThat(graph.memberWithAMiss(found.vertices())).isNegative();
        }
      }
    }
  }

  @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
  void whatItSettlesHoldsWhicheverVerticesArePresent(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = randomGraph(random);
    long all = Bits.all(graph.size())[0];
    long sure = all & random.longs(2).reduce(0, (a, b) -> a | b);
    long[] active = {all};
    long settled = new BranchAndBound(graph, Deadline.NONE).settle(active, new long[] {sure});
    for (int round = 0; round < 8; round++) {
      long present = sure | (all & random.nextLong());
      assertThat(settled + bestClique(graph, present & active[0]))
          .isEqualTo(bestClique(graph, present));
    }
  }

  private static long bestClique(Graph graph, long vertices) {
    if (vertices == 0) {
      return 0;
    }
    int vertex = Long.numberOfTrailingZeros(vertices);
    long rest = vertices & (vertices - 1);
    return Math.max(
        bestClique(graph, rest),
        graph.weight(vertex) + bestClique(graph, rest & graph.row(vertex)[0]));
  }

  private static Graph randomGraph(Random random) {
    long[] rows = new long[1 + random.nextInt(14)];
    double meeting = random.nextDouble(0.4, 1);
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b <= a; b++) {
        if (a == b || random.nextDouble() < meeting) {
          rows[a] |= 1L << b;
          rows[b] |= 1L << a;
        }
      }
    }
    return new Graph(
        random.longs(rows.length, 1, random.nextBoolean() ? 2 : 9).toArray(), Deadline.NONE) {
      @Override
      protected long[] computeRow(int vertex) {
        return new long[] {rows[vertex]};
      }
    };
  }
}
