package io.github.diskclique.internal.store;

import io.github.diskclique.Layout;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Axes;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.SiteSource;
import java.math.BigDecimal;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * What an index holds. It is known before any block is written.
 *
 * @param distance that of all pairs, or with own radii, twice the greatest
 * @param maxSiteWeight the weight of the heaviest site, which sets the width of stored weights
 * @param tileSize the number of sites in every tile but the last
 * @param columns the number of distinct x values in the table layout, and otherwise 0
 * @param rows the same for y
 * @param times the range of the points' times, or all time if they have none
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
    boolean hasTable,
    int columns,
    int rows,
    boolean ownRadii,
    Axes axes,
    Period times) {

  /** A bundle of a tile's sites is stored as the bits of one word. */
  public static final int MAX_TILE_SIZE = Long.SIZE;

  /** Returns the contents of an index of a source, with no table. */
  public static Contents of(SiteSource source, int siteCount, int tileSize) {
    LongSummaryStatistics weights =
        IntStream.range(0, siteCount)
            .mapToLong(site -> source.site(site).weight())
            .summaryStatistics();
    return new Contents(
        source.disks().space(),
        source.disks().haveOwnRadii()
            ? AsTyped.decimal(source.greatestRadius()).multiply(BigDecimal.valueOf(2))
            : source.disks().distance(),
        source.bounds(),
        source.pointCount(),
        siteCount,
        weights.getSum(),
        Math.max(0, weights.getMax()),
        tileSize,
        false,
        0,
        0,
        source.disks().haveOwnRadii(),
        source.disks().axes(),
        source.times());
  }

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
        true,
        columnCount,
        rowCount,
        ownRadii,
        axes,
        times);
  }

  public Layout layout() {
    if (axes.haveThird()) {
      return Layout.TILES;
    }
    return ownRadii ? Layout.HUBS : hasTable ? Layout.TABLE : Layout.STEPS;
  }

  public Disks disks() {
    return new Disks(space, ownRadii ? null : distance, axes, List.of());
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

  int weightBytes() {
    return Bytes.widthOf(maxSiteWeight);
  }

  /** Returns whether the sites or their points have what a section for each tile holds. */
  public boolean has(Section section) {
    return switch (section) {
      case RADII -> ownRadii;
      case HEIGHTS -> axes.heights();
      case TIMES -> axes.haveSpan();
      case POINT_TIMES -> axes.times() && !axes.haveSpan();
      case FIRSTS -> axes.haveThird();
      case STEPS -> !ownRadii && !axes.haveThird();
      default -> section == Section.SITES;
    };
  }

  /** Returns the fewest blocks that a section has. */
  long blockCount(Section section) {
    return switch (section) {
      case IDS -> (pointCount + IdBlock.CAPACITY - 1) / IdBlock.CAPACITY;
      case SITES, STEPS, RADII, HEIGHTS, TIMES, POINT_TIMES, FIRSTS ->
          has(section) ? tileCount() : 0;
      case HUB_TREE -> ownRadii && !axes.haveThird() ? 1 : 0;
      case MEMBERS, UNSOLVED -> 0;
      case TILE_TREE -> 1;
      case ATTRIBUTES, PROPERTIES, ID_TABLE, SHEETS, SHEET_TREE -> 0;
      case TABLE -> hasTable ? 1 + WindowTable.cellBlockCount(this) : 0;
    };
  }
}
