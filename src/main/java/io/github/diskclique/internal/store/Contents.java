package io.github.diskclique.internal.store;

import io.github.diskclique.Layout;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Metric;
import java.math.BigDecimal;

/**
 * What an index holds. It is known before any block is written, and fixes the blocks' numbers.
 *
 * @param maxSiteWeight the weight of the heaviest site, which sets the width of stored weights
 * @param tileSize the number of sites in every tile but the last
 * @param columns the number of distinct x values in the table layout, and otherwise 0
 * @param rows the same for y
 */
public record Contents(
    Space space,
    BigDecimal distance,
    Box bounds,
    int pointCount,
    int siteCount,
    long totalWeight,
    long maxSiteWeight,
    int tileSize,
    Layout layout,
    int columns,
    int rows) {

  /** A group of a tile's sites is stored as the bits of one word. */
  public static final int MAX_TILE_SIZE = Long.SIZE;

  public Contents withTable(int columnCount, int rowCount) {
    return new Contents(
        space,
        distance,
        bounds,
        pointCount,
        siteCount,
        totalWeight,
        maxSiteWeight,
        tileSize,
        Layout.TABLE,
        columnCount,
        rowCount);
  }

  public Metric metric() {
    return Metric.of(space, distance);
  }

  /** Returns whether any point weighs more than 1. */
  public boolean isWeighted() {
    return totalWeight != pointCount;
  }

  public int tileCount() {
    return (siteCount + tileSize - 1) / tileSize;
  }

  /** Returns the number of the tile's first site. */
  public int firstSite(int tile) {
    return tile * tileSize;
  }

  public int sitesIn(int tile) {
    return Math.min(tileSize, siteCount - firstSite(tile));
  }

  public int weightBytes() {
    return Bytes.widthOf(maxSiteWeight);
  }

  int idBlockCount() {
    return (pointCount + IdBlock.CAPACITY - 1) / IdBlock.CAPACITY;
  }

  int siteBlock(int tile) {
    return idBlockCount() + 2 * tile;
  }

  int tileBlock(int tile) {
    return siteBlock(tile) + 1;
  }

  int treeBlock() {
    return siteBlock(tileCount());
  }

  /** Returns the number of the table's grid block, which its cell blocks follow. */
  int gridBlock() {
    return treeBlock() + 1;
  }

  long blockCount() {
    return gridBlock() + (layout == Layout.TABLE ? 1 + Table.cellBlockCount(this) : 0);
  }

  /** Names a block's section for an error message. */
  String describe(int block) {
    if (block < idBlockCount()) {
      return "ids, block " + block;
    }
    if (block < treeBlock()) {
      int tile = (block - idBlockCount()) / 2;
      return (block == siteBlock(tile) ? "sites" : "steps") + " of tile " + tile;
    }
    if (block == treeBlock()) {
      return "tile tree";
    }
    return block < blockCount() ? "table, block " + (block - gridBlock()) : "extra block " + block;
  }
}
