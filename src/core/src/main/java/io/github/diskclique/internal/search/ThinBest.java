package io.github.diskclique.internal.search;

import io.github.diskclique.internal.work.Deadline;
import org.jspecify.annotations.Nullable;

/** The best clique of a {@link ThinSearch} so far, and how much more branching it may do. */
final class ThinBest {
  /** Real windows need a few branches at most. Rings and lattices can need very many. */
  private static final int MAX_BRANCHES = 100;

  private final long ceiling;
  private final Deadline deadline;
  private long weight;
  private SiteClique clique = SiteClique.EMPTY;
  private int branches;

  ThinBest(long floor, long ceiling, Deadline deadline) {
    this.weight = floor;
    this.ceiling = ceiling;
    this.deadline = deadline;
  }

  Deadline deadline() {
    return deadline;
  }

  long weight() {
    return weight;
  }

  /** Returns whether to search under this bound. Once the search has given up, it never is. */
  boolean mayLoseTo(long bound) {
    return bound > weight && weight < ceiling && branches <= MAX_BRANCHES;
  }

  void improve(SiteClique heavier) {
    assert heavier.weight() > weight;
    weight = heavier.weight();
    clique = heavier;
  }

  void countBranch() {
    branches++;
  }

  /** Returns null if the search gave up. */
  @Nullable SiteClique result() {
    return branches <= MAX_BRANCHES ? clique : null;
  }
}
