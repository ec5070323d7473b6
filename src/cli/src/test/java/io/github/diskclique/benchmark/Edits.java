package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Point;
import io.github.diskclique.benchmark.Release.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded edits. To add a point under an id that is taken is to move it. */
record Edits(List<String> removed, List<Point> added) {
  /** Removes, adds and moves in turn. Each is at a random point, so most are where it is dense. */
  static Edits of(Workload workload, int count) {
    SplittableRandom random = new SplittableRandom(13);
    int[] points =
        random.ints(0, workload.data.size()).distinct().limit(Options.count(count)).toArray();
    Edits edits = new Edits(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < points.length; i++) {
      String id = workload.data.ids().apply(points[i]);
      double east = random.nextDouble(-workload.distance, workload.distance);
      double north = random.nextDouble(-workload.distance, workload.distance);
      switch (i % 3) {
        case 0 -> edits.removed.add(id);
        case 1 -> edits.added.add(workload.near(points[i], "beside " + id, east, north));
        default -> edits.added.add(workload.near(points[i], id, east, north));
      }
    }
    return edits;
  }

  Source applyTo(Source source) {
    return source.edited(removed, added);
  }
}
