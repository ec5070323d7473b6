package io.github.diskclique.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

class ComplementFlowTest {
  private static final int SOURCE = -1;
  private static final int SINK = -2;

  @Property(tries = 150, seed = "6", shrinking = ShrinkingMode.OFF)
  void theRepairedFlowEqualsAFreshOneAfterEveryUpdate(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = randomGraph(random);
    List<Integer> waiting = new ArrayList<>();
    List<Integer> uppers = new ArrayList<>();
    List<Integer> lowers = new ArrayList<>();
    long[] lower = Bits.none(graph.size());
    for (int vertex = 0; vertex < graph.size(); vertex += 1 + random.nextInt(5)) {
      (random.nextBoolean() ? waiting : lowers).add(vertex);
    }
    lowers.forEach(vertex -> Bits.add(lower, vertex));
    Collections.shuffle(waiting, random);
    Collections.shuffle(lowers, random);

    ComplementFlow flow = new ComplementFlow(graph);
    flow.start(lower);
    for (int upper : waiting) {
      flow.addUpper(upper);
      uppers.add(upper);
      assertThat(flow.value()).isEqualTo(afresh(graph, uppers, lowers));
      checkIndependentSet(graph, flow, uppers, lowers);
    }
    ComplementFlow copy = new ComplementFlow(graph);
    copy.copyFrom(flow);
    while (!lowers.isEmpty()) {
      copy.removeLower(lowers.remove(0));
      assertThat(copy.value()).isEqualTo(afresh(graph, uppers, lowers));
    }
  }

  @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
  void aRefilledFlowEqualsAFreshOneWhateverCameBefore(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = randomGraph(random);
    ComplementFlow flow = new ComplementFlow(graph);
    for (int round = 0; round < 6; round++) {
      long[] upper = Bits.none(graph.size());
      long[] lower = Bits.none(graph.size());
      for (int vertex = 0; vertex < graph.size(); vertex += 1 + random.nextInt(4)) {
        Bits.add(random.nextBoolean() ? upper : lower, vertex);
      }
      flow.refill(upper, lower, Long.MAX_VALUE);
      assertThat(flow.value()).isEqualTo(afresh(graph, listOf(upper), listOf(lower)));
    }
  }

  private static List<Integer> listOf(long[] vertices) {
    return Arrays.stream(Bits.toArray(vertices)).boxed().toList();
  }

  private static void checkIndependentSet(
      Graph graph, ComplementFlow flow, List<Integer> uppers, List<Integer> lowers) {
    long[] set = flow.independentSet();
    long total = 0;
    for (int upper : uppers) {
      total += graph.weight(upper);
      assertThat(lowers)
          .noneMatch(
              l -> Bits.has(set, upper) && Bits.has(set, l) && !Bits.has(graph.row(upper), l));
    }
    total += lowers.stream().mapToLong(graph::weight).sum();
    assertThat(graph.weight(set)).isEqualTo(total - flow.value());
  }

  private static long afresh(Graph graph, List<Integer> uppers, List<Integer> lowers) {
    var network =
        new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Graphs.addAllVertices(network, List.of(SOURCE, SINK));
    lowers.forEach(l -> Graphs.addEdgeWithVertices(network, l, SINK, (double) graph.weight(l)));
    for (int upper : uppers) {
      Graphs.addEdgeWithVertices(network, SOURCE, upper, (double) graph.weight(upper));
      lowers.stream()
          .filter(l -> !Bits.has(graph.row(upper), l))
          .forEach(l -> Graphs.addEdge(network, upper, l, 1e6));
    }
    return Math.round(new EdmondsKarpMFImpl<>(network).getMaximumFlowValue(SOURCE, SINK));
  }

  private static Graph randomGraph(Random random) {
    int size = 1 + random.nextInt(150);
    double conflictShare = Math.pow(random.nextDouble(), 2) / 2;
    long[][] rows = new long[size][];
    for (int vertex = 0; vertex < size; vertex++) {
      rows[vertex] = Bits.all(size);
      for (int other = 0; other < vertex; other++) {
        if (random.nextDouble() < conflictShare) {
          Bits.remove(rows[vertex], other);
          Bits.remove(rows[other], vertex);
        }
      }
    }
    return new Graph(random.longs(size, 1, random.nextBoolean() ? 2 : 9).toArray(), Deadline.NONE) {
      @Override
      protected long[] computeRow(int vertex) {
        return rows[vertex];
      }
    };
  }
}
