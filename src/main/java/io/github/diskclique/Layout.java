package io.github.diskclique;

/** How an index stores its answers. Every layout gives cliques of the same weight. */
public enum Layout {
  /** The table when it has at most about four million cells and fits the budget; else steps. */
  AUTO,
  /** A cell for every rectangle of the grid. It grows as the fourth power of the points. */
  TABLE,
  /** Only the rectangles at which the answer changes. It suits any number of points. */
  STEPS
}
