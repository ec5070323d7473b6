package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the heaviest step that fits in a rectangle of a tile's grid. Siblings, and the steps of a
 * leaf, are stored heaviest first. It allocates nothing, so its state travels as arguments.
 */
final class StepTree {
  static final int NODE = 32;
  static final int MAX_LEAF_SIZE = 128;
  static final double NODE_BYTES_PER_STEP = 0.5;

  private static final int WEIGHT = 0;
  private static final int LOOSEST = 8;
  private static final int BEST = 16;
  private static final int TARGET = 24;
  private static final int CHILD_COUNT = 28;
  private static final int STEP_COUNT = 30;

  private StepTree() {}

  /**
   * Reads a run of sibling nodes, and returns the greater of the floor and the best weight.
   *
   * @param window the rectangle, with its guards set
   */
  static long lookUp(
      ByteBuffer in,
      int nodesAt,
      int nodeCount,
      int laneBits,
      int weightBytes,
      long window,
      long floor,
      @Nullable Witness witness) {
    long guards = Lanes.guards(laneBits);
    long best = floor;
    for (int node = nodesAt; node < nodesAt + nodeCount * NODE; node += NODE) {
      long weight = in.getLong(node + WEIGHT);
      if (weight <= best) {
        break;
      }
      if (!Lanes.fits(in.getLong(node + LOOSEST), window, guards)) {
        continue;
      }
      if (Lanes.fits(in.getLong(node + BEST), window, guards)) {
        return found(weight, in.getLong(node + BEST), witness);
      }
      int target = node + in.getInt(node + TARGET);
      int children = in.getChar(node + CHILD_COUNT);
      best =
          children > 0
              ? lookUp(in, target, children, laneBits, weightBytes, window, best, witness)
              : scan(
                  in,
                  target,
                  in.getChar(node + STEP_COUNT),
                  laneBits,
                  weightBytes,
                  window,
                  best,
                  witness);
    }
    return best;
  }

  private static long scan(
      ByteBuffer in,
      int stepsAt,
      int stepCount,
      int laneBits,
      int weightBytes,
      long window,
      long floor,
      @Nullable Witness witness) {
    long guards = Lanes.guards(laneBits);
    long weightMask = Bytes.mask(weightBytes);
    int rectangleBytes = laneBits / 2;
    int stride = rectangleBytes + weightBytes;
    for (int step = stepsAt, end = stepsAt + stepCount * stride; step < end; step += stride) {
      long weight = in.getLong(step + rectangleBytes) & weightMask;
      if (weight <= floor) {
        break;
      }
      if (Lanes.fits(in.getLong(step), window, guards)) {
        return found(weight, in.getLong(step), witness);
      }
    }
    return floor;
  }

  private static long found(long weight, long rectangle, @Nullable Witness witness) {
    if (witness != null) {
      witness.foundStep(rectangle);
    }
    return weight;
  }
}
