package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;

/** Encodes what {@link CliqueTree} reads, taking each run of eight leaves or nodes as siblings. */
public final class CliqueTreeWriter {
  private record Node(LeafSummary summary, List<Node> children) {}

  private CliqueTreeWriter() {}

  public static long length(int leafCount) {
    long nodes = leafCount;
    for (int level = leafCount; level > 1; nodes += level) {
      level = (level + CliqueTree.FAN_OUT - 1) / CliqueTree.FAN_OUT;
    }
    return nodes * CliqueTree.NODE;
  }

  public static ByteBuffer encode(List<LeafSummary> leaves) {
    return encode(leaves, LeafSummary::absorb);
  }

  /** Takes the way to join a summary with one that is no heavier. */
  public static ByteBuffer encode(List<LeafSummary> leaves, BinaryOperator<LeafSummary> join) {
    List<Node> nodes = new ArrayList<>();
    for (LeafSummary leaf : leaves) {
      nodes.add(new Node(leaf, List.of()));
    }
    while (nodes.size() > 1) {
      nodes = parents(nodes, join);
    }
    // Only the root is left. Each node now queues its children, so they are written breadth first.
    ByteBuffer out = Bytes.allocate(length(leaves.size()));
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      LeafSummary summary = node.summary;
      out.putLong(summary.weight());
      Bytes.putBox(out, summary.box());
      Bytes.putBox(out, summary.best());
      out.putInt(node.children.isEmpty() ? 0 : nodes.size() * CliqueTree.NODE);
      out.putInt(node.children.size()).putInt(summary.leaf()).putInt(summary.pointCount());
      out.putLong(summary.liveWeight());
      nodes.addAll(node.children);
    }
    return out.flip();
  }

  private static List<Node> parents(List<Node> level, BinaryOperator<LeafSummary> join) {
    List<Node> parents = new ArrayList<>();
    for (int from = 0; from < level.size(); from += CliqueTree.FAN_OUT) {
      List<Node> children =
          level.subList(from, Math.min(level.size(), from + CliqueTree.FAN_OUT)).stream()
              .sorted(Comparator.comparingLong(node -> -node.summary.weight()))
              .toList();
      LeafSummary summary = children.stream().map(Node::summary).reduce(join).orElseThrow();
      parents.add(new Node(summary, children));
    }
    return parents;
  }
}
