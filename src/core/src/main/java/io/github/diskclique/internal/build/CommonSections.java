package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IdTable;
import io.github.diskclique.internal.store.PropertyBlock;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.SiteDetails;
import io.github.diskclique.internal.store.TimeBlock;
import io.github.diskclique.internal.work.Workers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Writes what every layout has: ids, attributes and sites first, and the table of ids last. */
final class CommonSections {
  private final Tiling tiling;
  private final Contents contents;
  private final BuildOptions options;
  private final List<Section> sections =
      new ArrayList<>(List.of(Section.IDS, Section.SITES, Section.ID_TABLE));

  /** Takes the sections that the layout adds. Points with no attributes pay nothing for them. */
  CommonSections(
      Tiling tiling, Contents contents, BuildOptions options, List<Section> added, WorkPlan work) {
    this.tiling = tiling;
    this.contents = contents;
    this.options = options;
    sections.addAll(added);
    SiteDetails.SECTIONS.stream().filter(contents::has).forEach(sections::add);
    if (contents.has(Section.POINT_TIMES)) {
      sections.add(Section.POINT_TIMES);
    }
    if (!work.solvesAll()) {
      sections.add(Section.UNSOLVED);
    }
    if (!tiling.attributeBlocks().isEmpty()) {
      sections.add(Section.ATTRIBUTES);
    }
    if (!options.properties().isEmpty()) {
      sections.add(Section.PROPERTIES);
    }
  }

  /** Returns the file's size if the layout's own blocks were empty, and it had no table of ids. */
  long length() {
    return BlockWriter.overhead(contents, sections)
        + tiling.idBlocks().stream().mapToLong(ByteBuffer::remaining).sum()
        + tiling.attributeBlocks().stream()
            .mapToLong(block -> BlockWriter.cost(block.remaining()))
            .sum()
        + (options.properties().isEmpty()
            ? 0
            : BlockWriter.cost(PropertyBlock.encode(options.properties()).remaining()))
        + (sections.contains(Section.UNSOLVED) ? BlockWriter.cost(0) : 0)
        + SiteDetails.SECTIONS.stream().filter(contents::has).count()
            * Double.BYTES
            * contents.siteCount()
        + (contents.has(Section.POINT_TIMES) ? TimeBlock.length(contents.pointCount()) : 0)
        + SiteBlock.length(contents, contents.siteCount(), contents.pointCount());
  }

  /** Returns what the budget allows beyond a file with no stored cliques, or refuses that file. */
  long roomBeyond(long bareBytes) {
    long room = options.budgetFor(contents.pointCount()) - bareBytes;
    if (room < 0) {
      throw options.overBudget(
          "even without any stored cliques the index", (double) bareBytes, contents);
    }
    return room;
  }

  /** Begins a file whose header is to give these contents. */
  BlockWriter begin(FileChannel channel, Contents written) throws IOException {
    BlockWriter blocks = new BlockWriter(channel, written, sections);
    for (ByteBuffer ids : tiling.idBlocks()) {
      blocks.write(Section.IDS, ids);
    }
    for (ByteBuffer attributes : tiling.attributeBlocks()) {
      blocks.write(Section.ATTRIBUTES, attributes);
    }
    if (!options.properties().isEmpty()) {
      blocks.write(Section.PROPERTIES, PropertyBlock.encode(options.properties()));
    }
    if (sections.contains(Section.UNSOLVED)) {
      blocks.write(Section.UNSOLVED, ByteBuffer.allocate(0));
    }
    writeTiles(blocks, Section.SITES, tile -> SiteBlock.encode(contents, tiling, tile));
    for (Section section : SiteDetails.SECTIONS) {
      writeTiles(
          blocks,
          section,
          tile -> SiteDetails.encode(section, tiling.sitesIn(tile, SiteFilter.EVERYTHING)));
    }
    writeTiles(blocks, Section.POINT_TIMES, tile -> TimeBlock.encode(tiling, tile));
    return blocks;
  }

  private void writeTiles(BlockWriter blocks, Section section, IntFunction<ByteBuffer> blockOf)
      throws IOException {
    Workers.run(
        options.threads(),
        contents.has(section) ? contents.tileCount() : 0,
        blockOf,
        (tile, block) -> blocks.write(section, block));
  }

  /** Ends the file, with the table of ids if there is room: every stored answer is worth more. */
  void finish(BlockWriter blocks, Coverage coverage) throws IOException {
    long length = IdTable.length(contents);
    if (blocks.length() + length <= options.budgetFor(contents.pointCount())) {
      IdTable.write(tiling, contents, blocks);
    }
    blocks.finish(coverage.withMoreBytes(length));
  }
}
