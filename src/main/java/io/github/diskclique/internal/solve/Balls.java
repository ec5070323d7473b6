package io.github.diskclique.internal.solve;

import static io.github.diskclique.internal.geometry.AsTyped.EPSILON;

import io.github.diskclique.internal.geometry.CoordinateSort;
import io.github.diskclique.internal.geometry.Ellipsoid;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.locationtech.jts.math.Vector3D;

/**
 * The sites of one question, as balls in space. Points of one class at one position are one site.
 * Immutable.
 *
 * <p>Sites are numbered in the order of their right edges. The later neighbours of a site then all
 * reach across the upright line through its own right edge, so they lie close to it and to one side
 * of it, whatever the radii. The slab method on walls needs another order: wall by wall, and along
 * each.
 *
 * <p>Each site has an inner and an outer radius that absorb all rounding: two sites whose inner
 * balls overlap in doubles surely meet, and two whose outer balls do not surely miss.
 */
public final class Balls {
  // Below this, squares underflow and relative error bounds fail.
  private static final double TINY = 1e-140;

  // A hundred times the rounding of a position on the Earth, and far above a geodesic's error.
  private static final double SLACK_METRES = 1e-6;

  final int count;
  final double[] x;
  final double[] y;
  final double[] z;
  final double[] inner;
  final double[] outer;
  final long[] weight;

  /** Each site's class, counted from 0. */
  final int[] classOf;

  private final Points points;
  private final boolean followsWalls;
  private final Vector3D right;
  private final int[] pointsBySite;
  private final int[] firstPoint;

  /** Merges the chosen points into sites, in the order that the search needs. */
  public Balls(Points points, int[] chosen, LocalSearch search) {
    this.points = points;
    this.followsWalls = points.hasWalls() && search == LocalSearch.SLAB;
    this.right = rightOf(points, chosen);
    double[][] centres = new double[3][chosen.length];
    int[] classes = new int[chosen.length];
    int[] order = sort(chosen, centres, classes);

    this.pointsBySite = new int[chosen.length];
    IntArrayList starts = new IntArrayList(chosen.length + 1);
    for (int i = 0; i < order.length; i++) {
      pointsBySite[i] = chosen[order[i]];
      if (i == 0 || !points.areOneSite(pointsBySite[i - 1], pointsBySite[i])) {
        starts.add(i);
      }
    }
    this.count = starts.size();
    starts.add(chosen.length);
    this.firstPoint = starts.toIntArray();

    this.x = new double[count];
    this.y = new double[count];
    this.z = new double[count];
    this.inner = new double[count];
    this.outer = new double[count];
    this.weight = new long[count];
    this.classOf = new int[count];
    for (int site = 0; site < count; site++) {
      int source = order[firstPoint[site]];
      describe(site, centres[0][source], centres[1][source], centres[2][source]);
      classOf[site] = classes[source];
    }
  }

  /** Returns the points of the sites, in input order. */
  public int[] pointsOf(int[] sites) {
    return Arrays.stream(sites)
        .flatMap(site -> Arrays.stream(pointsBySite, firstPoint[site], firstPoint[site + 1]))
        .sorted()
        .toArray();
  }

  /** Returns whether two sites intersect. */
  boolean meet(int a, int b) {
    double distance = Math.sqrt(squaredDistance(a, x[b], y[b], z[b]));
    return distance <= outer[a] + outer[b]
        && (distance < inner[a] + inner[b] || points.meet(pointOf(a), pointOf(b)));
  }

  /** Returns false only if two sites do not intersect. */
  boolean mayMeet(int a, int b) {
    double reach = outer[a] + outer[b];
    return squaredDistance(a, x[b], y[b], z[b]) <= reach * reach;
  }

  double squaredDistance(int site, double toX, double toY, double toZ) {
    double dx = x[site] - toX;
    double dy = y[site] - toY;
    double dz = z[site] - toZ;
    return dx * dx + dy * dy + dz * dz;
  }

  /** Returns the frame in which to search around a site. Walls share the vertical as their up. */
  Frame frameAt(int site) {
    Frame flat =
        points.space().isGeographic()
            ? Frame.tangentAt(new Vector3D(x[site], y[site], z[site]), right)
            : Frame.PLAIN;
    return points.hasWalls() ? flat.upright() : flat;
  }

  /** Returns the direction in which a site's class is ordered, near the place of the frame. */
  Vector3D along(int site, Frame frame) {
    return followsWalls ? points.wallDirection(pointOf(site)) : frame.right();
  }

  /**
   * On the globe, one direction in space stands in for longitude, so that neither a pole nor the
   * antimeridian is a special place. It is east at a sample's mean position.
   */
  private static Vector3D rightOf(Points points, int[] chosen) {
    if (!points.space().isGeographic()) {
      return Frame.PLAIN.right();
    }
    Vector3D sum = new Vector3D(0, 0, 0);
    for (int i = 0; i < chosen.length; i += 1 + chosen.length / 256) {
      sum = sum.add(points.centre(chosen[i]));
    }
    return Frame.tangentAt(sum).right();
  }

  /** Fills in the chosen points' centres and classes, and returns their indices in order. */
  private int[] sort(int[] chosen, double[][] centres, int[] classes) {
    int size = chosen.length;
    double[] radii = new double[size];
    double[] planes = new double[size];
    double[] along = new double[size];
    double[] across = new double[size];
    for (int i = 0; i < size; i++) {
      int point = chosen[i];
      Vector3D centre = points.centre(point);
      centres[0][i] = centre.getX();
      centres[1][i] = centre.getY();
      centres[2][i] = centre.getZ();
      radii[i] = points.radius(point);
      planes[i] = points.plane(point);
      along[i] = centre.dot(followsWalls ? points.wallDirection(point) : right);
      across[i] = points.hasWalls() ? points.z(point) : points.y(point);
    }
    int[] order = CoordinateSort.order(radii, planes, size);
    int classCount = 0;
    for (int from = 0, to = 1; to <= size; to++) {
      classes[order[to - 1]] = classCount;
      if (to == size || !points.areOfOneClass(chosen[order[from]], chosen[order[to]])) {
        CoordinateSort.sort(order, from, to, along, across);
        classCount++;
        from = to;
      }
    }
    if (classCount > 1 && !followsWalls) {
      mergeByRightEdge(order, along, radii);
    }
    return order;
  }

  /** Ties keep their order, so the points of one site stay together. */
  private static void mergeByRightEdge(int[] order, double[] along, double[] radii) {
    double[] edges = new double[order.length];
    double[] places = new double[order.length];
    for (int place = 0; place < order.length; place++) {
      edges[order[place]] = along[order[place]] + radii[order[place]];
      places[order[place]] = place;
    }
    CoordinateSort.sort(order, 0, order.length, edges, places);
  }

  private void describe(int site, double atX, double atY, double atZ) {
    x[site] = atX;
    y[site] = atY;
    z[site] = atZ;
    for (int i = firstPoint[site]; i < firstPoint[site + 1]; i++) {
      weight[site] += points.weight(pointsBySite[i]);
    }
    // Reading a centre moves it by epsilon of its size, and turning it into a frame by under 8
    // more. Reading the radius and comparing squares cost under 8 epsilon of it. Both are doubled.
    double radius = points.radius(pointOf(site));
    double size = Math.abs(atX) + Math.abs(atY) + Math.abs(atZ);
    double slack =
        EPSILON * (18 * size + 16 * radius) + (points.space().isGeographic() ? SLACK_METRES : TINY);
    outer[site] = radius + slack;
    inner[site] = (points.isGeodesic() ? shortestChord(radius) : radius) - slack;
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

  private int pointOf(int site) {
    return pointsBySite[firstPoint[site]];
  }
}
