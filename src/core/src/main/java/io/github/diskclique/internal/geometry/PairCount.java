package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.math.Vector3D;

/**
 * Counts the pairs of sites that surely meet, far sooner than they could be listed. Only those
 * within rounding of touching are left out. A k-d tree parts the sites by position, radius and
 * time, so that most pairs are settled a whole node against another.
 */
public final class PairCount {
  private static final int RADIUS = 3;
  private static final int TIME = 4;
  private static final int LEAF = 24;

  /** Some consecutive sites, with their least and greatest value on each axis. */
  private record Node(int from, int to, double[] min, double[] max, List<Node> halves) {
    long size() {
      return (long) to - from;
    }

    /** Two nodes that are counted against each other are the same, or else disjoint. */
    boolean is(Node other) {
      return from == other.from;
    }
  }

  private final Axes axes;
  private final Deadline deadline;

  /** The three coordinates, the inner radii and the times. */
  private final double[][] values;

  /** The length that is worth a millisecond, in choosing an axis to split. */
  private final double timeScale;

  private PairCount(Disks disks, Sites sites, Deadline deadline) {
    this.axes = disks.axes();
    this.deadline = deadline;
    this.values = new double[TIME + 1][sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      Vector3D centre = Frame.inSpace(disks.space(), sites.x(i), sites.y(i), sites.z(i));
      values[0][i] = centre.getX();
      values[1][i] = centre.getY();
      values[2][i] = centre.getZ();
      values[RADIUS][i] = sites.radius(i);
      values[TIME][i] = sites.time(i);
    }
    values[RADIUS] = new Balls(disks, values[0], values[1], values[2], values[RADIUS]).inner;
    double reach = 2 * Arrays.stream(values[RADIUS]).average().orElse(0);
    this.timeScale = axes.haveSpan() ? reach / (axes.within() + 1) : 0;
  }

  /** Returns the count, or once that passes a limit, some number past the limit. */
  public static long upTo(long limit, Disks disks, Sites sites, Deadline deadline) {
    PairCount counter = new PairCount(disks, sites, deadline);
    Node root = counter.node(0, sites.size());
    return counter.count(root, root, limit);
  }

  private Node node(int from, int to) {
    double[] min = new double[values.length];
    double[] max = new double[values.length];
    int widest = 0;
    for (int axis = 0; axis < values.length; axis++) {
      min[axis] = Double.POSITIVE_INFINITY;
      max[axis] = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        min[axis] = Math.min(min[axis], values[axis][i]);
        max[axis] = Math.max(max[axis], values[axis][i]);
      }
      double width = (max[axis] - min[axis]) * (axis == TIME ? timeScale : 1);
      widest = width > max[widest] - min[widest] ? axis : widest;
    }
    int middle =
        to - from <= LEAF ? to : partition(from, to, widest, (min[widest] + max[widest]) / 2);
    boolean isLeaf = middle == from || middle == to;
    return new Node(
        from, to, min, max, isLeaf ? List.of() : List.of(node(from, middle), node(middle, to)));
  }

  private int partition(int from, int to, int axis, double pivot) {
    deadline.check();
    int middle = from;
    for (int i = from; i < to; i++) {
      if (values[axis][i] < pivot) {
        for (double[] column : values) {
          double moved = column[i];
          column[i] = column[middle];
          column[middle] = moved;
        }
        middle++;
      }
    }
    return middle;
  }

  private long count(Node a, Node b, long limit) {
    double nearest = 0;
    double farthest = 0;
    for (int axis = 0; axis < RADIUS; axis++) {
      nearest += gap(a, b, axis) * gap(a, b, axis);
      farthest += reach(a, b, axis) * reach(a, b, axis);
    }
    if (limit < 0 || meet(nearest, a.max[RADIUS] + b.max[RADIUS], gap(a, b, TIME)) == 0) {
      return 0;
    }
    if (meet(farthest, a.min[RADIUS] + b.min[RADIUS], reach(a, b, TIME)) == 1) {
      return a.is(b) ? a.size() * (a.size() - 1) / 2 : a.size() * b.size();
    }
    if (a.halves.isEmpty() && b.halves.isEmpty()) {
      return countEach(a, b);
    }
    if (a.halves.isEmpty() || (a.size() < b.size() && !b.halves.isEmpty())) {
      return count(b, a, limit);
    }
    Node low = a.halves.get(0);
    Node high = a.halves.get(1);
    long count = a.is(b) ? count(low, high, limit) : 0;
    count += count(low, a.is(b) ? low : b, limit - count);
    return count + count(high, a.is(b) ? high : b, limit - count);
  }

  private long countEach(Node a, Node b) {
    deadline.check();
    double[] xs = values[0];
    double[] ys = values[1];
    double[] zs = values[2];
    double[] radii = values[RADIUS];
    double[] times = values[TIME];
    long count = 0;
    for (int i = a.from; i < a.to; i++) {
      for (int j = a.is(b) ? i + 1 : b.from; j < b.to; j++) {
        double dx = xs[i] - xs[j];
        double dy = ys[i] - ys[j];
        double dz = zs[i] - zs[j];
        count += meet(dx * dx + dy * dy + dz * dz, radii[i] + radii[j], times[i] - times[j]);
      }
    }
    return count;
  }

  /** Returns 1 or 0, since a branch on the distance could not be predicted. */
  private long meet(double squared, double radii, double interval) {
    return axes.areNear(0, interval) ? Bits.isNegative(squared - radii * Math.abs(radii)) : 0;
  }

  private static double gap(Node a, Node b, int axis) {
    return Math.max(0, Math.max(a.min[axis] - b.max[axis], b.min[axis] - a.max[axis]));
  }

  private static double reach(Node a, Node b, int axis) {
    return Math.max(a.max[axis] - b.min[axis], b.max[axis] - a.min[axis]);
  }
}
