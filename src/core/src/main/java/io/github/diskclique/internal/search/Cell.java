package io.github.diskclique.internal.search;

/** Some of the cliques that a {@link BestFirst} search looks among. Immutable. */
sealed interface Cell permits HubCell, TileCell {
  /**
   * The best clique of a cell, which is empty unless it beat the floor; and the cell after that.
   */
  record Solved(SiteClique best, Cell cell) {}

  /** Returns a weight that none of its cliques exceeds. */
  long bound();

  /** Returns how many sites it keeps in memory. */
  int held();

  /** Returns whether to {@link #solve} it now, which is worth a thread, in place of a step. */
  boolean runsAlone(boolean isHeapFull);

  /** Searches it to the end, on any thread, and keeps nothing that it reads. */
  Solved solve(Scope scope, long floor);

  /**
   * Takes its next step, and gives a search the cells that between them have the same cliques.
   *
   * @param floor only a heavier clique is of use for now
   */
  default void step(Scope scope, long floor, BestFirst out) {
    out.accept(solve(scope, floor));
  }
}
