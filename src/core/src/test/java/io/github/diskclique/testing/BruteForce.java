package io.github.diskclique.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Clique;
import io.github.diskclique.Space;
import io.github.diskclique.testing.PointSet.Point;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/** The oracle: a plain exhaustive search that shares no code and no idea with the library. */
public final class BruteForce {
  private final List<Point> points;
  private final BitSet[] neighbours;

  public BruteForce(PointSet set) {
    points = set.points();
    neighbours = new BitSet[points.size()];
    for (Point a : points) {
      neighbours[a.number()] = new BitSet();
      for (Point b : points.subList(0, a.number())) {
        if (meet(set, a, b)) {
          neighbours[a.number()].set(b.number());
          neighbours[b.number()].set(a.number());
        }
      }
    }
  }

  private static boolean meet(PointSet set, Point a, Point b) {
    BigDecimal reach =
        Double.isNaN(a.radius())
            ? BigDecimal.valueOf(set.distance())
            : BigDecimal.valueOf(a.radius()).add(BigDecimal.valueOf(b.radius()));
    if (Double.isNaN(a.z())) {
      return isWithin(set.space(), reach.doubleValue(), a.x(), a.y(), b.x(), b.y());
    }
    double[] p = inSpace(set.space(), a);
    double[] q = inSpace(set.space(), b);
    BigDecimal squared = BigDecimal.ZERO;
    for (int axis = 0; axis < p.length; axis++) {
      squared =
          squared.add(BigDecimal.valueOf(p[axis]).subtract(BigDecimal.valueOf(q[axis])).pow(2));
    }
    return squared.compareTo(reach.pow(2)) <= 0;
  }

  /** On the globe, by way of the parametric latitude. Rounding decides balls that just touch. */
  private static double[] inSpace(Space space, Point ball) {
    if (!space.isGeographic()) {
      return new double[] {ball.x(), ball.y(), ball.z()};
    }
    double equator = Geodesic.WGS84.EquatorialRadius();
    double squash = 1 - Geodesic.WGS84.Flattening();
    double phi = Math.toRadians(ball.y());
    double lambda = Math.toRadians(Math.abs(ball.y()) == 90 || ball.x() == -180 ? 180 : ball.x());
    double beta = Math.atan2(squash * Math.sin(phi), Math.cos(phi));
    double fromAxis = equator * Math.cos(beta) + ball.z() * Math.cos(phi);
    return new double[] {
      fromAxis * Math.cos(lambda),
      fromAxis * Math.sin(lambda),
      equator * squash * Math.sin(beta) + ball.z() * Math.sin(phi)
    };
  }

  /** Tests a distance. In the plane, the numbers must be short enough for JDK 17 to print well. */
  public static boolean isWithin(
      Space space, double distance, double x1, double y1, double x2, double y2) {
    if (space.isGeographic()) {
      return Geodesic.WGS84.Inverse(y1, x1, y2, x2, GeodesicMask.DISTANCE).s12 <= distance;
    }
    BigDecimal dx = BigDecimal.valueOf(x1).subtract(BigDecimal.valueOf(x2));
    BigDecimal dy = BigDecimal.valueOf(y1).subtract(BigDecimal.valueOf(y2));
    return dx.pow(2).add(dy.pow(2)).compareTo(BigDecimal.valueOf(distance).pow(2)) <= 0;
  }

  /** Tests a window whose longitudes are between -180 and 180. */
  public static boolean isInWindow(Space space, double[] window, double x, double y) {
    boolean onSeam = space.isGeographic() && Math.abs(x) == 180;
    return y >= window[1] && y <= window[3] && (spans(window, x) || (onSeam && spans(window, -x)));
  }

  private static boolean spans(double[] window, double x) {
    return window[0] <= window[2]
        ? x >= window[0] && x <= window[2]
        : x >= window[0] || x <= window[2];
  }

  public boolean areNeighbours(int a, int b) {
    return neighbours[a].get(b);
  }

  public BitSet select(Predicate<Point> region) {
    BitSet selected = new BitSet();
    points.stream().filter(region).forEach(point -> selected.set(point.number()));
    return selected;
  }

  public long best(BitSet among) {
    return best((BitSet) among.clone(), 0, 0);
  }

  public long bestContaining(Point point, BitSet among) {
    BitSet near = (BitSet) among.clone();
    near.and(neighbours[point.number()]);
    return among.get(point.number()) ? point.weight() + best(near) : 0;
  }

  /** Asserts that an answer is a clique of the given points with this weight, and returns it. */
  public BitSet check(Clique clique, BitSet among, long weight) {
    assertThat(clique.weight()).as("weight of %s", clique).isEqualTo(weight);
    List<Integer> numbers = clique.ids().stream().map(Integer::valueOf).toList();
    BitSet members = new BitSet();
    long total = 0;
    for (int i = 0; i < numbers.size(); i++) {
      Point point = points.get(numbers.get(i));
      BitSet strangers = (BitSet) members.clone();
      strangers.andNot(neighbours[point.number()]);
      boolean faithful =
          clique.members().get(i).x() == point.x()
              && clique.members().get(i).y() == point.y()
              && clique.members().get(i).weight() == point.weight()
              && (Double.isNaN(point.radius())
                  || clique.members().get(i).radius() == point.radius());
      boolean inOrder = members.length() <= point.number();
      assertThat(faithful && inOrder && among.get(point.number()) && strangers.isEmpty())
          .as("%s belongs in %s", point, clique)
          .isTrue();
      members.set(point.number());
      total += point.weight();
    }
    assertThat(total).isEqualTo(weight);
    return members;
  }

  private long best(BitSet candidates, long chosen, long bestSoFar) {
    long best = Math.max(chosen, bestSoFar);
    while (chosen + colouringBound(candidates) > best) {
      int next = loneliest(candidates);
      candidates.clear(next);
      BitSet compatible = (BitSet) candidates.clone();
      compatible.and(neighbours[next]);
      best = best(compatible, chosen + points.get(next).weight(), best);
    }
    return best;
  }

  private int loneliest(BitSet candidates) {
    int loneliest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int p = candidates.nextSetBit(0); p >= 0; p = candidates.nextSetBit(p + 1)) {
      BitSet near = (BitSet) candidates.clone();
      near.and(neighbours[p]);
      if (near.cardinality() < fewest) {
        fewest = near.cardinality();
        loneliest = p;
      }
    }
    return loneliest;
  }

  /** A clique takes at most one point from each set of strangers. */
  private long colouringBound(BitSet candidates) {
    long bound = 0;
    for (BitSet left = (BitSet) candidates.clone(); !left.isEmpty(); ) {
      long heaviest = 0;
      BitSet strangers = (BitSet) left.clone();
      for (int p = strangers.nextSetBit(0); p >= 0; p = strangers.nextSetBit(p + 1)) {
        heaviest = Math.max(heaviest, points.get(p).weight());
        strangers.andNot(neighbours[p]);
        left.clear(p);
      }
      bound += heaviest;
    }
    return bound;
  }
}
