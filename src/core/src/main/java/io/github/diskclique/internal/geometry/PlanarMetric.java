package io.github.diskclique.internal.geometry;

import static io.github.diskclique.internal.geometry.AsTyped.EPSILON;
import static io.github.diskclique.internal.geometry.AsTyped.decimal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Euclidean distance, exact on the numbers as typed: a filter in doubles, then decimals. */
final class PlanarMetric implements Metric {
  /** Its square is a normal double. Below that, squares underflow and relative bounds fail. */
  static final double TINY = 1e-140;

  private final double distance;

  // Finding a decimal takes longer than most questions do. Racing threads find the same one.
  private @Nullable BigDecimal squaredDistance;

  PlanarMetric(double distance) {
    this.distance = distance;
  }

  PlanarMetric(BigDecimal distance) {
    this.distance = AsTyped.toDouble(distance);
    this.squaredDistance = distance.multiply(distance);
  }

  @Override
  public boolean meets(double x1, double y1, double x2, double y2) {
    double dx = x1 - x2;
    double dy = y1 - y2;
    double slack = slack(Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2));
    double excess = Math.sqrt(dx * dx + dy * dy) - distance;
    return Math.abs(excess) > slack ? excess < 0 : meetsExactly(x1, y1, x2, y2);
  }

  @Override
  public boolean meetsInSpace(Site a, Site b) {
    BigDecimal level = squaredGap(a.x(), b.x()).add(squaredGap(a.y(), b.y()));
    return level.add(squaredGap(a.z(), b.z())).compareTo(squaredDistance()) <= 0;
  }

  boolean meetsExactly(double x1, double y1, double x2, double y2) {
    return squaredGap(x1, x2).add(squaredGap(y1, y2)).compareTo(squaredDistance()) <= 0;
  }

  private BigDecimal squaredDistance() {
    BigDecimal known = squaredDistance;
    if (known == null) {
      known = decimal(distance).pow(2);
      squaredDistance = known;
    }
    return known;
  }

  private static BigDecimal squaredGap(double a, double b) {
    return a == b ? BigDecimal.ZERO : decimal(a).subtract(decimal(b)).pow(2);
  }

  @Override
  public Window reach(Box box) {
    double pad = greatestRise(box);
    return Window.of(
        new Box(box.minX() - pad, box.minY() - pad, box.maxX() + pad, box.maxY() + pad));
  }

  @Override
  public double greatestRise(Box box) {
    return distance + slack(box);
  }

  @Override
  public Gauge gauge(Box box) {
    double slack = slack(box);
    double near = Math.max(0, distance - slack);
    double far = distance + slack;
    return new Gauge(1, near * near, far * far);
  }

  private double slack(Box box) {
    return slack(2 * (box.greatestAbsX() + box.greatestAbsY()));
  }

  /**
   * Bounds the error of a computed length that is near the distance. Reading the coordinates moves
   * it by at most epsilon of their summed sizes; the arithmetic and the reading of the distance add
   * under 6 epsilon of itself. Both are doubled.
   */
  private double slack(double summedSizes) {
    return 2 * EPSILON * summedSizes + 12 * EPSILON * distance + TINY;
  }
}
