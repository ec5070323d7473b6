package io.github.diskclique.internal.solve;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Ellipsoid;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.Vector3D;

/** The input of a solver, numbered in input order, and the exact test for a pair. Immutable. */
public final class Points {
  private final Space space;
  private final String[] ids;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final double[] radii;
  private final long[] weights;
  private final int[] walls;
  private final @Nullable BigDecimal commonRadius;
  private final double roundedCommonRadius;
  private final List<Vector3D> wallDirections;

  Points(PointList list, @Nullable BigDecimal commonRadius) {
    this.space = list.space;
    this.ids = list.ids.toArray(String[]::new);
    this.xs = list.xs.toDoubleArray();
    this.ys = list.ys.toDoubleArray();
    this.zs = list.zs.toDoubleArray();
    this.radii = list.radii.toDoubleArray();
    this.weights = list.weights.toLongArray();
    this.walls = list.walls.toIntArray();
    this.commonRadius = commonRadius;
    this.roundedCommonRadius = commonRadius == null ? Double.NaN : AsTyped.toDouble(commonRadius);
    this.wallDirections = Wall.directions(list);
  }

  public Space space() {
    return space;
  }

  public int count() {
    return ids.length;
  }

  public String id(int point) {
    return ids[point];
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  /** Returns a ball's height, or NaN for a disk. */
  public double z(int point) {
    return hasHeights() ? zs[point] : Double.NaN;
  }

  public double radius(int point) {
    return radii.length == 0 ? roundedCommonRadius : radii[point];
  }

  public long weight(int point) {
    return weights[point];
  }

  /** Returns the points whose centres are in the area. */
  public int[] in(Area area) {
    IntArrayList inside = new IntArrayList();
    for (int point = 0; point < count(); point++) {
      if (area.contains(xs[point], ys[point])) {
        inside.add(point);
      }
    }
    return inside.toIntArray();
  }

  /** Returns how many different pairs of a radius and a plane the points have. */
  public int countClasses(int[] points) {
    Set<List<Double>> classes = new HashSet<>();
    for (int i = 0; i < points.length; i++) {
      if (i == 0 || !areOfOneClass(points[i - 1], points[i])) {
        classes.add(List.of(radius(points[i]), plane(points[i])));
      }
    }
    return classes.size();
  }

  public boolean areOnOnePlane(int[] points) {
    return Arrays.stream(points).allMatch(point -> plane(point) == plane(points[0]));
  }

  boolean areOfOneClass(int p, int q) {
    return radius(p) == radius(q) && plane(p) == plane(q);
  }

  boolean areOneSite(int p, int q) {
    return xs[p] == xs[q] && ys[p] == ys[q] && height(p) == height(q) && areOfOneClass(p, q);
  }

  /** Returns a number that names the point's plane: its wall, or else its height. */
  double plane(int point) {
    return hasWalls() ? walls[point] : height(point);
  }

  boolean hasWalls() {
    return walls.length > 0;
  }

  /** Returns the level unit vector along which a ball's wall runs. */
  Vector3D wallDirection(int point) {
    return wallDirections.get(walls[point]);
  }

  /** Returns whether distances run along the ellipsoid, and not in straight lines. */
  boolean isGeodesic() {
    return space.isGeographic() && !hasHeights();
  }

  /** Returns the centre in space; on WGS84, in metres from the Earth's centre. */
  Vector3D centre(int point) {
    return inSpace(space, xs[point], ys[point], height(point));
  }

  static Vector3D inSpace(Space space, double x, double y, double z) {
    if (!space.isGeographic()) {
      return new Vector3D(x, y, z);
    }
    // A place with several longitudes must get one position, or its points of radius 0 would miss.
    double longitude = Math.abs(y) == 90 || x == -180 ? 180 : x;
    double[] position = Ellipsoid.cartesian(longitude, y, z);
    return new Vector3D(position[0], position[1], position[2]);
  }

  /** Returns whether two disks or balls intersect. Exact, and slow enough to need a filter. */
  boolean meet(int p, int q) {
    BigDecimal reach = typedRadius(p).add(typedRadius(q));
    if (space.isGeographic()) {
      double distance =
          hasHeights()
              ? centre(p).subtract(centre(q)).length()
              : Ellipsoid.geodesic(xs[p], ys[p], xs[q], ys[q]);
      return distance <= AsTyped.toDouble(reach);
    }
    BigDecimal squared =
        squaredGap(xs[p], xs[q])
            .add(squaredGap(ys[p], ys[q]))
            .add(squaredGap(height(p), height(q)));
    return squared.compareTo(reach.multiply(reach)) <= 0;
  }

  private static BigDecimal squaredGap(double a, double b) {
    if (a == b) {
      return BigDecimal.ZERO;
    }
    BigDecimal gap = AsTyped.decimal(a).subtract(AsTyped.decimal(b));
    return gap.multiply(gap);
  }

  private BigDecimal typedRadius(int point) {
    return commonRadius != null ? commonRadius : AsTyped.decimal(radii[point]);
  }

  private boolean hasHeights() {
    return zs.length > 0;
  }

  private double height(int point) {
    return hasHeights() ? zs[point] : 0;
  }
}
