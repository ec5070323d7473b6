package io.github.diskclique.internal.build;

import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.MemberBlock;
import io.github.diskclique.internal.store.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The hub tree and its members, ready to write. Leaves that have one clique share its members. */
final class HubTreeWriter {
  private final List<HubLeaves.Leaf> leaves;
  private final List<LeafSummary> summaries = new ArrayList<>();
  private final List<List<ByteBuffer>> memberBlocks = new ArrayList<>();

  HubTreeWriter(List<HubLeaves.Leaf> leaves) {
    this.leaves = leaves;
    Map<ByteBuffer, Integer> numbers = new HashMap<>();
    for (HubLeaves.Leaf leaf : leaves) {
      int next = numbers.size();
      int clique = numbers.computeIfAbsent(leaf.members(), members -> next);
      if (clique == next) {
        if (clique % MemberBlock.CAPACITY == 0) {
          memberBlocks.add(new ArrayList<>());
        }
        memberBlocks.get(clique / MemberBlock.CAPACITY).add(leaf.members());
      }
      summaries.add(new LeafSummary(clique, leaf.hubs(), 0, leaf.weight(), leaf.best(), 0));
    }
  }

  int leafCount() {
    return leaves.size();
  }

  /** Returns what this adds to a file whose hub tree is empty. */
  long length() {
    return CliqueTreeWriter.length(leafCount())
        + memberBlocks.stream().mapToLong(MemberBlock::length).map(BlockWriter::cost).sum();
  }

  /** Returns a tree with each two leaves merged, or after one leaf, with none. */
  HubTreeWriter coarser() {
    List<HubLeaves.Leaf> merged = new ArrayList<>();
    for (int i = 0; i < leafCount() && leafCount() > 1; i += 2) {
      merged.add(leaves.get(i).merge(leaves.get(Math.min(i + 1, leafCount() - 1))));
    }
    return new HubTreeWriter(merged);
  }

  void writeTo(BlockWriter blocks) throws IOException {
    blocks.write(Section.HUB_TREE, CliqueTreeWriter.encode(summaries));
    for (List<ByteBuffer> cliques : memberBlocks) {
      blocks.write(Section.MEMBERS, MemberBlock.encode(cliques));
    }
  }
}
