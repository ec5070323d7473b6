package io.github.diskclique.internal.parts;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Window;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Cuts space into cores that hold about as many points each, by k-d cuts on a sample, and says
 * which parts a point goes to. The order of the sample does not matter. Immutable.
 */
public final class Cores implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How many times over the parts may store the points. */
  private static final int MAX_COPIES = 4;

  /** Takes a part that holds a point: as its owner, or else in its margin. */
  public interface Holder {
    void accept(int part, boolean owns);
  }

  private sealed interface Node extends Serializable {}

  private record Core(int part) implements Node {}

  /** A position on the line belongs to the high side. */
  private record Cut(boolean onX, double line, Node low, Node high) implements Node {}

  private final Node root;
  private int count;

  private Cores(double[] xs, double[] ys, int wanted, boolean geographic) {
    this.root = cut(xs, ys, wanted, geographic);
  }

  /**
   * Makes so many cores, or fewer where the sample is stacked too high to cut.
   *
   * @throws LimitExceededException if the margins would be most of what is stored
   */
  public static Cores of(double[] xs, double[] ys, int wanted, Disks disks) {
    Cores cores = unchecked(xs, ys, wanted, disks);
    long[] copies = {0};
    for (int i = 0; i < xs.length; i++) {
      cores.route(disks.metric(), xs[i], ys[i], (part, owns) -> copies[0]++);
      if (copies[0] > (long) MAX_COPIES * xs.length) {
        throw new LimitExceededException(
            "at this distance, the margins of %s parts would store the points over %s times; use a"
                    .formatted(cores.count, MAX_COPIES)
                + " shorter distance, or larger parts with --part-points");
      }
    }
    return cores;
  }

  static Cores unchecked(double[] xs, double[] ys, int wanted, Disks disks) {
    return new Cores(xs, ys, wanted, disks.space().isGeographic());
  }

  public int count() {
    return count;
  }

  /**
   * Gives each part whose core could hold the first site of a clique with this position in it. Such
   * a site is within the distance, and not to the right. The reach is that of the position and not
   * of the core, for a core that touches a pole reaches all round the globe.
   */
  public void route(Metric metric, double x, double y, Holder holder) {
    route(root, Box.EVERYTHING, metric.reach(Box.at(x, y)), x, y, holder);
  }

  private static void route(Node node, Box box, Window reach, double x, double y, Holder holder) {
    if (box.minX() > x || !reach.mayIntersect(box)) {
      return;
    }
    if (node instanceof Cut cut) {
      double below = Math.nextDown(cut.line);
      Box low =
          new Box(
              box.minX(), box.minY(), cut.onX ? below : box.maxX(), cut.onX ? box.maxY() : below);
      Box high =
          new Box(
              cut.onX ? cut.line : box.minX(),
              cut.onX ? box.minY() : cut.line,
              box.maxX(),
              box.maxY());
      route(cut.low, low, reach, x, y, holder);
      route(cut.high, high, reach, x, y, holder);
    } else {
      holder.accept(((Core) node).part, box.contains(x, y));
    }
  }

  private Node cut(double[] xs, double[] ys, int wanted, boolean geographic) {
    if (wanted < 2 || xs.length < 2) {
      return new Core(count++);
    }
    double[] byX = sorted(xs);
    double[] byY = sorted(ys);
    if (isOneValue(byX) && isOneValue(byY)) {
      return new Core(count++);
    }
    double xScale = geographic ? StrictMath.cos(Math.toRadians(byY[byY.length / 2])) : 1;
    boolean onX = isOneValue(byY) || (!isOneValue(byX) && spread(byX) * xScale >= spread(byY));
    double[] along = onX ? byX : byY;
    int lowCount = breakNear(along, (int) ((long) along.length * (wanted / 2) / wanted));
    double line = along[lowCount];
    long share = Math.round((double) wanted * lowCount / along.length);
    int lowWanted = (int) Math.max(1, Math.min(wanted - 1, share));
    double[] keys = onX ? xs : ys;
    IntPredicate isLow = i -> keys[i] < line;
    IntPredicate isHigh = isLow.negate();
    return new Cut(
        onX,
        line,
        cut(where(xs, isLow), where(ys, isLow), lowWanted, geographic),
        cut(where(xs, isHigh), where(ys, isHigh), wanted - lowWanted, geographic));
  }

  /** Returns the index nearest to a wanted one at which sorted values change. They do somewhere. */
  private static int breakNear(double[] sorted, int wanted) {
    for (int step = 0; ; step++) {
      int index = step % 2 == 0 ? wanted - step / 2 : wanted + 1 + step / 2;
      if (index > 0 && index < sorted.length && sorted[index - 1] < sorted[index]) {
        return index;
      }
    }
  }

  /** Leaves out a tenth at each end, or a few strays would have a city cut into thin strips. */
  private static double spread(double[] sorted) {
    int tenth = sorted.length / 10;
    return sorted[sorted.length - 1 - tenth] - sorted[tenth];
  }

  private static boolean isOneValue(double[] sorted) {
    return sorted[0] == sorted[sorted.length - 1];
  }

  private static double[] sorted(double[] values) {
    return Arrays.stream(values).sorted().toArray();
  }

  private static double[] where(double[] values, IntPredicate index) {
    return IntStream.range(0, values.length).filter(index).mapToDouble(i -> values[i]).toArray();
  }
}
