package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import org.locationtech.jts.math.Vector3D;

/**
 * The intersection graph of disks that all come near one position. A disk's <em>slack</em> is how
 * far it falls short of that position, and two conflict only if their slacks sum above 0. Vertices
 * descend by slack, so a row need only test its start. Not thread-safe.
 */
public final class HubGraph extends Graph {
  private final Disks disks;
  private final Sites sites;

  /** Each vertex's index in the list of sites. */
  private final int[] listed;

  /** Each vertex's slack, negated so as to ascend. */
  private final double[] depths;

  private final FloatBalls balls;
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
    double[] depths = new double[count];
    Arrays.setAll(depths, i -> -balls.slack(i, hub));
    int[] order = CoordinateSort.order(depths, depths, count);
    int[] listed = new int[count];
    long[] weights = new long[count];
    for (int vertex = 0; vertex < count; vertex++) {
      listed[vertex] = indexes[order[vertex]];
      weights[vertex] = sites.weight(listed[vertex]);
    }
    FloatBalls sorted = new FloatBalls(balls.inOrder(order), hub);
    return new HubGraph(
        disks, sites, listed, Balls.picked(depths, order), sorted, weights, deadline);
  }

  private HubGraph(
      Disks disks,
      Sites sites,
      int[] listed,
      double[] depths,
      FloatBalls balls,
      long[] weights,
      Deadline deadline) {
    super(weights, deadline);
    this.disks = disks;
    this.sites = sites;
    this.listed = listed;
    this.depths = depths;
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
    int end = countShallowerThan(-depths[vertex]);
    if (end == 0) {
      return everyVertex();
    }
    long[] row = everyVertex().clone();
    Arrays.fill(row, 0, end >>> 6, 0);
    row[(end - 1) >>> 6] &= ~Bits.below(end, (end - 1) >>> 6);
    balls.fillRow(vertex, 0, end, row, arbiter);
    return row;
  }

  private int countShallowerThan(double depth) {
    int low = 0;
    for (int left = size(); left > 1; left -= left / 2) {
      low += depths[low + left / 2] < depth ? left / 2 : 0;
    }
    return depths[low] < depth ? low + 1 : low;
  }

  private boolean meet(int vertex, int other) {
    return disks.meet(sites.get(listed[vertex]), sites.get(listed[other]));
  }
}
