package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.Vector3D;

/**
 * Any disks or balls, as balls in space that are turned to lie flat at one place. So neither a pole
 * nor the antimeridian is special. On walls, x runs along each ball's own wall and y is the height.
 */
final class SpatialChart extends Chart {
  private final Balls balls;
  private final FloatBalls floats;
  private final Balls.Arbiter arbiter = this::meet;
  private final double[] edges;
  private final double leastInner;
  private final double greatestOuter;
  private final Span allRights;
  private final Span allOuts;

  /** Only for equal disks, where one distance settles most of a row. */
  private final @Nullable Strips strips;

  /** Centres in a frame, in the order of the list, and the anchor among them. */
  private record Centres(
      double[] along, double[] rights, double[] ups, double[] outs, Vector3D origin) {}

  /** Draws sites as they are seen from above the anchor. */
  static SpatialChart of(Disks disks, Sites sites, Site anchor) {
    Space space = disks.space();
    Frame flat = Frame.at(space, anchor.x(), anchor.y());
    Frame frame = disks.haveWalls() ? flat.upright() : flat;
    Vector3D origin = Frame.inSpace(space, anchor.x(), anchor.y(), anchor.z());
    double[] rights = new double[sites.size()];
    double[] ups = new double[sites.size()];
    double[] outs = new double[sites.size()];
    double[] along = disks.haveWalls() ? new double[sites.size()] : rights;
    for (int i = 0; i < sites.size(); i++) {
      Vector3D centre = Frame.inSpace(space, sites.x(i), sites.y(i), sites.z(i));
      rights[i] = centre.dot(frame.right());
      ups[i] = centre.dot(frame.up());
      outs[i] = centre.dot(frame.out());
      if (disks.haveWalls()) {
        Vector3D direction = disks.wallDirection(sites.wall(i));
        along[i] = centre.subtract(origin).dot(direction);
      }
    }
    Vector3D turned =
        new Vector3D(origin.dot(frame.right()), origin.dot(frame.up()), origin.dot(frame.out()));
    return new SpatialChart(disks, sites, new Centres(along, rights, ups, outs, turned));
  }

  private SpatialChart(Disks disks, Sites sites, Centres centres) {
    super(disks, sites, centres.along, centres.ups);
    double[] radii = new double[listed.length];
    this.edges = new double[listed.length];
    for (int vertex = 0; vertex < listed.length; vertex++) {
      radii[vertex] = sites.radius(listed[vertex]);
      edges[vertex] = xs[vertex] + radii[vertex];
    }
    this.balls = new Balls(disks, byVertex(centres.rights), ys, byVertex(centres.outs), radii);
    this.floats = new FloatBalls(balls, centres.origin);
    this.leastInner = Span.of(balls.inner).min();
    this.greatestOuter = Span.of(balls.outer).max();
    this.allRights = Span.of(balls.xs);
    this.allOuts = Span.of(balls.zs);
    this.strips = disks.arePlain() ? new Strips(xs, ys, gaugeFromAbove()) : null;
  }

  /** Seen from above, a squared distance loses at most the square of the patch's depth. */
  private Gauge gaugeFromAbove() {
    double near = 2 * Math.max(0, leastInner);
    double depth = allOuts.max() - allOuts.min();
    // Each term takes at most 4 roundings.
    double slack = 8 * AsTyped.EPSILON;
    return new Gauge(
        1,
        near * near * (1 - slack) - depth * depth * (1 + slack),
        4 * greatestOuter * greatestOuter * (1 + slack));
  }

  @Override
  double xScale() {
    return 1;
  }

  @Override
  double[] rankKeys() {
    return edges;
  }

  @Override
  boolean meetsAll(int vertex) {
    double dx = allRights.farthestFrom(balls.xs[vertex]);
    double dy = Math.max(ys[vertex] - ys[0], ys[ys.length - 1] - ys[vertex]);
    double dz = allOuts.farthestFrom(balls.zs[vertex]);
    return Math.sqrt(dx * dx + dy * dy + dz * dz) < balls.inner[vertex] + leastInner;
  }

  @Override
  void fillRow(int vertex, long[] row) {
    double reach = balls.outer[vertex] + greatestOuter;
    int first = 0;
    int last = row.length - 1;
    while (first < vertex >>> 6 && ys[vertex] - ys[(first << 6) + 63] > reach) {
      first++;
    }
    while (ys[last << 6] - ys[vertex] > reach) {
      last--;
    }
    if (strips == null) {
      floats.fillRow(vertex, first << 6, Math.min((last + 1) << 6, ys.length), row, arbiter);
      return;
    }
    for (int word = first; word <= last; word++) {
      long near = strips.near(word, xs[vertex], ys[vertex]);
      long unsure = strips.notFar(word, xs[vertex], ys[vertex]) & ~near;
      row[word] = near | balls.neighboursIn(vertex, word, unsure, arbiter);
    }
  }

  @Override
  void keepNear(int[] others, long[] vertices) {
    Span right = Span.of(balls.xs, others);
    Span up = Span.of(ys, others);
    Span out = Span.of(balls.zs, others);
    double radius = Span.of(balls.outer, others).max();
    for (int word = 0; word < vertices.length; word++) {
      long far = 0;
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        double dx = right.gapTo(balls.xs[vertex]);
        double dy = up.gapTo(ys[vertex]);
        double dz = out.gapTo(balls.zs[vertex]);
        double reach = radius + balls.outer[vertex];
        far |= Bits.isNegative(reach * reach - (dx * dx + dy * dy + dz * dz)) << vertex;
      }
      vertices[word] &= ~far;
    }
  }
}
