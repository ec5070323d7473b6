package io.github.diskclique.internal.build;

import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.MemberBlock;
import io.github.diskclique.internal.store.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The hub tree and its members, which disks with their own radii get in place of steps. Leaves that
 * have one clique share its members.
 */
final class HubTreeWriter {
  /** The tree is one block. */
  private static final int MAX_LEAVES = 8 << 20;

  private static final List<Section> SECTIONS =
      List.of(Section.TILE_TREE, Section.HUB_TREE, Section.MEMBERS);

  private final List<HubLeaves.Leaf> leaves;
  private final List<LeafSummary> summaries = new ArrayList<>();
  private final List<List<ByteBuffer>> memberBlocks = new ArrayList<>();

  private HubTreeWriter(List<HubLeaves.Leaf> leaves) {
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

  /** Writes a whole index, with the finest tree that fits its budget. */
  static void writeIndex(
      Tiling tiling, Contents contents, BuildOptions options, FileChannel channel)
      throws IOException {
    HubLeaves leaves = new HubLeaves(tiling, options);
    CommonSections common = new CommonSections(tiling, contents, options, SECTIONS, leaves.work());
    long bareBytes = common.length() + CliqueTreeWriter.length(contents.tileCount());
    long room = common.roomBeyond(bareBytes);
    leaves.work().announce();
    HubTreeWriter full = new HubTreeWriter(leaves.solve());
    while (full.leaves.size() > MAX_LEAVES) {
      full = full.coarser();
    }
    HubTreeWriter tree = full;
    while (tree.length() > room) {
      tree = tree.coarser();
    }
    BlockWriter blocks = common.begin(channel, contents);
    List<LeafSummary> tiles =
        IntStream.range(0, contents.tileCount())
            .mapToObj(
                tile -> LeafSummary.ofOwnRadii(tile, tiling.extent(tile), tiling.pointCount(tile)))
            .toList();
    blocks.write(Section.TILE_TREE, CliqueTreeWriter.encode(tiles));
    tree.writeTo(blocks);
    int liveSites = tree == full ? 0 : contents.siteCount();
    common.finish(
        blocks,
        new Coverage(
            liveSites, 0, leaves.unsolvedSites(), contents.siteCount(), bareBytes + full.length()));
  }

  /** Returns what this adds to a file whose hub tree is empty. */
  private long length() {
    return CliqueTreeWriter.length(leaves.size())
        + memberBlocks.stream().mapToLong(MemberBlock::length).map(BlockWriter::cost).sum();
  }

  /** Returns a tree with each two leaves merged, or after one leaf, with none. */
  private HubTreeWriter coarser() {
    List<HubLeaves.Leaf> merged = new ArrayList<>();
    for (int i = 0; i < leaves.size() && leaves.size() > 1; i += 2) {
      merged.add(leaves.get(i).merge(leaves.get(Math.min(i + 1, leaves.size() - 1))));
    }
    return new HubTreeWriter(merged);
  }

  private void writeTo(BlockWriter blocks) throws IOException {
    blocks.write(Section.HUB_TREE, CliqueTreeWriter.encode(summaries));
    for (List<ByteBuffer> cliques : memberBlocks) {
      blocks.write(Section.MEMBERS, MemberBlock.encode(cliques));
    }
  }
}
