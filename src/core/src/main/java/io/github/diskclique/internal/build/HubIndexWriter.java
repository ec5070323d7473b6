package io.github.diskclique.internal.build;

import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.Section;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.stream.IntStream;

/** One build of disks that have their own radii, which get a hub tree in place of steps. */
final class HubIndexWriter {
  /** The tree is one block. */
  private static final int MAX_LEAVES = 8 << 20;

  private static final List<Section> SECTIONS =
      List.of(Section.TILE_TREE, Section.HUB_TREE, Section.MEMBERS);

  private final Tiling tiling;
  private final BuildOptions options;
  private final Contents contents;
  private final HubLeaves leaves;
  private final CommonSections common;

  HubIndexWriter(Tiling tiling, BuildOptions options) {
    this.tiling = tiling;
    this.options = options;
    this.contents = Contents.of(tiling, tiling.siteCount(), tiling.tileSize());
    this.leaves = new HubLeaves(tiling, options);
    this.common = new CommonSections(tiling, contents, options, SECTIONS, leaves.work());
  }

  void writeTo(FileChannel channel) throws IOException {
    long bareBytes = common.length() + CliqueTreeWriter.length(contents.tileCount());
    long room = common.roomBeyond(bareBytes);
    leaves.work().announce();
    HubTreeWriter full = new HubTreeWriter(leaves.solve());
    while (full.leafCount() > MAX_LEAVES) {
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
}
