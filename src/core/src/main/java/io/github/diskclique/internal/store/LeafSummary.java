package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Period;

/**
 * What a {@link CliqueTree} knows of a leaf, or of several.
 *
 * @param leaf the number of the leaf that has the best clique
 * @param box a window that misses this holds none of their cliques
 * @param weight that of the best clique
 * @param best the bounds of that clique
 * @param liveWeight that of the heaviest bundle, or 0
 */
public record LeafSummary(
    int leaf, Box box, int pointCount, long weight, Box best, long liveWeight) {
  /**
   * Describes a tile by its extent. Its heights and times stand in for the clique's box. Its
   * greatest radius stands in for the live weight, since radii have the order of their bits.
   */
  public static LeafSummary of(int tile, Extent extent, int pointCount, long weight) {
    Period times = extent.times();
    Box axes = new Box(extent.minZ(), times.first(), extent.maxZ(), times.last());
    long radius = Double.doubleToLongBits(extent.radius());
    return new LeafSummary(tile, extent.box(), pointCount, weight, axes, radius);
  }

  /** Describes a tile of disks with their own radii, which has no clique. */
  public static LeafSummary ofOwnRadii(int tile, Extent extent, int pointCount) {
    long radius = Double.doubleToLongBits(extent.radius());
    return new LeafSummary(tile, extent.box(), pointCount, 0, Box.EMPTY, radius);
  }

  /** Joins two that were described by their extents. */
  public LeafSummary absorbExtent(LeafSummary lighter) {
    return new LeafSummary(leaf, box, pointCount, weight, best.union(lighter.best), liveWeight)
        .absorb(lighter);
  }

  /** Joins this with one that is no heavier. */
  LeafSummary absorb(LeafSummary lighter) {
    return new LeafSummary(
        leaf,
        box.union(lighter.box),
        pointCount + lighter.pointCount,
        weight,
        best,
        Math.max(liveWeight, lighter.liveWeight));
  }
}
