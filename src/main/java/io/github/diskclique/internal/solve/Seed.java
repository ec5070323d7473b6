package io.github.diskclique.internal.solve;

import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.solve.BallTree.Node;
import java.util.Arrays;

/** A quick clique for the search to beat: the balls that share one well-chosen point. */
final class Seed {
  private static final int POINTS_PER_CELL = 16;

  private final Balls balls;
  private int[] sites = {0};
  private long weight;

  /** Starts from the middle of everything. */
  Seed(Balls balls, Node root) {
    this.balls = balls;
    this.weight = balls.weight[0];
    pierce(root.sites(), root.centre(0), root.centre(1), root.centre(2));
  }

  /** Tries some of a cell's sites as the point. */
  void tryIn(Node cell, Deadline deadline) {
    int[] around = cell.surroundings(0);
    int[] own = cell.sites();
    for (int i = 0; i < own.length; i += 1 + own.length / POINTS_PER_CELL) {
      deadline.check();
      pierce(around, balls.x[own[i]], balls.y[own[i]], balls.z[own[i]]);
    }
  }

  int[] sites() {
    return sites;
  }

  long weight() {
    return weight;
  }

  private void pierce(int[] around, double x, double y, double z) {
    long total = 0;
    for (int site : around) {
      total += holds(site, x, y, z) ? balls.weight[site] : 0;
    }
    if (total > weight) {
      weight = total;
      sites = Arrays.stream(around).filter(site -> holds(site, x, y, z)).toArray();
    }
  }

  private boolean holds(int site, double x, double y, double z) {
    double radius = balls.inner[site];
    return balls.squaredDistance(site, x, y, z) < radius * Math.abs(radius);
  }
}
