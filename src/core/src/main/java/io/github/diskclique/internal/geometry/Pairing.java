package io.github.diskclique.internal.geometry;

import java.util.Arrays;
import org.locationtech.jts.math.Vector3D;

/**
 * Pairs off misses in linear time, with no graph. A clique loses one site of each pair. It sorts
 * the sites into sectors round a position, and each sector by {@linkplain Rim slack}, and looks for
 * a site's partner at the outside of a sector opposite. Not thread-safe.
 */
public final class Pairing {
  private static final int SECTORS = 8;

  /** How many sectors on from its own a site looks, in turn. */
  private static final int[] TURNS = {4, 3, 5};

  /** The sectors in turn, by whether a site is to the left, below, and further so than beside. */
  private static final int[] SECTOR_OF_SIGNS = {0, 3, 7, 4, 1, 2, 6, 5};

  private static final int RINGS = 32;

  private final int[] buckets = new int[SECTORS * RINGS + 1];

  // What is left of each sector, from the rim inward.
  private final int[] starts = new int[SECTORS];
  private final int[] ends = new int[SECTORS];

  // By a site's place in the list.
  private float[] slacks = {};
  private int[] keys = {};

  // By sector and ring.
  private int[] order = {};
  private long[] unpaired = {};

  /**
   * Returns a weight that every clique lacks of the sites at the first {@code count} of some
   * indexes. It may stop once that is enough.
   */
  public long loss(Tangent tangent, int[] indexes, int count, Box near, long enough) {
    sort(tangent, indexes, count, near.middleX(), near.middleY());
    long loss = 0;
    for (int pass = 0; pass < TURNS.length && loss < enough; pass++) {
      for (int sector = 0; sector < (pass == 0 ? SECTORS / 2 : SECTORS); sector++) {
        loss += pair(tangent.balls, sector, (sector + TURNS[pass]) % SECTORS);
      }
    }
    return loss;
  }

  /** Only an order depends on this, so floats will do. */
  @SuppressWarnings("ReferenceEquality") // A record's equals takes 20 ms to link.
  private void sort(Tangent tangent, int[] indexes, int count, double x, double y) {
    if (keys.length < count) {
      slacks = new float[count];
      keys = new int[count];
      order = new int[count];
      unpaired = new long[count];
    }
    Balls balls = tangent.balls;
    double[] radii = balls.outer;
    Vector3D middle = tangent.place(x, y);
    Frame axes = tangent.axesAt(x, y);
    boolean isFlat = axes == Frame.PLAIN;
    double scale = 1 / (radii[indexes[0]] + Math.abs(balls.xs[indexes[0]] - middle.getX()));
    float greatest = 0;
    for (int i = 0; i < count; i++) {
      int site = indexes[i];
      double right =
          isFlat ? balls.xs[site] - middle.getX() : balls.offset(site, middle, axes.right());
      double up = isFlat ? balls.ys[site] - middle.getY() : balls.offset(site, middle, axes.up());
      float dx = (float) (right * scale);
      float dy = (float) (up * scale);
      int signs = signOf(dx) | signOf(dy) << 1 | signOf(dx * dx - dy * dy) << 2;
      keys[i] = SECTOR_OF_SIGNS[signs] * RINGS;
      float slack = (float) Math.sqrt(dx * dx + dy * dy) - (float) (radii[site] * scale);
      slacks[i] = slack;
      greatest = slack > greatest ? slack : greatest;
    }
    Arrays.fill(buckets, 0);
    float perRing = RINGS / 2 / greatest;
    for (int i = 0; i < count; i++) {
      keys[i] += Math.max(0, Math.min(RINGS - 1, (int) (RINGS / 2 - slacks[i] * perRing)));
      buckets[keys[i] + 1]++;
    }
    for (int bucket = 1; bucket < buckets.length; bucket++) {
      buckets[bucket] += buckets[bucket - 1];
    }
    for (int sector = 0; sector < SECTORS; sector++) {
      starts[sector] = buckets[sector * RINGS];
      // The last ring is too deep to have a miss.
      ends[sector] = buckets[(sector + 1) * RINGS - 1];
    }
    long[] weights = tangent.sites.weights;
    for (int i = 0; i < count; i++) {
      int at = buckets[keys[i]]++;
      order[at] = indexes[i];
      unpaired[at] = weights[indexes[i]];
    }
  }

  /** From the inside out, each site of one sector takes the outermost that are left in another. */
  private long pair(Balls balls, int one, int other) {
    long paired = 0;
    int inner = ends[one] - 1;
    int kept = inner;
    int outer = starts[other];
    for (int first = starts[one], end = ends[other]; inner >= first && outer < end; ) {
      if (balls.miss(order[inner], order[outer])) {
        long amount = Math.min(unpaired[inner], unpaired[outer]);
        paired += amount;
        unpaired[inner] -= amount;
        unpaired[outer] -= amount;
        inner -= (int) ((unpaired[inner] - 1) >>> 63);
        outer += (int) ((unpaired[outer] - 1) >>> 63);
      } else {
        order[kept] = order[inner];
        unpaired[kept--] = unpaired[inner--];
      }
    }
    int untried = inner + 1 - starts[one];
    System.arraycopy(order, starts[one], order, kept + 1 - untried, untried);
    System.arraycopy(unpaired, starts[one], unpaired, kept + 1 - untried, untried);
    starts[one] = kept + 1 - untried;
    starts[other] = outer;
    return paired;
  }

  private static int signOf(float value) {
    return Float.floatToRawIntBits(value) >>> 31;
  }
}
