package io.github.diskclique.internal.solve;

import static java.lang.Double.doubleToRawLongBits;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.Drawing;
import io.github.diskclique.internal.search.Span;
import java.util.Arrays;
import org.locationtech.jts.math.Vector3D;

/**
 * The intersection graph of the sites around one cell, turned into that place's frame and numbered
 * upward. Not thread-safe.
 */
final class Neighbourhood extends Graph implements Drawing {
  private final Balls balls;
  private final Deadline deadline;
  private final int[] sites;
  private final int[] classes;
  private final double[] along;
  private final double[] rights;
  private final double[] ups;
  private final double[] outs;
  private final double[] outer;

  /** No site's inner radius is further than half of this below its outer. */
  private final double doubt;

  private final double largestRadius;

  static Neighbourhood of(Balls balls, int[] sites, Deadline deadline) {
    Frame frame = balls.frameAt(sites[0]);
    double[] ups = project(balls, sites, frame.up());
    int[] upward = CoordinateSort.order(ups, ups, sites.length);
    Arrays.setAll(upward, i -> sites[upward[i]]);
    return new Neighbourhood(balls, upward, frame, deadline);
  }

  private Neighbourhood(Balls balls, int[] sites, Frame frame, Deadline deadline) {
    super(weightsOf(balls, sites));
    this.balls = balls;
    this.deadline = deadline;
    this.sites = sites;
    this.rights = project(balls, sites, frame.right());
    this.ups = project(balls, sites, frame.up());
    this.outs = project(balls, sites, frame.out());
    this.classes = new int[sites.length];
    this.along = new double[sites.length];
    this.outer = new double[sites.length];
    double widestBand = 0;
    double largest = 0;
    for (int vertex = 0; vertex < sites.length; vertex++) {
      int site = sites[vertex];
      classes[vertex] = balls.classOf[site];
      along[vertex] = project(balls, site, balls.along(site, frame));
      outer[vertex] = balls.outer[site];
      widestBand = Math.max(widestBand, balls.outer[site] - balls.inner[site]);
      largest = Math.max(largest, outer[vertex]);
    }
    this.doubt = 2 * widestBand;
    this.largestRadius = largest;
  }

  /** Returns the sites of the vertices. */
  int[] sites(long[] vertices) {
    int[] found = Bits.toArray(vertices);
    Arrays.setAll(found, i -> sites[found[i]]);
    return found;
  }

  /** Returns the vertex of each of some sites, which must ascend. */
  int[] verticesOf(int[] sortedSites) {
    int[] vertices = new int[sortedSites.length];
    for (int vertex = 0; vertex < sites.length; vertex++) {
      int place = Arrays.binarySearch(sortedSites, sites[vertex]);
      if (place >= 0) {
        vertices[place] = vertex;
      }
    }
    return vertices;
  }

  /** Returns the vertices of this rank or later. */
  long[] fromRank(int rank) {
    long[] later = Bits.none(size());
    for (int vertex = 0; vertex < sites.length; vertex++) {
      later[vertex >>> 6] |= (sites[vertex] >= rank ? 1L : 0) << vertex;
    }
    return later;
  }

  @Override
  public Graph graph() {
    return this;
  }

  @Override
  public double x(int vertex) {
    return along[vertex];
  }

  @Override
  public double y(int vertex) {
    return ups[vertex];
  }

  @Override
  public double xScale() {
    return 1;
  }

  @Override
  public int rank(int vertex) {
    return sites[vertex];
  }

  @Override
  public int classOf(int vertex) {
    return classes[vertex];
  }

  @Override
  public void keepNear(int[] group, long[] vertices) {
    Span right = Span.of(vertex -> rights[vertex], group);
    Span up = Span.of(vertex -> ups[vertex], group);
    Span out = Span.of(vertex -> outs[vertex], group);
    double radius = Span.of(vertex -> outer[vertex], group).max();
    for (int word = 0; word < vertices.length; word++) {
      long far = 0;
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        double dx = right.gapTo(rights[vertex]);
        double dy = up.gapTo(ups[vertex]);
        double dz = out.gapTo(outs[vertex]);
        double reach = radius + outer[vertex];
        far |= doubleToRawLongBits(reach * reach - (dx * dx + dy * dy + dz * dz)) >>> 63 << vertex;
      }
      vertices[word] &= ~far;
    }
  }

  @Override
  protected long[] computeRow(int vertex) {
    // In a huge neighbourhood, the rows of a single bound can take longer than the time-out.
    deadline.check();
    long[] row = Bits.none(size());
    double reach = outer[vertex] + largestRadius;
    for (int word = 0; word < row.length; word++) {
      int from = word << 6;
      int to = Math.min(from + 64, sites.length);
      if (ups[from] - ups[vertex] <= reach && ups[vertex] - ups[to - 1] <= reach) {
        row[word] = neighboursAmong(vertex, from, to);
      }
    }
    return row;
  }

  /** Tests the vertices of one word, by sign bits since branches would be mispredicted. */
  private long neighboursAmong(int vertex, int from, int to) {
    double right = rights[vertex];
    double up = ups[vertex];
    double out = outs[vertex];
    double radius = outer[vertex];
    long far = 0;
    long near = 0;
    for (int other = from; other < to; other++) {
      double dx = rights[other] - right;
      double dy = ups[other] - up;
      double dz = outs[other] - out;
      double reach = radius + outer[other];
      double room = reach * reach - (dx * dx + dy * dy + dz * dz);
      far |= doubleToRawLongBits(room) >>> 63 << other;
      // With this much room, the distance is below reach - doubt, so the inner balls overlap.
      near |= doubleToRawLongBits(2 * doubt * reach - room) >>> 63 << other;
    }
    int word = from >>> 6;
    for (long unsure = Bits.below(to, word) & ~near & ~far; unsure != 0; unsure &= unsure - 1) {
      int other = Bits.lowest(word, unsure);
      if (other == vertex || balls.meet(sites[vertex], sites[other])) {
        near |= 1L << other;
      }
    }
    return near;
  }

  private static long[] weightsOf(Balls balls, int[] sites) {
    long[] weights = new long[sites.length];
    Arrays.setAll(weights, i -> balls.weight[sites[i]]);
    return weights;
  }

  private static double[] project(Balls balls, int[] sites, Vector3D axis) {
    double[] values = new double[sites.length];
    for (int i = 0; i < sites.length; i++) {
      values[i] = project(balls, sites[i], axis);
    }
    return values;
  }

  private static double project(Balls balls, int site, Vector3D axis) {
    return balls.x[site] * axis.getX() + balls.y[site] * axis.getY() + balls.z[site] * axis.getZ();
  }
}
