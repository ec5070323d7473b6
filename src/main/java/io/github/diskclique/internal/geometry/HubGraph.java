package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import org.locationtech.jts.math.Vector3D;

/**
 * The intersection graph of disks that all come near one position. A disk's <em>slack</em> is how
 * far it falls short of that position, and two conflict only if their slacks sum above 0. Vertices
 * ascend by slack, so a row need only test its end. Not thread-safe.
 */
public final class HubGraph extends Graph {
  private final Disks disks;
  private final Sites sites;

  /** Each vertex's index in the list of sites. */
  private final int[] listed;

  private final double[] slacks;
  private final Balls balls;
  private final Balls.Arbiter arbiter = this::meet;

  /** Returns the graph of the first {@code count} of some indexes into a list of sites. */
  public static HubGraph of(
      Disks disks, Sites sites, int[] indexes, int count, Box near, Deadline deadline) {
    Vector3D hub = Frame.inSpace(disks.space(), near.middleX(), near.middleY(), 0);
    double[] xs = new double[count];
    double[] ys = new double[count];
    double[] zs = new double[count];
    double[] radii = new double[count];
    for (int i = 0; i < count; i++) {
      Vector3D centre = Frame.inSpace(disks.space(), sites.x(indexes[i]), sites.y(indexes[i]), 0);
      xs[i] = centre.getX();
      ys[i] = centre.getY();
      zs[i] = centre.getZ();
      radii[i] = sites.radius(indexes[i]);
    }
    Balls balls = new Balls(disks, xs, ys, zs, radii);
    double[] slacks = new double[count];
    Arrays.setAll(slacks, i -> balls.slack(i, hub));
    int[] order = CoordinateSort.order(slacks, slacks, count);
    int[] listed = new int[count];
    long[] weights = new long[count];
    for (int vertex = 0; vertex < count; vertex++) {
      listed[vertex] = indexes[order[vertex]];
      weights[vertex] = sites.weight(listed[vertex]);
    }
    double[] sorted = Balls.picked(slacks, order);
    return new HubGraph(disks, sites, listed, sorted, balls.inOrder(order), weights, deadline);
  }

  private HubGraph(
      Disks disks,
      Sites sites,
      int[] listed,
      double[] slacks,
      Balls balls,
      long[] weights,
      Deadline deadline) {
    super(weights, deadline);
    this.disks = disks;
    this.sites = sites;
    this.listed = listed;
    this.slacks = slacks;
    this.balls = balls;
  }

  /** Returns the numbers of the vertices' sites. */
  public int[] siteNumbers(long[] vertices) {
    int[] numbers = Bits.toArray(vertices);
    Arrays.setAll(numbers, i -> sites.number(listed[numbers[i]]));
    return numbers;
  }

  @Override
  protected long[] computeRow(int vertex) {
    int first = firstSlackAbove(-slacks[vertex]);
    if (first == size()) {
      return everyVertex();
    }
    long[] row = Bits.none(size());
    for (int word = 0; word < row.length; word++) {
      int from = Math.max(first, word << 6);
      int to = Math.min(size(), (word + 1) << 6);
      row[word] = Bits.below(first, word);
      if (from < to) {
        row[word] |= balls.neighboursAmong(vertex, from, to, arbiter);
      }
    }
    return row;
  }

  private int firstSlackAbove(double limit) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (slacks[middle] > limit) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean meet(int vertex, int other) {
    return disks.meet(sites.get(listed[vertex]), sites.get(listed[other]));
  }
}
