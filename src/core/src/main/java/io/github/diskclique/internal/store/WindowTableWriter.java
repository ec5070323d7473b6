package io.github.diskclique.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Writes what {@link WindowTable} reads: the grid, then the cells in their stored order. */
public final class WindowTableWriter {
  private final BlockWriter blocks;
  private final int cellBytes;
  private final ByteBuffer block;

  /** Writes the grid. */
  public WindowTableWriter(BlockWriter blocks, Contents contents, double[] columns, double[] rows)
      throws IOException {
    this.blocks = blocks;
    this.cellBytes = WindowTable.cellBytes(contents);
    this.block = Bytes.allocate((long) WindowTable.CELLS_PER_BLOCK * cellBytes);
    ByteBuffer grid = Bytes.allocate(((long) columns.length + rows.length) * Double.BYTES);
    int lineCount = grid.asDoubleBuffer().put(columns).put(rows).position();
    blocks.write(Section.TABLE, grid.limit(lineCount * Double.BYTES));
  }

  public void append(long[] cells) throws IOException {
    for (long cell : cells) {
      Bytes.put(block, cell, cellBytes);
      if (block.position() == WindowTable.CELLS_PER_BLOCK * cellBytes) {
        flush();
      }
    }
  }

  /** Writes the cells appended since the last whole block. */
  public void flush() throws IOException {
    if (block.position() > 0) {
      blocks.write(Section.TABLE, block.flip());
      block.clear();
    }
  }
}
