package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;
import org.locationtech.jts.math.Vector3D;

/**
 * Any disks or balls, as balls in space that are turned to lie flat at one place. So neither a pole
 * nor the antimeridian is special. On walls, x runs along each ball's own wall and y is the height.
 *
 * <p>Each site has an inner and an outer radius that absorb all rounding: two sites whose inner
 * balls overlap in doubles surely meet, and two whose outer balls do not surely miss.
 */
final class SpatialChart extends Chart {
  private final double[] rights;
  private final double[] outs;
  private final double[] outer;
  private final double[] edges;

  /** No site's inner radius is further than half of this below its outer. */
  private final double doubt;

  private final Span allRights;
  private final Span allOuts;
  private final Span allRadii;

  /** Centres in a frame, in the order of the list, and how far rounding may have moved any. */
  private record Centres(
      double[] along, double[] rights, double[] ups, double[] outs, double error) {}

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
    double size = 0;
    for (int i = 0; i < sites.size(); i++) {
      Vector3D centre = Frame.inSpace(space, sites.x(i), sites.y(i), sites.z(i));
      rights[i] = centre.dot(frame.right());
      ups[i] = centre.dot(frame.up());
      outs[i] = centre.dot(frame.out());
      size = Math.max(size, Math.abs(rights[i]) + Math.abs(ups[i]) + Math.abs(outs[i]));
      if (disks.haveWalls()) {
        Vector3D direction = disks.wallDirection(sites.wall(i));
        along[i] = centre.subtract(origin).dot(direction);
      }
    }
    // Reading a centre moves it by epsilon of its size, and turning it into a frame that is itself
    // rounded by under 15 more. That is doubled.
    double floor = space.isGeographic() ? GeodesicMetric.SLACK_METRES : PlanarMetric.TINY;
    Centres centres = new Centres(along, rights, ups, outs, 32 * AsTyped.EPSILON * size + floor);
    return new SpatialChart(disks, sites, centres);
  }

  private SpatialChart(Disks disks, Sites sites, Centres centres) {
    super(disks, sites, centres.along, centres.ups);
    this.rights = byVertex(centres.rights);
    this.outs = byVertex(centres.outs);
    this.outer = new double[listed.length];
    this.edges = new double[listed.length];
    boolean curved = disks.space().isGeographic() && !disks.areBalls();
    double widestBand = 0;
    for (int vertex = 0; vertex < listed.length; vertex++) {
      double own = sites.radius(listed[vertex]);
      double radius = disks.radius(own);
      // Reading the radius and comparing squares cost under 8 epsilon of it, which is doubled.
      double slack = centres.error + 16 * AsTyped.EPSILON * radius;
      outer[vertex] = radius + slack;
      edges[vertex] = xs[vertex] + own;
      widestBand = Math.max(widestBand, 2 * slack + (curved ? radius - shortestChord(radius) : 0));
    }
    this.doubt = 2 * widestBand;
    this.allRights = Span.of(rights);
    this.allOuts = Span.of(outs);
    this.allRadii = Span.of(outer);
  }

  /**
   * By Schur's theorem, a geodesic longer than s has a chord longer than s − s³/24R², where R is
   * the least radius of curvature. As (r₁ + r₂)³ ≤ 4(r₁³ + r₂³), each site can bear its own share.
   */
  private static double shortestChord(double radius) {
    double curvature = Ellipsoid.LEAST_CURVATURE_RADIUS;
    double arc = Math.min(radius, Math.sqrt(2) * curvature);
    return arc - arc * arc * arc / (6 * curvature * curvature);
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
    double dx = allRights.farthestFrom(rights[vertex]);
    double dy = Math.max(ys[vertex] - ys[0], ys[ys.length - 1] - ys[vertex]);
    double dz = allOuts.farthestFrom(outs[vertex]);
    return Math.sqrt(dx * dx + dy * dy + dz * dz) < outer[vertex] + allRadii.min() - doubt;
  }

  @Override
  void fillRow(int vertex, long[] row) {
    double reach = outer[vertex] + allRadii.max();
    for (int word = 0; word < row.length; word++) {
      int from = word << 6;
      int to = Math.min(from + 64, ys.length);
      if (ys[from] - ys[vertex] <= reach && ys[vertex] - ys[to - 1] <= reach) {
        row[word] = neighboursAmong(vertex, from, to);
      }
    }
  }

  @Override
  void keepNear(int[] others, long[] vertices) {
    Span right = Span.of(rights, others);
    Span up = Span.of(ys, others);
    Span out = Span.of(outs, others);
    double radius = Span.of(outer, others).max();
    for (int word = 0; word < vertices.length; word++) {
      long far = 0;
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        double dx = right.gapTo(rights[vertex]);
        double dy = up.gapTo(ys[vertex]);
        double dz = out.gapTo(outs[vertex]);
        double reach = radius + outer[vertex];
        far |= isNegative(reach * reach - (dx * dx + dy * dy + dz * dz)) << vertex;
      }
      vertices[word] &= ~far;
    }
  }

  private long neighboursAmong(int vertex, int from, int to) {
    double right = rights[vertex];
    double up = ys[vertex];
    double out = outs[vertex];
    double radius = outer[vertex];
    long far = 0;
    long near = 0;
    for (int other = from; other < to; other++) {
      double dx = rights[other] - right;
      double dy = ys[other] - up;
      double dz = outs[other] - out;
      double reach = radius + outer[other];
      double room = reach * reach - (dx * dx + dy * dy + dz * dz);
      far |= isNegative(room) << other;
      // With this much room, the distance is below reach - doubt, so the inner balls overlap.
      near |= isNegative(2 * doubt * reach - room) << other;
    }
    int word = from >>> 6;
    return near | settle(vertex, word, Bits.below(to, word) & ~near & ~far);
  }
}
