package io.github.diskclique.internal.build;

import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IdTable;
import io.github.diskclique.internal.store.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Writes what a file says of points rather than of sites: their ids and their attributes. */
final class PointSections {
  private PointSections() {}

  /** Adds the optional sections. Points with no attributes pay nothing for them. */
  static List<Section> addedTo(List<Section> sections, Tiling tiling) {
    List<Section> all = new ArrayList<>(sections);
    all.add(Section.ID_TABLE);
    if (!tiling.attributeBlocks().isEmpty()) {
      all.add(Section.ATTRIBUTES);
    }
    return all;
  }

  /** Returns the bytes that they add to {@link BlockWriter#overhead}. */
  static long length(Tiling tiling) {
    return tiling.idBlocks().stream().mapToLong(ByteBuffer::remaining).sum()
        + tiling.attributeBlocks().stream()
            .mapToLong(block -> BlockWriter.cost(block.remaining()))
            .sum();
  }

  /** Writes the table of ids last, if there is room: every stored answer is worth more. */
  static void finish(
      Tiling tiling, Contents contents, BlockWriter blocks, long budget, Coverage coverage)
      throws IOException {
    long length = IdTable.length(contents);
    if (blocks.length() + length <= budget) {
      IdTable.write(tiling, contents, blocks);
    }
    blocks.finish(coverage.withMoreBytes(length));
  }

  static void write(Tiling tiling, BlockWriter blocks) throws IOException {
    for (ByteBuffer ids : tiling.idBlocks()) {
      blocks.write(Section.IDS, ids);
    }
    for (ByteBuffer attributes : tiling.attributeBlocks()) {
      blocks.write(Section.ATTRIBUTES, attributes);
    }
  }
}
