package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;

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
