package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.Workers;
import java.util.Arrays;
import org.locationtech.jts.math.Vector3D;

/** Weighs each pair that intersects by 1 − distance / (r₁ + r₂). */
final class Overlaps {
  /** The weight of a pair at one position. Whole numbers keep the sums of a search exact. */
  static final int WHOLE = 1 << 28;

  /** Up to this many metres, a chord is its geodesic to 9 digits, and far cheaper. */
  private static final double SHORT_CHORD = 1000;

  private final Disks disks;
  private final SiteGraph graph;
  private final Vector3D[] centres;

  private Overlaps(Disks disks, SiteGraph graph) {
    this.disks = disks;
    this.graph = graph;
    this.centres = new Vector3D[graph.size()];
    Arrays.setAll(centres, vertex -> graph.centre(vertex, disks.space()));
  }

  /** Returns a weight for each vertex of each row of the region. */
  static int[][] of(Disks disks, SiteGraph graph, int threads, Deadline deadline) {
    Overlaps overlaps = new Overlaps(disks, graph);
    int[][] rows = new int[graph.inside().length][];
    Workers.run(
        threads,
        rows.length,
        vertex -> {
          deadline.check();
          return Arrays.stream(graph.neighbours(vertex))
              .map(other -> overlaps.weight(vertex, other))
              .toArray();
        },
        (vertex, row) -> rows[vertex] = row);
    return rows;
  }

  /** Disks that only touch weigh the least above 0, since they still conflict. */
  private int weight(int one, int other) {
    double distance = centres[one].subtract(centres[other]).length();
    if (distance > SHORT_CHORD && disks.space().isGeographic()) {
      distance = MeetingPairs.distance(disks, graph.site(one), graph.site(other));
    }
    double reach =
        disks.radius(graph.site(one).radius()) + disks.radius(graph.site(other).radius());
    return distance == 0 ? WHOLE : (int) Math.max(1, Math.rint(WHOLE * (1 - distance / reach)));
  }
}
