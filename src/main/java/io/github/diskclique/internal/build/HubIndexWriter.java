package io.github.diskclique.internal.build;

import io.github.diskclique.Layout;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.work.BadInputException;
import io.github.diskclique.internal.work.Workers;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** One build of disks that have their own radii, which get a hub tree in place of steps. */
final class HubIndexWriter {
  /** The tree is one block. */
  private static final int MAX_LEAVES = 8 << 20;

  private static final List<Section> SECTIONS =
      List.of(
          Section.IDS,
          Section.SITES,
          Section.RADII,
          Section.TILE_TREE,
          Section.HUB_TREE,
          Section.MEMBERS);

  private final Tiling tiling;
  private final BuildOptions options;
  private final Contents contents;
  private final List<Section> sections;

  HubIndexWriter(Tiling tiling, BuildOptions options) {
    this.tiling = tiling;
    this.options = options;
    this.sections = PointSections.addedTo(SECTIONS, tiling);
    this.contents = Contents.of(tiling, tiling.siteCount(), tiling.tileSize());
  }

  void writeTo(FileChannel channel) throws IOException {
    if (options.layout() == Layout.TABLE) {
      throw new BadInputException("the table layout needs equal disks, and these radii differ");
    }
    long bareBytes = bareBytes();
    long room = options.budgetFor(contents.pointCount()) - bareBytes;
    if (room < 0) {
      throw options.overBudget(
          "even without any stored cliques the index", (double) bareBytes, contents);
    }
    HubPlan full = new HubPlan(HubLeaves.of(tiling, options.threads(), options.progress()));
    while (full.leafCount() > MAX_LEAVES) {
      full = full.coarser();
    }
    HubPlan plan = full;
    while (plan.length() > room) {
      plan = plan.coarser();
    }
    BlockWriter blocks = new BlockWriter(channel, contents, sections);
    writeTiles(blocks);
    plan.writeTo(blocks);
    int liveSites = plan == full ? 0 : contents.siteCount();
    PointSections.finish(
        tiling,
        contents,
        blocks,
        options.budgetFor(contents.pointCount()),
        new Coverage(liveSites, 0, contents.siteCount(), bareBytes + full.length()));
  }

  /** Returns the file's size with an empty hub tree. */
  private long bareBytes() {
    return BlockWriter.overhead(contents, sections)
        + PointSections.length(tiling)
        + SiteBlock.length(contents, contents.siteCount(), contents.pointCount())
        + (long) Double.BYTES * contents.siteCount()
        + CliqueTreeWriter.length(contents.tileCount());
  }

  private void writeTiles(BlockWriter blocks) throws IOException {
    PointSections.write(tiling, blocks);
    Workers.run(
        options.threads(),
        contents.tileCount(),
        tile -> SiteBlock.encode(contents, tiling, tile),
        (tile, sites) -> blocks.write(Section.SITES, sites));
    List<LeafSummary> tiles = new ArrayList<>();
    for (int tile = 0; tile < contents.tileCount(); tile++) {
      Sites sites = tiling.sitesIn(tile, Catchment.EVERYTHING);
      blocks.write(Section.RADII, SiteBlock.encodeRadii(sites));
      tiles.add(LeafSummary.ofOwnRadii(tile, Extent.of(sites), tiling.pointCount(tile)));
    }
    blocks.write(Section.TILE_TREE, CliqueTreeWriter.encode(tiles));
  }
}
