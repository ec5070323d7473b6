package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.points.TileTree;
import io.github.diskclique.internal.query.Bounds;
import io.github.diskclique.internal.query.Branch;
import io.github.diskclique.internal.query.Scope;
import io.github.diskclique.internal.query.WindowLookup;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a filter over an index of equal disks. A narrow filter leaves the stored weights
 * loose, so each tile remembers its best clique once a question has needed it, and the nodes above
 * it tighten. Thread-safe.
 *
 * <p>What has been remembered decides only the order in which a rectangle's <em>weight</em> is
 * found. Its members are those of the first tile that has so heavy a clique.
 */
final class SelectionBounds implements Bounds, WindowLookup {
  private static final class Node {
    final Box box;
    final Node[] children;
    final @Nullable Remembered tile;

    /** What was known of its cliques before any question. */
    final long ceiling;

    /** What is known now. Every value that it has had is a true bound, so a race does no harm. */
    volatile long bound;

    Node(Box box, Node[] children, @Nullable Remembered tile, long ceiling) {
      this.box = box;
      this.children = children;
      this.tile = tile;
      this.ceiling = ceiling;
      this.bound = ceiling;
    }
  }

  private static final Node[] NO_CHILDREN = {};

  private final Selection selection;
  private final Node[] roots;

  /** Takes the ceiling of each of the index's tiles. */
  SelectionBounds(Selection selection, IntToLongFunction storedCeilings) {
    this.selection = selection;
    this.roots = nodesOf(selection.tree().roots(), storedCeilings);
  }

  @Override
  public List<Branch> branches(Scope scope) {
    selection.checkUnchanged();
    return branchesOf(roots, scope);
  }

  @Override
  public LocalSearch.Kind searchFor(Area area) {
    return LocalSearch.Kind.SLAB;
  }

  @Override
  public WindowLookup windows() {
    return this;
  }

  @Override
  public long weight(double minX, double minY, double maxX, double maxY, SearchSettings settings) {
    selection.checkUnchanged();
    return heaviest(roots, new Box(minX, minY, maxX, maxY), 0, settings.start());
  }

  @Override
  public SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline) {
    selection.checkUnchanged();
    Box window = new Box(minX, minY, maxX, maxY);
    long weight = heaviest(roots, window, 0, deadline);
    return weight == 0 ? SiteClique.EMPTY : firstWeighing(weight, roots, window, deadline);
  }

  /** Returns the greater of the floor and the window's best clique beneath some nodes. */
  private static long heaviest(Node[] nodes, Box window, long floor, Deadline deadline) {
    int touched = 0;
    for (int i = 0; i < nodes.length; i++) {
      touched |= nodes[i].bound > floor && window.intersects(nodes[i].box) ? 1 << i : 0;
    }
    long best = floor;
    while (touched != 0) {
      int next = highestBound(nodes, touched);
      touched &= ~(1 << next);
      Node node = nodes[next];
      long bound = node.bound;
      if (bound <= best) {
        continue;
      }
      long tighter = 0;
      if (node.tile != null) {
        best = Math.max(best, node.tile.improveOn(best, bound, window, deadline).weight());
        tighter = node.tile.get(deadline).weight();
      } else {
        best = heaviest(node.children, window, best, deadline);
        for (Node child : node.children) {
          tighter = Math.max(tighter, child.bound);
        }
      }
      if (tighter < bound) {
        node.bound = tighter;
      }
    }
    return best;
  }

  private static int highestBound(Node[] nodes, int among) {
    int highest = Integer.numberOfTrailingZeros(among);
    for (int bits = among & (among - 1); bits != 0; bits &= bits - 1) {
      int i = Integer.numberOfTrailingZeros(bits);
      highest = nodes[i].bound > nodes[highest].bound ? i : highest;
    }
    return highest;
  }

  private static SiteClique firstWeighing(
      long weight, Node[] nodes, Box window, Deadline deadline) {
    for (Node node : nodes) {
      if (node.bound >= weight && window.intersects(node.box)) {
        SiteClique clique =
            node.tile != null
                ? node.tile.improveOn(weight - 1, weight, window, deadline)
                : firstWeighing(weight, node.children, window, deadline);
        if (clique.weight() > 0) {
          return clique;
        }
      }
    }
    return SiteClique.EMPTY;
  }

  private static List<Branch> branchesOf(Node[] nodes, Scope scope) {
    List<Branch> branches = new ArrayList<>();
    for (Node node : nodes) {
      if (scope.area().mayIntersect(node.box)) {
        branches.add(node.tile != null ? node.tile.branch(node.ceiling) : new NodeBranch(node));
      }
    }
    return branches;
  }

  private Node[] nodesOf(List<TileTree.Node> nodes, IntToLongFunction storedCeilings) {
    return nodes.stream().map(node -> nodeOf(node, storedCeilings)).toArray(Node[]::new);
  }

  private Node nodeOf(TileTree.Node node, IntToLongFunction storedCeilings) {
    Box box = node.extent().box();
    if (!node.isLeaf()) {
      Node[] children = nodesOf(node.children(), storedCeilings);
      long ceiling = Arrays.stream(children).mapToLong(child -> child.ceiling).max().orElseThrow();
      return new Node(box, children, null, ceiling);
    }
    long inReach =
        selection.tree().weightIn(Catchment.from(selection.disks(), box, Window.EVERYTHING));
    long ceiling = Math.min(inReach, storedCeilings.applyAsLong(node.tile()));
    return new Node(
        box, NO_CHILDREN, Remembered.beginningIn(selection, this, node.tile(), ceiling), ceiling);
  }

  /** Lists go by the ceilings alone, since the order of their branches settles ties. */
  private record NodeBranch(Node node) implements Branch {
    @Override
    public long bound() {
      return node.ceiling;
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      return branchesOf(node.children, scope);
    }
  }
}
