package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Encodes what {@link TileTree} reads, taking each run of eight tiles or nodes as siblings. */
public final class TileTreeWriter {
  private record Node(TileSummary summary, int bestTile, List<Node> children) {}

  private TileTreeWriter() {}

  public static long length(int tileCount) {
    long nodes = tileCount;
    for (int level = tileCount; level > 1; nodes += level) {
      level = (level + TileTree.FAN_OUT - 1) / TileTree.FAN_OUT;
    }
    return nodes * TileTree.NODE;
  }

  public static ByteBuffer encode(List<TileSummary> tiles) {
    List<Node> nodes = new ArrayList<>();
    for (TileSummary tile : tiles) {
      nodes.add(new Node(tile, nodes.size(), List.of()));
    }
    while (nodes.size() > 1) {
      nodes = parents(nodes);
    }
    // Only the root is left. Each node now queues its children, so they are written breadth first.
    ByteBuffer out = Bytes.allocate(length(tiles.size()));
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      TileSummary summary = node.summary;
      out.putLong(summary.weight());
      Bytes.putBox(out, summary.sites());
      Bytes.putBox(out, summary.best());
      out.putInt(node.children.isEmpty() ? 0 : nodes.size() * TileTree.NODE);
      out.putInt(node.children.size()).putInt(node.bestTile).putInt(summary.pointCount());
      out.putLong(summary.liveWeight());
      nodes.addAll(node.children);
    }
    return out.flip();
  }

  private static List<Node> parents(List<Node> level) {
    List<Node> parents = new ArrayList<>();
    for (int from = 0; from < level.size(); from += TileTree.FAN_OUT) {
      List<Node> children =
          level.subList(from, Math.min(level.size(), from + TileTree.FAN_OUT)).stream()
              .sorted(Comparator.comparingLong(node -> -node.summary.weight()))
              .toList();
      TileSummary summary =
          children.stream().map(Node::summary).reduce(TileSummary::absorb).orElseThrow();
      parents.add(new Node(summary, children.get(0).bestTile, children));
    }
    return parents;
  }
}
