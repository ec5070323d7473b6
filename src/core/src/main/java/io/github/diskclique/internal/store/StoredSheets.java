package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sheets of a file, the tree over them, and the tiles that they do not answer for. */
public final class StoredSheets {
  private final Blocks blocks;
  private final SectionTable.BlockRun sheets;
  private final CliqueTree tree;
  private final ByteBuffer uncovered;

  StoredSheets(Blocks blocks, SectionTable sections) {
    SectionTable.BlockRun treeBlocks = sections.run(Section.SHEET_TREE);
    this.blocks = blocks;
    this.sheets = sections.run(Section.SHEETS);
    this.tree = new CliqueTree(blocks.view(treeBlocks.block(0)));
    this.uncovered = blocks.view(treeBlocks.block(1));
  }

  /** Returns the most bytes that the tree's section takes, given the number of sheets. */
  public static long treeLength(Contents contents, int sheetCount) {
    return BlockWriter.cost(CliqueTreeWriter.length(sheetCount))
        + BlockWriter.cost((contents.tileCount() + 7) / 8);
  }

  /** Writes the tree's section, with a bit for each tile that has a live site left uncovered. */
  public static void writeTree(
      BlockWriter out, Contents contents, List<LeafSummary> sheets, BitSet uncoveredTiles)
      throws IOException {
    out.write(Section.SHEET_TREE, CliqueTreeWriter.encode(sheets));
    byte[] bits = Arrays.copyOf(uncoveredTiles.toByteArray(), (contents.tileCount() + 7) / 8);
    out.write(Section.SHEET_TREE, ByteBuffer.wrap(bits));
  }

  public CliqueTree tree() {
    return tree;
  }

  /** Returns whether the sheets have every square that holds a live site of the tile. */
  public boolean cover(int tile) {
    return (uncovered.get(tile >>> 3) >> (tile & 7) & 1) == 0;
  }

  /**
   * Returns the greater of the floor and a sheet's best square inside the window, or {@link
   * SheetBlock#UNSETTLED}.
   */
  public long lookUp(
      int node,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    int sheet = tree.leaf(node);
    long offset = blocks.locate(sheets.block(sheet));
    ByteBuffer in = blocks.buffer(offset);
    long best =
        SheetBlock.lookUp(in, blocks.position(offset), minX, minY, maxX, maxY, floor, witness);
    if (witness != null && best > floor) {
      witness.foundIn(sheet);
    }
    return best;
  }

  public int[] bestMembers(int sheet) {
    long offset = blocks.locate(sheets.block(sheet));
    return SheetBlock.bestMembers(blocks.buffer(offset), blocks.position(offset));
  }

  /** Returns a box that holds the square that a look-up found. */
  public Box square(Witness found) {
    long offset = blocks.locate(sheets.block(found.leaf()));
    return SheetBlock.square(
        blocks.buffer(offset), blocks.position(offset), found.column(), found.row());
  }
}
