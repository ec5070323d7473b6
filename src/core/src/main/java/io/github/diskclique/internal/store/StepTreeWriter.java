package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Packs a tile's steps into a {@link StepTree}. It sorts them by weight once, and then halves them
 * with stable splits, which keep every part heaviest first. Most splits go by the widest lane;
 * every fourth goes by weight, so that a query with a good floor never sees the lighter half.
 */
final class StepTreeWriter {
  private static final int HALVINGS_PER_LEVEL = 3;
  private static final int HALVINGS_PER_WEIGHT_CUT = 4;
  private static final int SAMPLE_SIZE = 32;
  private static final int RADIX = 256;

  private record Node(
      long loosest, long best, long weight, int from, int to, List<Node> children) {}

  private final int laneBits;
  private final int size;
  private final long[] rectangles;
  private final long[] weights;
  private final long[] movedRectangles;
  private final long[] movedWeights;
  private final int[] counts;
  private final int rootCount;

  /** All nodes, breadth first, so that siblings are adjacent. */
  private final List<Node> nodes = new ArrayList<>();

  /** Arranges the steps, reordering them in place. */
  StepTreeWriter(Steps steps) {
    this.laneBits = steps.laneBits;
    this.size = steps.size();
    this.rectangles = steps.rectangles;
    this.weights = steps.weights;
    this.movedRectangles = new long[size];
    this.movedWeights = new long[size];
    this.counts = new int[Math.max(RADIX + 1, steps.grid.size())];
    if (size > 0) {
      sortHeaviestFirst();
      nodes.addAll(children(0, size, 0));
    }
    this.rootCount = nodes.size();
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children);
    }
  }

  int rootCount() {
    return rootCount;
  }

  int weightBytes() {
    return Bytes.widthOf(nodes.isEmpty() ? 0 : nodes.get(0).weight);
  }

  long length() {
    return (long) nodes.size() * StepTree.NODE + (long) size * stride();
  }

  void writeTo(ByteBuffer out) {
    int nextChild = rootCount;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      boolean leaf = node.children.isEmpty();
      out.putLong(node.weight).putLong(node.loosest).putLong(node.best);
      out.putInt(
          leaf
              ? (nodes.size() - i) * StepTree.NODE + node.from * stride()
              : (nextChild - i) * StepTree.NODE);
      out.putShort((short) node.children.size()).putShort((short) (leaf ? node.to - node.from : 0));
      nextChild += node.children.size();
    }
    int stride = stride();
    int at = out.position();
    for (int step = 0; step < size; step++, at += stride) {
      out.putLong(at, rectangles[step]).putLong(at + laneBits / 2, weights[step]);
    }
    out.position(at);
  }

  private int stride() {
    return laneBits / 2 + weightBytes();
  }

  private List<Node> children(int from, int to, int depth) {
    List<Node> children = new ArrayList<>();
    divide(from, to, depth, depth + HALVINGS_PER_LEVEL, children);
    children.sort(Comparator.comparingLong(node -> -node.weight));
    return children;
  }

  private void divide(int from, int to, int depth, int levelEnd, List<Node> into) {
    if (to - from <= StepTree.MAX_LEAF_SIZE) {
      long loosest = rectangles[from];
      for (int step = from + 1; step < to; step++) {
        loosest = Lanes.loosest(laneBits, loosest, rectangles[step]);
      }
      into.add(new Node(loosest, rectangles[from], weights[from], from, to, List.of()));
    } else if (depth == levelEnd) {
      List<Node> children = children(from, to, depth);
      Node heaviest = children.get(0);
      long loosest = heaviest.loosest;
      for (Node child : children) {
        loosest = Lanes.loosest(laneBits, loosest, child.loosest);
      }
      into.add(new Node(loosest, heaviest.best, heaviest.weight, from, to, children));
    } else {
      boolean byWeight = depth % HALVINGS_PER_WEIGHT_CUT == HALVINGS_PER_WEIGHT_CUT - 1;
      int middle = byWeight ? (from + to) >>> 1 : halve(from, to, widestLane(from, to));
      divide(from, middle, depth + 1, levelEnd, into);
      divide(middle, to, depth + 1, levelEnd, into);
    }
  }

  /** Returns the lane with the greatest variance, in a sample of the steps. */
  private int widestLane(int from, int to) {
    int widest = 0;
    long greatest = 0;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      long sum = 0;
      long squares = 0;
      for (int i = 0; i < SAMPLE_SIZE; i++) {
        long rank = Lanes.lane(laneBits, rectangles[from + (to - from) / SAMPLE_SIZE * i], lane);
        sum += rank;
        squares += rank * rank;
      }
      long variance = squares * SAMPLE_SIZE - sum * sum;
      if (variance > greatest) {
        greatest = variance;
        widest = lane;
      }
    }
    return widest;
  }

  /** Moves the half with the lesser lane to the front, and returns where the other begins. */
  private int halve(int from, int to, int lane) {
    Arrays.fill(counts, 0);
    for (int step = from; step < to; step++) {
      counts[Lanes.lane(laneBits, rectangles[step], lane)]++;
    }
    int middle = (from + to) >>> 1;
    int median = 0;
    int tiesInFront = middle - from;
    for (; counts[median] < tiesInFront; median++) {
      tiesInFront -= counts[median];
    }
    // Arithmetic, not branches: which way a step goes cannot be predicted.
    for (int step = from, front = from, back = middle; step < to; step++) {
      int excess = Lanes.lane(laneBits, rectangles[step], lane) - median;
      int isTie = ((excess | -excess) >>> 31) ^ 1;
      int goesFront = (excess >>> 31) | (isTie & (-tiesInFront >>> 31));
      tiesInFront -= isTie;
      move(step, back + (-goesFront & (front - back)));
      front += goesFront;
      back += 1 - goesFront;
    }
    moveBack(from, to);
    return middle;
  }

  private void sortHeaviestFirst() {
    long usedBits = 0;
    for (int step = 0; step < size; step++) {
      usedBits |= weights[step];
    }
    for (int shift = 0; usedBits >>> shift != 0; shift += Byte.SIZE) {
      Arrays.fill(counts, 0);
      for (int step = 0; step < size; step++) {
        counts[descendingDigit(step, shift) + 1]++;
      }
      for (int digit = 1; digit < RADIX; digit++) {
        counts[digit] += counts[digit - 1];
      }
      for (int step = 0; step < size; step++) {
        move(step, counts[descendingDigit(step, shift)]++);
      }
      moveBack(0, size);
    }
  }

  private int descendingDigit(int step, int shift) {
    return (int) (~weights[step] >>> shift) & (RADIX - 1);
  }

  private void move(int step, int place) {
    movedRectangles[place] = rectangles[step];
    movedWeights[place] = weights[step];
  }

  private void moveBack(int from, int to) {
    System.arraycopy(movedRectangles, from, rectangles, from, to - from);
    System.arraycopy(movedWeights, from, weights, from, to - from);
  }
}
