package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;

/**
 * What the tile tree knows of a tile, or of several.
 *
 * @param sites the bounds of its own sites
 * @param weight that of its best clique
 * @param best the bounds of that clique
 * @param liveWeight that of its heaviest live group, or 0
 */
public record TileSummary(Box sites, int pointCount, long weight, Box best, long liveWeight) {
  /** Joins this with one that is no heavier. */
  TileSummary absorb(TileSummary lighter) {
    return new TileSummary(
        sites.union(lighter.sites),
        pointCount + lighter.pointCount,
        weight,
        best,
        Math.max(liveWeight, lighter.liveWeight));
  }
}
