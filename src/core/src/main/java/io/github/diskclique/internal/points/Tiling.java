package io.github.diskclique.internal.points;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.store.AttributeColumns;
import io.github.diskclique.internal.store.IdBlock;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The source of sites that is held in memory, numbered as a file numbers them: tile by tile. A
 * solver answers from it, and an index is built from it. Immutable.
 */
public final class Tiling implements SiteSource {
  private final Disks disks;
  private final int tileSize;
  private final int siteCount;
  private final List<ByteBuffer> idBlocks;
  private final IdBlock.Ids ids;
  private final List<ByteBuffer> attributeBlocks;
  private final AttributeColumns attributes;
  private final SiteColumns columns;
  private final int[] stackStarts;
  private final int[] stackedPoints;

  // These are empty if every point weighs 1.
  private final long[] pointWeights;
  private final long[] siteWeights;

  private final double[] pointTimes;
  private final Period times;
  private final List<TileTree.Node> tiles;
  private final TileTree tree;

  /**
   * Merges and sorts the points so far.
   *
   * @param distance twice the radius of the points that have none of their own
   */
  public Tiling(PointList points, @Nullable BigDecimal distance, int tileSize, int threads) {
    this.disks = points.disks(distance);
    MergedPoints merged = new MergedPoints(points, disks, PointList.halfOf(distance));
    this.tileSize = tileSize;
    this.siteCount = merged.siteCount();
    this.idBlocks = points.idBlocks();
    this.ids = new IdBlock.Ids(idBlocks, points.count());
    this.attributeBlocks = points.attributeBlocks();
    this.attributes = AttributeColumns.of(attributeBlocks, points.count());
    this.columns = merged.columns;
    this.pointWeights = merged.pointWeights;
    this.pointTimes = merged.pointTimes;
    Box range = Box.around(pointTimes, pointTimes, 0, pointTimes.length);
    this.times = disks.axes().times() ? new Period(range.minX(), range.maxX()) : Period.ALWAYS;
    renumber(merged.siteOfPoint, TileSort.sort(columns, siteCount, tileSize, disks, threads));
    this.stackStarts = new int[siteCount + 1];
    this.stackedPoints = new int[points.count()];
    this.siteWeights = new long[isWeighted() ? siteCount : 0];
    stack(merged.siteOfPoint);
    this.tiles = new ArrayList<>();
    for (int tile = 0; tile * tileSize < siteCount; tile++) {
      tiles.add(leaf(tile));
    }
    this.tree = new TileTree(tiles);
  }

  @Override
  public Disks disks() {
    return disks;
  }

  @Override
  public Box bounds() {
    return tree.extent().box();
  }

  @Override
  public int pointCount() {
    return stackedPoints.length;
  }

  public int pointCount(int tile) {
    return tiles.get(tile).pointCount();
  }

  @Override
  public long totalWeight() {
    return tree.weight();
  }

  @Override
  public boolean isWeighted() {
    return pointWeights.length > 0;
  }

  public int siteCount() {
    return siteCount;
  }

  public int tileSize() {
    return tileSize;
  }

  public Extent extent(int tile) {
    return tiles.get(tile).extent();
  }

  /** Returns the ids as the blocks of a file, for absolute reads only. */
  public List<ByteBuffer> idBlocks() {
    return idBlocks;
  }

  @Override
  public IntFunction<String> ids() {
    return ids.reader();
  }

  /** Returns the attributes likewise. There are no blocks if no point has any. */
  public List<ByteBuffer> attributeBlocks() {
    return attributeBlocks;
  }

  @Override
  public List<String> attributeNames() {
    return attributes.names();
  }

  @Override
  public Map<String, String> attributes(int point) {
    return attributes.of(point);
  }

  @Override
  public Site site(int number) {
    return columns.get(number, weight(number));
  }

  @Override
  public void forEachPoint(int site, StackVisitor visitor) {
    for (int slot = stackStarts[site]; slot < stackStarts[site + 1]; slot++) {
      visitor.accept(stackedPoints[slot], isWeighted() ? pointWeights[stackedPoints[slot]] : 1);
    }
  }

  @Override
  public double time(int site, int point) {
    return disks.axes().haveSpan() ? columns.times[site] : pointTimes[point];
  }

  @Override
  public Period times() {
    return times;
  }

  @Override
  public void walk(Gate gate, IntConsumer tile) {
    tree.walk(gate, tile);
  }

  @Override
  public void collect(int tile, SiteFilter filter, Sites into) {
    for (int site = tile * tileSize, end = endOf(tile); site < end; site++) {
      if (columns.isDetailed() || columns.isTimed()) {
        Site whole = site(site);
        if (filter.holds(whole)) {
          into.add(whole);
        }
      } else if (filter.holds(columns.xs[site], columns.ys[site])) {
        into.add(site, columns.xs[site], columns.ys[site], weight(site));
      }
    }
  }

  /** Returns the order in which some positions would be numbered, were each a tile of its own. */
  public static int[] compactOrder(double[] xs, double[] ys, Space space) {
    SiteColumns positions = new SiteColumns(xs.length, false, false);
    System.arraycopy(xs, 0, positions.xs, 0, xs.length);
    System.arraycopy(ys, 0, positions.ys, 0, ys.length);
    return TileSort.sort(positions, xs.length, 1, Disks.plain(space, BigDecimal.ONE), 1);
  }

  @Override
  public long weightIn(SiteFilter filter) {
    return tree.weightIn(filter);
  }

  private int endOf(int tile) {
    return Math.min(siteCount, (tile + 1) * tileSize);
  }

  private long weight(int site) {
    return isWeighted() ? siteWeights[site] : stackStarts[site + 1] - stackStarts[site];
  }

  private static void renumber(int[] siteOfPoint, int[] origins) {
    int[] numbers = new int[origins.length];
    for (int site = 0; site < origins.length; site++) {
      numbers[origins[site]] = site;
    }
    Arrays.setAll(siteOfPoint, point -> numbers[siteOfPoint[point]]);
  }

  /** Lists the points site by site, with a counting sort. */
  private void stack(int[] siteOfPoint) {
    for (int site : siteOfPoint) {
      stackStarts[site]++;
    }
    for (int site = 1; site < stackStarts.length; site++) {
      stackStarts[site] += stackStarts[site - 1];
    }
    for (int point = siteOfPoint.length - 1; point >= 0; point--) {
      stackedPoints[--stackStarts[siteOfPoint[point]]] = point;
    }
    for (int point = 0; point < pointWeights.length; point++) {
      siteWeights[siteOfPoint[point]] += pointWeights[point];
    }
  }

  private TileTree.Node leaf(int tile) {
    int from = tile * tileSize;
    int to = endOf(tile);
    long weight = 0;
    for (int site = from; site < to; site++) {
      weight += weight(site);
    }
    return TileTree.Node.leaf(
        tile, columns.extent(from, to), stackStarts[to] - stackStarts[from], weight);
  }
}
