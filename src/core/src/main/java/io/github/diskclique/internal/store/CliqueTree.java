package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Period;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A tree over numbered leaves, such as the tiles, whose nodes hold the best clique beneath them. A
 * node is known by its offset. Siblings are adjacent and heaviest first.
 */
public final class CliqueTree {
  public static final int FAN_OUT = 8;
  public static final int NODE = 96;

  /** The root, which an index with no points lacks. */
  public static final int ROOT = 0;

  /** In place of a clique's box, marks a weight that is only a bound. It fits in no window. */
  public static final Box UNSOLVED = Box.EVERYTHING;

  private static final int WEIGHT = 0;
  private static final int BOX = 8;
  private static final int BEST_BOX = 40;
  private static final int FIRST_CHILD = 72;
  private static final int CHILD_COUNT = 76;
  private static final int BEST_LEAF = 80;
  private static final int POINT_COUNT = 84;
  private static final int LIVE_WEIGHT = 88;

  /** Returns the greater of the floor and what a leaf that a window cuts has inside it. */
  public interface LeafReader {
    long lookUp(
        int node,
        double minX,
        double minY,
        double maxX,
        double maxY,
        long floor,
        @Nullable Witness witness);
  }

  private final ByteBuffer in;

  CliqueTree(ByteBuffer in) {
    this.in = in;
  }

  public boolean isEmpty() {
    return endOfRoots() == ROOT;
  }

  /**
   * Returns the greater of the floor and the heaviest clique inside a window. It leaves a node that
   * cannot win, stops at one whose best clique is inside, and reads a leaf that the window cuts. It
   * allocates nothing, so its state travels as arguments.
   */
  public long heaviest(
      LeafReader leaves,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    // One finite side keeps an unsolved box out of every window, here and in the leaves.
    double left = minX == Double.NEGATIVE_INFINITY ? -Double.MAX_VALUE : minX;
    return heaviest(leaves, ROOT, endOfRoots(), left, minY, maxX, maxY, floor, witness);
  }

  public long heaviest(LeafReader leaves, Box window, long floor, @Nullable Witness witness) {
    return heaviest(
        leaves, window.minX(), window.minY(), window.maxX(), window.maxY(), floor, witness);
  }

  private long heaviest(
      LeafReader leaves,
      int from,
      int to,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    long best = floor;
    for (int node = from; node < to && weight(node) > best; node += NODE) {
      if (!Bytes.boxTouches(in, node + BOX, minX, minY, maxX, maxY)) {
        continue;
      }
      if (Bytes.boxFits(in, node + BEST_BOX, minX, minY, maxX, maxY)) {
        if (witness != null) {
          witness.foundBestOf(node);
        }
        return weight(node);
      }
      best =
          isLeaf(node)
              ? leaves.lookUp(node, minX, minY, maxX, maxY, best, witness)
              : heaviest(
                  leaves,
                  firstChild(node),
                  endOfChildren(node),
                  minX,
                  minY,
                  maxX,
                  maxY,
                  best,
                  witness);
    }
    return best;
  }

  /** Returns the end of the run of top nodes, which holds the root or nothing. */
  public int endOfRoots() {
    return in.limit() < NODE ? ROOT : ROOT + NODE;
  }

  /** Visits the number of each leaf that passes a test together with all the nodes above it. */
  public void walk(IntPredicate opens, IntConsumer leaf) {
    walk(ROOT, endOfRoots(), opens, leaf);
  }

  private void walk(int from, int to, IntPredicate opens, IntConsumer leaf) {
    for (int node = from; node < to; node += NODE) {
      if (!opens.test(node)) {
        continue;
      }
      if (isLeaf(node)) {
        leaf.accept(leaf(node));
      } else {
        walk(firstChild(node), endOfChildren(node), opens, leaf);
      }
    }
  }

  public boolean isLeaf(int node) {
    return in.getInt(node + CHILD_COUNT) == 0;
  }

  public int firstChild(int node) {
    return in.getInt(node + FIRST_CHILD);
  }

  public int endOfChildren(int node) {
    return firstChild(node) + NODE * in.getInt(node + CHILD_COUNT);
  }

  /** Returns the number of the leaf that has the node's best clique: for a leaf, its own. */
  public int leaf(int node) {
    return in.getInt(node + BEST_LEAF);
  }

  public long weight(int node) {
    return in.getLong(node + WEIGHT);
  }

  /** Returns the weight of the heaviest bundle beneath the node, or 0. */
  public long liveWeight(int node) {
    return in.getLong(node + LIVE_WEIGHT);
  }

  /** Returns the greatest radius beneath a node of a tile tree whose disks have their own. */
  public double radius(int node) {
    return in.getDouble(node + LIVE_WEIGHT);
  }

  public int pointCount(int node) {
    return in.getInt(node + POINT_COUNT);
  }

  /** Returns a box that every window with a clique of the node touches: for tiles, their bounds. */
  public Box box(int node) {
    return Bytes.getBox(in, node + BOX);
  }

  /** Returns the bounds of the node's best clique. */
  public Box bestBox(int node) {
    return Bytes.getBox(in, node + BEST_BOX);
  }

  /** Returns the room of the sites beneath a node of a tile tree with a third axis. */
  Extent extent(int node) {
    Box axes = bestBox(node);
    return new Extent(box(node), axes.minX(), axes.maxX(), radius(node), times(node));
  }

  public Period times(int node) {
    Box axes = bestBox(node);
    return new Period(axes.minY(), axes.maxY());
  }
}
