package io.github.diskclique.internal.geometry;

import org.locationtech.jts.math.Vector3D;

/**
 * Some disks as they are seen from one position among them, in rings from the rim inward. A disk's
 * <em>slack</em> is how far it falls short of that position. Two miss only if their slacks sum
 * above 0, so a disk that is deeper than any other falls short is not <em>contested</em>: it meets
 * them all. Immutable.
 */
public final class Rim {
  /** Rings 0 to this hold the slacks from the greatest down to 0, and as many more follow. */
  private static final int HALF = 63;

  private static final int RINGS = 2 * HALF + 1;

  final Tangent tangent;
  final Vector3D middle;
  final Frame axes;

  /** The sites' indexes, in rings from the rim inward, and then those that are not contested. */
  private final int[] order;

  /** Where each ring ends in that order. */
  private final int[] ends = new int[RINGS + 2];

  /** The greatest distance from the middle to a contested centre, or the greatest such radius. */
  final double span;

  /** Looks at the first {@code count} of some indexes from a position. */
  public Rim(Tangent tangent, int[] indexes, int count, double x, double y) {
    Balls balls = tangent.balls;
    this.tangent = tangent;

    this.middle = tangent.place(x, y);
    this.axes = tangent.axesAt(x, y);
    double[] slacks = new double[count];
    double greatest = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      slacks[i] = balls.slack(indexes[i], middle);
      greatest = slacks[i] > greatest ? slacks[i] : greatest;
    }
    int[] rings = new int[count];
    double perRing = (HALF + 0.5) / greatest;
    double widest = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      // The cast is odd and monotone, so slacks that sum above 0 have rings that sum under RINGS.
      rings[i] = HALF - Math.max(-HALF - 1, (int) (slacks[i] * perRing));
      ends[rings[i] + 1]++;
      double size = rings[i] == RINGS ? 0 : balls.outer[indexes[i]] + Math.abs(slacks[i]);
      widest = size > widest ? size : widest;
    }
    for (int ring = 1; ring <= RINGS; ring++) {
      ends[ring] += ends[ring - 1];
    }
    this.span = widest;
    this.order = new int[count];
    for (int i = 0; i < count; i++) {
      order[ends[rings[i]]++] = indexes[i];
    }
  }

  /** Returns how many sites may have a miss. */
  public int contested() {
    return ends[RINGS - 1];
  }

  /** Returns the index of the site at a place in the order. */
  public int index(int place) {
    return order[place];
  }

  /** Returns how many places at the start could miss a place, or any later one. */
  int rivalsOf(int place) {
    int ring = 0;
    while (ends[ring] <= place) {
      ring++;
    }
    return ends[RINGS - 1 - ring];
  }

  long[] weights() {
    long[] weights = new long[contested()];
    for (int place = 0; place < weights.length; place++) {
      weights[place] = tangent.sites.weights[order[place]];
    }
    return weights;
  }
}
