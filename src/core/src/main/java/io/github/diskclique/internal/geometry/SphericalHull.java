package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector3D;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The convex hull of positions on the globe, laid flat in longitude and latitude.
 *
 * <p>The hull's corners are found in a gnomonic projection, where great circles are straight. It is
 * then sliced at every whole degree of longitude. Each strip is narrow enough to be a plane hull,
 * so the strips' union is valid, holds every position, and is cut at the antimeridian.
 */
public final class SphericalHull {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  // The projection sends the horizon to infinity.
  private static final double HORIZON = 1e-6;

  private final Frame frame;
  private final Map<Integer, List<Coordinate>> stripsByWestEdge = new TreeMap<>();

  private SphericalHull(Coordinate middle) {
    frame = Frame.at(Space.WGS84, middle.x, middle.y);
  }

  /** Returns the hull of longitudes from -180 to 180 and their latitudes. */
  public static Geometry of(Coordinate[] positions) {
    Geometry plain = planeHull(Arrays.asList(positions));
    if (plain.getEnvelopeInternal().getWidth() <= 1) {
      return plain;
    }
    Vector3D sum =
        Arrays.stream(positions)
            .map(SphericalHull::direction)
            .reduce(new Vector3D(0, 0, 0), Vector3D::add);
    SphericalHull hull = new SphericalHull(Sphere.position(sum));
    boolean inSight = Arrays.stream(positions).allMatch(hull::isInSight);
    return inSight ? hull.around(positions) : plain;
  }

  private Geometry around(Coordinate[] positions) {
    Map<Coordinate, Coordinate> byImage = new HashMap<>();
    for (Coordinate position : positions) {
      byImage.put(project(position), position);
      if (!isPole(position)) {
        add(position.x, position.y);
      }
    }
    Geometry image = planeHull(List.copyOf(byImage.keySet()));
    List<Coordinate> corners = Arrays.stream(image.getCoordinates()).map(byImage::get).toList();
    for (int i = 1; i < corners.size(); i++) {
      addCrossings(corners.get(i - 1), corners.get(i));
    }
    Coordinate pole = new Coordinate(0, Math.copySign(90, frame.out().getZ()));
    boolean holdsPole =
        Arrays.stream(positions).anyMatch(SphericalHull::isPole)
            || (image instanceof Polygon
                && isInSight(pole)
                && image.intersects(FACTORY.createPoint(project(pole))));

    List<Geometry> pieces = new ArrayList<>();
    for (List<Coordinate> strip : stripsByWestEdge.values()) {
      if (holdsPole) {
        Envelope extent = planeHull(strip).getEnvelopeInternal();
        strip.add(new Coordinate(extent.getMinX(), pole.y));
        strip.add(new Coordinate(extent.getMaxX(), pole.y));
      }
      pieces.add(planeHull(strip));
    }
    return pieces.isEmpty() ? FACTORY.createPoint(positions[0]) : join(withoutEchoes(pieces));
  }

  /** Adds the places where the great circle between two corners crosses a whole degree. */
  private void addCrossings(Coordinate a, Coordinate b) {
    if (isPole(a) || isPole(b)) {
      return;
    }
    double turn = Math.IEEEremainder(b.x - a.x, 360);
    double end = b.x + 360 * Math.rint((a.x + turn - b.x) / 360);
    for (int degree = (int) Math.floor(Math.min(a.x, end)) + 1;
        degree < Math.max(a.x, end);
        degree++) {
      Vector3D normal = Sphere.direction(degree + 90, 0);
      Vector3D crossing =
          Sphere.scale(direction(a), Math.abs(normal.dot(direction(b))))
              .add(Sphere.scale(direction(b), Math.abs(normal.dot(direction(a)))));
      add(Longitudes.wrap(degree), Sphere.position(crossing).y);
    }
  }

  /** Adds a position to its strip, or to both strips if it is on their shared edge. */
  private void add(double longitude, double latitude) {
    double asWest = longitude == 180 ? -180 : longitude;
    strip((int) Math.floor(asWest)).add(new Coordinate(asWest, latitude));
    if (longitude == Math.rint(longitude)) {
      double asEast = longitude == -180 ? 180 : longitude;
      strip((int) asEast - 1).add(new Coordinate(asEast, latitude));
    }
  }

  private List<Coordinate> strip(int westEdge) {
    return stripsByWestEdge.computeIfAbsent(westEdge, unused -> new ArrayList<>());
  }

  /** Drops each piece that only repeats its neighbour's edge, as -180 would repeat 180. */
  private static List<Geometry> withoutEchoes(List<Geometry> pieces) {
    pieces.sort(Comparator.comparingDouble(piece -> -piece.getEnvelopeInternal().getWidth()));
    Set<Double> meridians = new HashSet<>();
    List<Geometry> kept = new ArrayList<>();
    for (Geometry piece : pieces) {
      Envelope extent = piece.getEnvelopeInternal();
      boolean newWest = meridians.add(extent.getMinX() == 180 ? -180 : extent.getMinX());
      meridians.add(extent.getMaxX() == 180 ? -180 : extent.getMaxX());
      if (newWest || extent.getWidth() > 0) {
        kept.add(piece);
      }
    }
    return kept;
  }

  private static Geometry join(List<Geometry> pieces) {
    Geometry union = OverlayNGRobust.union(pieces);
    if (!(union instanceof MultiLineString)) {
      return union;
    }
    LineMerger merger = new LineMerger();
    merger.add(union);
    return FACTORY.buildGeometry(merger.getMergedLineStrings());
  }

  private boolean isInSight(Coordinate position) {
    return frame.out().dot(direction(position)) > HORIZON;
  }

  private Coordinate project(Coordinate position) {
    Vector3D direction = direction(position);
    double depth = frame.out().dot(direction);
    return new Coordinate(
        frame.right().dot(direction) / depth + 0.0, frame.up().dot(direction) / depth + 0.0);
  }

  private static boolean isPole(Coordinate position) {
    return Math.abs(position.y) == 90;
  }

  private static Vector3D direction(Coordinate position) {
    return Sphere.direction(position.x, position.y);
  }

  private static Geometry planeHull(List<Coordinate> positions) {
    return FACTORY.createMultiPointFromCoords(positions.toArray(Coordinate[]::new)).convexHull();
  }
}
