package io.github.diskclique.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Clique;
import io.github.diskclique.Space;
import io.github.diskclique.testing.PointSet.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/** The oracle: a plain exhaustive search that shares no code with the library. */
public final class BruteForce {
  private final List<Point> points;
  private final BitSet[] neighbours;
  private final long[][] rows;
  private final long[] weights;
  private final Map<BitSet, Long> known = new ConcurrentHashMap<>();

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
    weights = points.stream().mapToLong(Point::weight).toArray();
    rows = new long[points.size()][];
    Arrays.setAll(rows, p -> Arrays.copyOf(neighbours[p].toLongArray(), points.size() / 64 + 1));
  }

  private static boolean meet(PointSet set, Point a, Point b) {
    if (set.within() != null
        && Duration.between(a.time(), b.time()).abs().compareTo(set.within()) > 0) {
      return false;
    }
    BigDecimal reach =
        Double.isNaN(a.radius())
            ? asTyped(set.distance())
            : asTyped(a.radius()).add(asTyped(b.radius()));
    if (Double.isNaN(a.z())) {
      return isWithin(set.space(), reach.doubleValue(), a.x(), a.y(), b.x(), b.y());
    }
    double[] p = inSpace(set.space(), a);
    double[] q = inSpace(set.space(), b);
    BigDecimal squared = BigDecimal.ZERO;
    for (int axis = 0; axis < p.length; axis++) {
      squared = squared.add(asTyped(p[axis]).subtract(asTyped(q[axis])).pow(2));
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

  /** Reads a double as a decimal. JDK 17 prints some short ones, such as 2e23, too long. */
  public static BigDecimal asTyped(double value) {
    BigDecimal printed = BigDecimal.valueOf(value);
    BigDecimal shorter = printed.round(new MathContext(15));
    return printed.precision() > 15 && shorter.doubleValue() == value ? shorter : printed;
  }

  /** Tests a distance. */
  public static boolean isWithin(
      Space space, double distance, double x1, double y1, double x2, double y2) {
    if (space.isGeographic()) {
      return Geodesic.WGS84.Inverse(y1, x1, y2, x2, GeodesicMask.DISTANCE).s12 <= distance;
    }
    BigDecimal dx = asTyped(x1).subtract(asTyped(x2));
    BigDecimal dy = asTyped(y1).subtract(asTyped(y2));
    return dx.pow(2).add(dy.pow(2)).compareTo(asTyped(distance).pow(2)) <= 0;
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
    return known.computeIfAbsent((BitSet) among.clone(), key -> best(key.toLongArray(), 0, 0));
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
              && Double.compare(clique.members().get(i).z(), point.z()) == 0
              && clique.members().get(i).time().equals(Optional.ofNullable(point.time()))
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

  /** Tries the candidates without the one that has the fewest neighbours, and then with it. */
  private long best(long[] candidates, long chosen, long bestSoFar) {
    int[] order = byFewestStrangers(candidates);
    if (chosen + colouringBound(order) <= bestSoFar) {
      return bestSoFar;
    }
    long[] rest = candidates.clone();
    long sure = chosen;
    int taken = 0;
    for (; taken < order.length && strangers(order[taken], candidates) == 0; taken++) {
      sure += weights[order[taken]];
      rest[order[taken] >>> 6] ^= 1L << order[taken];
    }
    if (taken == order.length) {
      return sure;
    }
    int loneliest = order[order.length - 1];
    rest[loneliest >>> 6] ^= 1L << loneliest;
    long without = best(rest, sure, bestSoFar);
    Arrays.setAll(rest, word -> rest[word] & rows[loneliest][word]);
    return best(rest, sure + weights[loneliest], without);
  }

  private int[] byFewestStrangers(long[] candidates) {
    BitSet set = BitSet.valueOf(candidates);
    int[] order = new int[set.cardinality()];
    for (int i = 0, p = set.nextSetBit(0); p >= 0; p = set.nextSetBit(p + 1)) {
      order[i++] = strangers(p, candidates) * weights.length + p;
    }
    Arrays.sort(order);
    Arrays.setAll(order, i -> order[i] % weights.length);
    return order;
  }

  private int strangers(int point, long[] candidates) {
    int count = -1;
    for (int word = 0; word < candidates.length; word++) {
      count += Long.bitCount(candidates[word] & ~rows[point][word]);
    }
    return count;
  }

  /** A clique takes at most one point from each set of strangers. A weight is shared among sets. */
  private long colouringBound(int[] order) {
    long[] left = weights.clone();
    long bound = 0;
    for (int i = 0; i < order.length; i++) {
      long share = left[order[i]];
      if (share > 0) {
        bound += share;
        long[] met = rows[order[i]].clone();
        for (int j = i + 1; j < order.length; j++) {
          int p = order[j];
          if (left[p] > 0 && (met[p >>> 6] >>> p & 1) == 0) {
            left[p] -= share;
            for (int word = 0; word < met.length; word++) {
              met[word] |= rows[p][word];
            }
          }
        }
      }
    }
    return bound;
  }
}
