package io.github.diskclique;

/** How an index stores its answers. Every layout gives cliques of the same weight. */
public enum Layout {
  /** The table when it has at most about four million cells and fits the budget; else steps. */
  AUTO,
  /** A cell for every rectangle of the grid. It grows as the fourth power of the points. */
  TABLE,
  /**
   * Only the rectangles at which the answer changes, with the answers of squares in their place
   * where points are dense. It suits any number of points.
   */
  STEPS,
  /**
   * A tree of stored cliques, which is to own radii what steps are to equal disks. A builder that
   * is asked for steps, hubs or tiles gives the one that suits its points.
   */
  HUBS,

  /** The best clique that begins at each site, for balls and for points within a span of time. */
  TILES
}
