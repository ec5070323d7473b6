package io.github.diskclique;

import io.github.diskclique.internal.geometry.Ellipsoid;
import io.github.diskclique.internal.geometry.Sphere;
import io.github.diskclique.internal.geometry.SphericalHull;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.math.Vector3D;

/** The geometry of a clique's members, as {@link Clique} specifies it. */
final class CliqueShape {
  // Up to this length, the bound on a geodesic's chord grows with the geodesic.
  private static final double NEARLY_ANTIPODAL = 19_000_000;
  private static final double CHORD_ROUNDING = 1e-6;

  private record Place(Coordinate at, Coordinate inSpace, double fromMiddle) {}

  private final GeometryFactory factory;
  private final boolean geographic;
  private final List<Member> members;

  CliqueShape(Space space, List<Member> members) {
    this.factory = new GeometryFactory(new PrecisionModel(), SpaceWarnings.sridOf(space));
    this.geographic = space.isGeographic();
    this.members = members;
  }

  MultiPoint points() {
    return factory.createMultiPointFromCoords(positions());
  }

  Geometry convexHull() {
    Coordinate[] flat =
        members.stream().map(m -> new Coordinate(m.x(), m.y())).toArray(Coordinate[]::new);
    return geographic
        ? factory.createGeometry(SphericalHull.of(flat))
        : factory.createMultiPointFromCoords(flat).convexHull();
  }

  Geometry convexHull(UnaryOperator<Coordinate> toLonLat) {
    Geometry hull =
        SphericalHull.of(
            members.stream()
                .map(m -> toLonLat.apply(new Coordinate(m.x(), m.y())))
                .toArray(Coordinate[]::new));
    hull.setSRID(SpaceWarnings.sridOf(Space.WGS84));
    return hull;
  }

  Point centroid() {
    if (members.isEmpty()) {
      return factory.createPoint();
    }
    // Summing offsets keeps the digits of points that are far from the origin.
    Member first = members.get(0);
    double total = members.stream().mapToLong(Member::weight).sum();
    Vector3D offset = new Vector3D(0, 0, 0);
    double rise = 0;
    for (Member member : members) {
      double share = member.weight() / total;
      offset = offset.add(Sphere.scale(vector(member).subtract(vector(first)), share));
      rise += (member.z() - first.z()) * share;
    }
    Coordinate mean =
        geographic && offset.length() > 0
            ? Sphere.position(vector(first).add(offset))
            : new Coordinate(first.x() + offset.getX(), first.y() + offset.getY());
    mean.setZ(first.z() + rise);
    return factory.createPoint(mean);
  }

  double diameter() {
    if (members.isEmpty()) {
      return 0;
    }
    if (geographic) {
      return longestGeodesic();
    }
    boolean disks = Double.isNaN(members.get(0).z());
    Coordinate[] ends = disks ? convexHull().getCoordinates() : positions();
    double longest = 0;
    for (int i = 0; i < ends.length; i++) {
      for (int j = 0; j < i; j++) {
        double length = disks ? ends[i].distance(ends[j]) : ends[i].distance3D(ends[j]);
        longest = Math.max(longest, length);
      }
    }
    return longest;
  }

  /**
   * Tries the places from the rim inward, and measures only the pairs whose chord is long enough to
   * beat the longest geodesic so far.
   */
  private double longestGeodesic() {
    Coordinate middle = inSpace(centroid().getCoordinate());
    List<Place> places =
        Arrays.stream(positions())
            .distinct()
            .map(at -> new Place(at, inSpace(at), inSpace(at).distance3D(middle)))
            .sorted(Comparator.comparingDouble(Place::fromMiddle).reversed())
            .toList();
    double radius = Ellipsoid.LEAST_CURVATURE_RADIUS;
    double longest = 0;
    double chordToBeat = 0;
    for (Place a : places) {
      for (Place b : places) {
        if (b.fromMiddle() < a.fromMiddle() || a.fromMiddle() + b.fromMiddle() < chordToBeat) {
          break;
        }
        if (a.inSpace().distance3D(b.inSpace()) >= chordToBeat) {
          longest = Math.max(longest, Ellipsoid.geodesic(a.at().x, a.at().y, b.at().x, b.at().y));
          double angle = Math.min(longest, NEARLY_ANTIPODAL) / radius;
          chordToBeat = 2 * radius * Math.sin(angle / 2) - CHORD_ROUNDING;
        }
      }
    }
    return longest;
  }

  private static Coordinate inSpace(Coordinate position) {
    double[] xyz = Ellipsoid.cartesian(position.x, position.y, 0);
    return new Coordinate(xyz[0], xyz[1], xyz[2]);
  }

  private Vector3D vector(Member member) {
    return geographic
        ? Sphere.direction(member.x(), member.y())
        : new Vector3D(member.x(), member.y(), 0);
  }

  private Coordinate[] positions() {
    return members.stream()
        .map(member -> new Coordinate(member.x(), member.y(), member.z()))
        .toArray(Coordinate[]::new);
  }
}
