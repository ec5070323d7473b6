package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.DegeneracyBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** What a Java user writes today, on coordinates that were projected to metres beforehand. */
final class JtsBaselines {
  private final Workload workload;
  private final double[] xs;
  private final double[] ys;
  private HPRtree tree;

  JtsBaselines(Workload workload) {
    this.workload = workload;
    this.xs = Arrays.stream(workload.data.xs()).map(x -> x * workload.xUnit).toArray();
    this.ys = Arrays.stream(workload.data.ys()).map(y -> y * workload.yUnit).toArray();
  }

  void buildTree() {
    tree = new HPRtree();
    for (int point = 0; point < xs.length; point++) {
      tree.insert(new Envelope(xs[point], xs[point], ys[point], ys[point]), point);
    }
    tree.build();
  }

  /** J: builds the tree, and merely counts the intersecting pairs. */
  long join() {
    buildTree();
    long[] pairs = {0};
    for (int point = 0; point < xs.length; point++) {
      int one = point;
      tree.query(around(one), other -> pairs[0] += meetsLater(one, (Integer) other) ? 1 : 0);
    }
    tree = null;
    return pairs[0];
  }

  /** Fetches a window and its intersecting pairs from the tree, and solves it with JGraphT. */
  long cliqueNumber(Window window) {
    List<Integer> inside = new ArrayList<>();
    tree.query(
        new Envelope(
            window.minX() * workload.xUnit,
            window.maxX() * workload.xUnit,
            window.minY() * workload.yUnit,
            window.maxY() * workload.yUnit),
        point -> inside.add((Integer) point));
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    inside.forEach(graph::addVertex);
    for (int one : inside) {
      tree.query(
          around(one),
          item -> {
            Integer other = (Integer) item;
            if (meetsLater(one, other) && graph.containsVertex(other)) {
              graph.addEdge(one, other);
            }
          });
    }
    long best = 0;
    for (Set<Integer> clique : new DegeneracyBronKerboschCliqueFinder<>(graph)) {
      best = Math.max(best, clique.size());
    }
    return best;
  }

  /** Builds the tree, and from it the whole graph. */
  Graph<Integer, DefaultEdge> graph() {
    buildTree();
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, xs.length).forEach(graph::addVertex);
    for (int one : graph.vertexSet()) {
      tree.query(
          around(one),
          other -> {
            if (meetsLater(one, (Integer) other)) {
              graph.addEdge(one, (Integer) other);
            }
          });
    }
    return graph;
  }

  private Envelope around(int point) {
    double d = workload.distance;
    return new Envelope(xs[point] - d, xs[point] + d, ys[point] - d, ys[point] + d);
  }

  private boolean meetsLater(int one, int other) {
    double dx = xs[one] - xs[other];
    double dy = ys[one] - ys[other];
    return other > one && dx * dx + dy * dy <= workload.distance * workload.distance;
  }
}
