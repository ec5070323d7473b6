package io.github.diskclique.internal.build;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Layout;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.store.SiteBlock;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** One build of disks that have their own radii, which get a hub tree in place of steps. */
final class HubIndexWriter {
  /** The tree is one block. */
  private static final int MAX_LEAVES = 8 << 20;

  private static final List<Section> SECTIONS =
      List.of(Section.RADII, Section.TILE_TREE, Section.HUB_TREE, Section.MEMBERS);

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
    if (options.layout() == Layout.TABLE) {
      throw new InvalidInputException("the table layout needs equal disks, and these radii differ");
    }
    long bareBytes = bareBytes();
    long room = options.budgetFor(contents.pointCount()) - bareBytes;
    if (room < 0) {
      throw options.overBudget(
          "even without any stored cliques the index", (double) bareBytes, contents);
    }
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
    writeRadii(blocks);
    tree.writeTo(blocks);
    int liveSites = tree == full ? 0 : contents.siteCount();
    common.finish(
        blocks,
        new Coverage(
            liveSites, 0, leaves.unsolvedSites(), contents.siteCount(), bareBytes + full.length()));
  }

  /** Returns the file's size with an empty hub tree. */
  private long bareBytes() {
    return common.length()
        + (long) Double.BYTES * contents.siteCount()
        + CliqueTreeWriter.length(contents.tileCount());
  }

  /** Writes each tile's radii, and the tile tree, which bounds them. */
  private void writeRadii(BlockWriter blocks) throws IOException {
    List<LeafSummary> tiles = new ArrayList<>();
    for (int tile = 0; tile < contents.tileCount(); tile++) {
      Sites sites = tiling.sitesIn(tile, SiteFilter.EVERYTHING);
      blocks.write(Section.RADII, SiteBlock.encodeRadii(sites));
      tiles.add(LeafSummary.ofOwnRadii(tile, Extent.of(sites), tiling.pointCount(tile)));
    }
    blocks.write(Section.TILE_TREE, CliqueTreeWriter.encode(tiles));
  }
}
