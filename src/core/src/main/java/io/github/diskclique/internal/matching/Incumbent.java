package io.github.diskclique.internal.matching;

import org.jspecify.annotations.Nullable;

/** The best clique that one search has found, and so the weight that any other must beat. */
public final class Incumbent {
  private final long ceiling;
  private long weight;
  private long @Nullable [] vertices;

  /**
   * Starts with no clique.
   *
   * @param floor only a heavier clique is wanted
   * @param ceiling no clique that is wanted weighs more, so the search may stop on reaching this
   */
  public Incumbent(long floor, long ceiling) {
    this.weight = floor;
    this.ceiling = ceiling;
  }

  /** Returns the weight to beat. */
  public long weight() {
    return weight;
  }

  /** Returns the clique, or null if none has beaten the floor. */
  public long @Nullable [] vertices() {
    return vertices;
  }

  /** Returns whether searching under this upper bound could still gain. */
  public boolean mayLoseTo(long bound) {
    return bound > weight && weight < ceiling;
  }

  /** Takes a heavier clique, and keeps the array. */
  public void improve(long cliqueWeight, long[] clique) {
    assert cliqueWeight > weight;
    weight = cliqueWeight;
    vertices = clique;
  }
}
