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

  /** For each vertex, the number of vertices at the start that have enough slack to conflict. */
  private final int[] ends;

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
    int[] ends = endsOf(Balls.picked(depths, order));
    return new HubGraph(disks, sites, listed, ends, sorted, weights, deadline);
  }

  /** Takes the slacks, negated so as to ascend. */
  private static int[] endsOf(double[] depths) {
    int[] ends = new int[depths.length];
    for (int vertex = 0, end = depths.length; vertex < depths.length; vertex++) {
      while (end > 0 && depths[end - 1] >= -depths[vertex]) {
        end--;
      }
      ends[vertex] = end;
    }
    return ends;
  }

  private HubGraph(
      Disks disks,
      Sites sites,
      int[] listed,
      int[] ends,
      FloatBalls balls,
      long[] weights,
      Deadline deadline) {
    super(weights, deadline);
    this.disks = disks;
    this.sites = sites;
    this.listed = listed;
    this.ends = ends;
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
    int end = ends[vertex];
    if (end == 0) {
      return everyVertex();
    }
    long[] row = everyVertex().clone();
    Arrays.fill(row, 0, end >>> 6, 0);
    row[(end - 1) >>> 6] &= ~Bits.below(end, (end - 1) >>> 6);
    balls.fillRow(vertex, 0, end, row, arbiter);
    return row;
  }

  private boolean meet(int vertex, int other) {
    return disks.meet(sites.get(listed[vertex]), sites.get(listed[other]));
  }
}
