package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Graph;

/**
 * A graph, and where its vertices lie. Vertices are numbered upward by y. Each belongs to a
 * <em>class</em>: one radius on one plane, along which x runs.
 */
public interface Drawing {
  Graph graph();

  double x(int vertex);

  double y(int vertex);

  /** Returns the length of a unit of x, in units of y. */
  double xScale();

  /** Returns a number that orders all the vertices, and those of any one class by x. */
  int rank(int vertex);

  int classOf(int vertex);

  /** Removes vertices that are plainly too far from the group to meet any of it. */
  void keepNear(int[] group, long[] vertices);
}
