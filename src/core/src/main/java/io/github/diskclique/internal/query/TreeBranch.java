package io.github.diskclique.internal.query;

import io.github.diskclique.internal.store.CliqueTree;
import java.util.ArrayList;
import java.util.List;

/** The cliques beneath one node of a stored tree, which the node's weight bounds. */
public record TreeBranch(CliqueTree tree, int node, LeafOpener leaves) implements Branch {
  /** Returns the branches of a leaf, given its node. */
  public interface LeafOpener {
    List<Branch> open(Scope scope, int node);
  }

  /** Returns branches that between them have every clique of the scope that the tree has. */
  public static List<Branch> roots(CliqueTree tree, Scope scope, LeafOpener leaves) {
    return siblings(tree, CliqueTree.ROOT, tree.endOfRoots(), scope, leaves);
  }

  @Override
  public long bound() {
    return tree.weight(node);
  }

  @Override
  public List<Branch> refine(Scope scope, long floor) {
    return tree.isLeaf(node)
        ? leaves.open(scope, node)
        : siblings(tree, tree.firstChild(node), tree.endOfChildren(node), scope, leaves);
  }

  private static List<Branch> siblings(
      CliqueTree tree, int from, int to, Scope scope, LeafOpener leaves) {
    List<Branch> branches = new ArrayList<>();
    for (int node = from; node < to; node += CliqueTree.NODE) {
      if (tree.weight(node) > 0 && scope.area().mayIntersect(tree.box(node))) {
        branches.add(new TreeBranch(tree, node, leaves));
      }
    }
    return branches;
  }
}
