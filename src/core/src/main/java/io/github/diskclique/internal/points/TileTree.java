package io.github.diskclique.internal.points;

import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.store.CliqueTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A tree in memory over some tiles of a source. Tiles are numbered so that each run of eight is
 * compact, then each run of eight runs, and so on; the tree keeps those runs. Immutable.
 */
public final class TileTree {
  /**
   * A tile, or the tiles of a run.
   *
   * @param tile the number of its first tile
   */
  public record Node(int tile, Extent extent, int pointCount, long weight, List<Node> children) {
    public static Node leaf(int tile, Extent extent, int pointCount, long weight) {
      return new Node(tile, extent, pointCount, weight, List.of());
    }

    public boolean isLeaf() {
      return children.isEmpty();
    }
  }

  private final List<Node> roots;

  /** Takes leaves in ascending order of their tiles. */
  public TileTree(List<Node> leaves) {
    List<Node> level = leaves;
    for (long run = CliqueTree.FAN_OUT; level.size() > 1; run *= CliqueTree.FAN_OUT) {
      List<Node> parents = new ArrayList<>();
      for (int from = 0, to = 0; from < level.size(); from = to) {
        while (to < level.size() && level.get(to).tile / run == level.get(from).tile / run) {
          to++;
        }
        parents.add(parentOf(level.subList(from, to)));
      }
      level = parents;
    }
    this.roots = List.copyOf(level);
  }

  public Extent extent() {
    return roots.isEmpty() ? Extent.EMPTY : roots.get(0).extent;
  }

  public int pointCount() {
    return roots.isEmpty() ? 0 : roots.get(0).pointCount;
  }

  public long weight() {
    return roots.isEmpty() ? 0 : roots.get(0).weight;
  }

  /** Walks as {@link SiteSource#walk} does. */
  public void walk(SiteSource.Gate gate, IntConsumer tile) {
    walk(roots, gate, tile);
  }

  /** Returns at least the weight that is caught, without reading any site. */
  public long weightIn(SiteFilter filter) {
    return weightIn(roots, filter);
  }

  private static void walk(List<Node> nodes, SiteSource.Gate gate, IntConsumer tile) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (!gate.opens(node.extent, node.pointCount)) {
        continue;
      }
      if (node.isLeaf()) {
        tile.accept(node.tile);
      } else {
        walk(node.children, gate, tile);
      }
    }
  }

  private static long weightIn(List<Node> nodes, SiteFilter filter) {
    long total = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (filter.covers(node.extent)) {
        total += node.weight;
      } else if (filter.mayHold(node.extent)) {
        total += node.isLeaf() ? node.weight : weightIn(node.children, filter);
      }
    }
    return total;
  }

  private static Node parentOf(List<Node> children) {
    if (children.size() == 1) {
      return children.get(0);
    }
    Extent extent = Extent.EMPTY;
    int pointCount = 0;
    long weight = 0;
    for (Node child : children) {
      extent = extent.union(child.extent);
      pointCount += child.pointCount;
      weight += child.weight;
    }
    return new Node(children.get(0).tile, extent, pointCount, weight, List.copyOf(children));
  }
}
