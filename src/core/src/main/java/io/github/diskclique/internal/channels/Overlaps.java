package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Ellipsoid;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.Workers;
import java.util.Arrays;

/** Weighs each pair that intersects by 1 − distance / (r₁ + r₂). */
final class Overlaps {
  /** The weight of a pair at one position. Whole numbers keep the sums of a search exact. */
  static final int WHOLE = 1 << 28;

  /** Up to this many metres, a chord is its geodesic to 9 digits, and far cheaper. */
  private static final double SHORT_CHORD = 1000;

  private final Disks disks;
  private final SiteGraph graph;
  private final double[][] centres;

  private Overlaps(Disks disks, SiteGraph graph) {
    this.disks = disks;
    this.graph = graph;
    this.centres = new double[graph.size()][];
    Arrays.setAll(centres, vertex -> inSpace(graph.site(vertex)));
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
    double[] a = centres[one];
    double[] b = centres[other];
    double dx = a[0] - b[0];
    double dy = a[1] - b[1];
    double dz = a[2] - b[2];
    double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (distance > SHORT_CHORD && disks.space().isGeographic()) {
      distance = MeetingPairs.distance(disks, graph.site(one), graph.site(other));
    }
    double reach =
        disks.radius(graph.site(one).radius()) + disks.radius(graph.site(other).radius());
    return distance == 0 ? WHOLE : (int) Math.max(1, Math.rint(WHOLE * (1 - distance / reach)));
  }

  private double[] inSpace(Site site) {
    return disks.space().isGeographic()
        ? Ellipsoid.cartesian(site.x(), site.y(), site.z())
        : new double[] {site.x(), site.y(), site.z()};
  }
}
