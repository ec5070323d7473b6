package io.github.diskclique.internal.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree over the sites' centres and radii. Splitting on the radius too keeps a few huge disks
 * from widening the search around their small neighbours. Immutable.
 */
final class BallTree {
  private static final int LEAF_SIZE = 16;
  private static final int RADIUS = 3;

  // A cell's sites share one neighbourhood. Where sites crowd, more of them can share it.
  private static final int CELL_SIZE = 64;
  private static final int CROWDED_CELL_SIZE = 256;

  private final Balls balls;
  private final double[][] axes;
  private final int[] sites;
  private final Node root;

  BallTree(Balls balls) {
    this.balls = balls;
    this.axes = new double[][] {balls.x, balls.y, balls.z, balls.outer};
    this.sites = new int[balls.count];
    Arrays.setAll(sites, site -> site);
    this.root = new Node(0, sites.length);
  }

  Node root() {
    return root;
  }

  /** Divides the sites into small, compact cells. */
  List<Node> cells() {
    List<Node> cells = new ArrayList<>();
    root.addCells(cells);
    return cells;
  }

  /** A run of the tree's sites, and their bounds. */
  final class Node {
    private final int from;
    private final int to;
    private final double[] min = new double[axes.length];
    private final double[] max = new double[axes.length];
    private int firstSite = Integer.MAX_VALUE;
    private int lastSite;
    private long weight;
    private @Nullable Node low;
    private @Nullable Node high;

    private Node(int from, int to) {
      this.from = from;
      this.to = to;
      for (int axis = 0; axis < axes.length; axis++) {
        measure(axis);
      }
      if (to - from > LEAF_SIZE) {
        int middle = partition(widestAxis());
        low = new Node(from, middle);
        high = new Node(middle, to);
        firstSite = Math.min(low.firstSite, high.firstSite);
        lastSite = Math.max(low.lastSite, high.lastSite);
        weight = low.weight + high.weight;
        return;
      }
      for (int i = from; i < to; i++) {
        firstSite = Math.min(firstSite, sites[i]);
        lastSite = Math.max(lastSite, sites[i]);
        weight += balls.weight[sites[i]];
      }
    }

    int[] sites() {
      return Arrays.copyOfRange(sites, from, to);
    }

    double centre(int axis) {
      return (min[axis] + max[axis]) / 2;
    }

    /** Returns a weight that no clique whose first site is in this node exceeds. */
    long bound() {
      long[] total = {0};
      root.visitInReach(this, firstSite, node -> total[0] += node.weight);
      return total[0];
    }

    /** Returns every site from {@code earliest} on that meets one of this node, and some more. */
    int[] surroundings(int earliest) {
      IntArrayList found = new IntArrayList();
      root.visitInReach(
          this,
          earliest,
          leaf -> found.addElements(found.size(), sites, leaf.from, leaf.to - leaf.from));
      return found.toIntArray();
    }

    int firstSite() {
      return firstSite;
    }

    private void visitInReach(Node cell, int earliest, Consumer<Node> visitor) {
      if (lastSite < earliest) {
        return;
      }
      double nearest = 0;
      double farthest = 0;
      for (int axis = 0; axis < RADIUS; axis++) {
        double gap = Math.max(min[axis] - cell.max[axis], cell.min[axis] - max[axis]);
        double span = Math.max(max[axis] - cell.max[axis], cell.min[axis] - min[axis]);
        nearest += gap > 0 ? gap * gap : 0;
        farthest += span > 0 ? span * span : 0;
      }
      double reach = max[RADIUS] + cell.max[RADIUS];
      double leastReach = min[RADIUS] + cell.max[RADIUS];
      if (nearest > reach * reach) {
        return;
      }
      boolean whollyInReach = farthest <= leastReach * leastReach && firstSite >= earliest;
      if (low == null || high == null || whollyInReach) {
        visitor.accept(this);
      } else {
        low.visitInReach(cell, earliest, visitor);
        high.visitInReach(cell, earliest, visitor);
      }
    }

    private void addCells(List<Node> cells) {
      boolean crowded = extent(widestAxis()) <= min[RADIUS];
      if (low == null || high == null || to - from <= (crowded ? CROWDED_CELL_SIZE : CELL_SIZE)) {
        cells.add(this);
      } else {
        low.addCells(cells);
        high.addCells(cells);
      }
    }

    private void measure(int axis) {
      double[] values = axes[axis];
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = values[sites[i]];
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
      }
      min[axis] = least;
      max[axis] = greatest;
    }

    private double extent(int axis) {
      return max[axis] - min[axis];
    }

    private int widestAxis() {
      int widest = 0;
      for (int axis = 1; axis < axes.length; axis++) {
        widest = extent(axis) > extent(widest) ? axis : widest;
      }
      return widest;
    }

    /** Moves the sites below the axis's midpoint to the front, and returns where the rest begin. */
    private int partition(int axis) {
      double[] values = axes[axis];
      double midpoint = centre(axis);
      int middle = from;
      for (int i = from; i < to; i++) {
        int site = sites[i];
        sites[i] = sites[middle];
        sites[middle] = site;
        middle += values[site] < midpoint ? 1 : 0;
      }
      // Sites too close for doubles to tell apart may be divided anyhow.
      return middle == from ? (from + to) >>> 1 : middle;
    }
  }
}
