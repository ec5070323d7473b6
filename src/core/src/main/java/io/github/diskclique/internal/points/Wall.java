package io.github.diskclique.internal.points;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Frame;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.store.IdBlock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector3D;

/** Fits an upright wall to the balls that name it, and checks that they lie on it. */
final class Wall {
  private static final double TOLERANCE = 1e-3;

  // Keeps rounding from refusing a ball that is exactly at the tolerance.
  private static final double ROUNDING = 1 + 1e-6;

  private static final class OffWallException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int point;

    OffWallException(int point, String message) {
      super(message);
      this.point = point;
    }

    @Override
    public OptionalInt pointIndex() {
      return OptionalInt.of(point);
    }
  }

  private Wall() {}

  /**
   * Returns the direction of each wall, by its number.
   *
   * @throws InvalidInputException if a ball is off its wall by more than a thousandth of the wall's
   *     span
   */
  static List<Vector3D> directions(PointList points, Set<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    List<Sites> walls = Stream.generate(Sites::new).limit(names.size()).toList();
    points.forEach(ball -> walls.get(ball.wall()).add(ball));
    List<Vector3D> directions = new ArrayList<>();
    names.forEach(name -> directions.add(fit(points, name, walls.get(directions.size()))));
    return directions;
  }

  private static Vector3D fit(PointList points, String name, Sites balls) {
    Space space = points.space();
    Vector3D origin = Frame.inSpace(space, balls.x(0), balls.y(0), 0);
    Frame frame = Frame.at(space, balls.x(0), balls.y(0));
    Coordinate[] plan = new Coordinate[balls.size()];
    for (int i = 0; i < plan.length; i++) {
      Vector3D offset = Frame.inSpace(space, balls.x(i), balls.y(i), 0).subtract(origin);
      plan[i] = new Coordinate(offset.dot(frame.right()), offset.dot(frame.up()));
    }
    LineSegment line = farthestPair(plan);
    double span = line.getLength();
    if (span == 0) {
      return frame.right();
    }
    for (int i = 0; i < plan.length; i++) {
      double offset = line.distancePerpendicular(plan[i]);
      if (offset > span * TOLERANCE * ROUNDING) {
        String id =
            new IdBlock.Ids(points.idBlocks(), points.count()).reader().apply(balls.number(i));
        throw new OffWallException(
            balls.number(i),
            ("point " + id + " is " + rounded(offset) + " off wall '" + name)
                + ("', more than a thousandth of its span of " + rounded(span)));
      }
    }
    // Running rightward, a wall orders its balls much as their right edges do.
    line.normalize();
    return frame.direction(line.p1.x - line.p0.x, line.p1.y - line.p0.y);
  }

  /** Turns calipers round the convex hull: the farthest pair are on opposite sides of it. */
  static LineSegment farthestPair(Coordinate[] positions) {
    Coordinate[] ring =
        new ConvexHull(positions.clone(), new GeometryFactory()).getConvexHull().getCoordinates();
    if (ring.length <= 2) {
      return new LineSegment(ring[0], ring[ring.length - 1]);
    }
    int corners = ring.length - 1;
    LineSegment farthest = new LineSegment(ring[0], ring[1]);
    // Corners i and j are opposite. Advance whichever the turning calipers would leave first.
    for (int i = 0, j = 1; i < corners; ) {
      Coordinate a = ring[i];
      Coordinate b = ring[j % corners];
      if (a.distance(b) > farthest.getLength()) {
        farthest = new LineSegment(a, b);
      }
      Coordinate afterA = ring[i + 1];
      Coordinate afterB = ring[j % corners + 1];
      // The ring is clockwise, so this is negative while b still moves away from a's edge.
      double turn = (afterA.x - a.x) * (afterB.y - b.y) - (afterA.y - a.y) * (afterB.x - b.x);
      if (j == i + 1 || (turn <= 0 && j < i + corners - 1)) {
        j++;
      } else {
        i++;
      }
    }
    return farthest;
  }

  private static String rounded(double length) {
    return new BigDecimal(length).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
