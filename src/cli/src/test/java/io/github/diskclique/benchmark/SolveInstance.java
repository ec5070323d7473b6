package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Points;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.testing.DataSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Points for {@code solve}, dealt in turn to some radii and floors. Radii are evenly spaced from
 * 0.3 to 0.7 of the distance, and floors from 0 to half of it.
 */
record SolveInstance(String name, DataSet data, double distance, int radii, int floors) {
  SolveInstance(String name, DataSet data, double distance) {
    this(name, data, distance, 1, 1);
  }

  Points points() {
    return new Points(
        data.space().isGeographic(),
        point -> "",
        data.xs(),
        data.ys(),
        distance,
        IntStream.range(0, data.size()).mapToDouble(this::radius).toArray(),
        IntStream.range(0, floors == 1 ? 0 : data.size()).mapToDouble(this::height).toArray());
  }

  /** Returns each point's neighbours, found with no help from the solver. */
  int[][] graph() {
    HPRtree tree = new HPRtree();
    for (int i = 0; i < data.size(); i++) {
      tree.insert(new Envelope(data.xs()[i], data.xs()[i], data.ys()[i], data.ys()[i]), i);
    }
    Metric widest = Metric.of(data.space(), BigDecimal.valueOf(2 * radius(radii - 1)));
    int[][] graph = new int[data.size()][];
    for (int i = 0; i < data.size(); i++) {
      Box box = widest.reach(Box.at(data.xs()[i], data.ys()[i])).bounds();
      IntArrayList neighbours = new IntArrayList();
      for (Object item : tree.query(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()))) {
        int j = (Integer) item;
        if (j != i && meet(widest, i, j)) {
          neighbours.add(j);
        }
      }
      graph[i] = neighbours.toIntArray();
    }
    return graph;
  }

  private boolean meet(Metric widest, int i, int j) {
    double[] xs = data.xs();
    double[] ys = data.ys();
    if (radii == 1 && floors == 1) {
      return widest.meets(xs[i], ys[i], xs[j], ys[j]);
    }
    double dx = xs[i] - xs[j];
    double dy = ys[i] - ys[j];
    double dz = height(i) - height(j);
    return Math.sqrt(dx * dx + dy * dy + dz * dz) <= radius(i) + radius(j);
  }

  double radius(int point) {
    return distance * (radii == 1 ? 0.5 : 0.3 + 0.4 * (point % radii) / (radii - 1));
  }

  double height(int point) {
    return floors == 1 ? 0 : distance / 2 * ((point / radii) % floors) / (floors - 1);
  }
}
