package io.github.diskclique.internal.search;

/** Some of the cliques that a {@link BestFirst} search looks among. Immutable. */
public interface Cell {
  /** Returns a weight that none of its cliques exceeds. */
  long bound();

  /** Returns how many sites it keeps in memory. */
  default int held() {
    return 0;
  }

  /**
   * Takes its next step, and gives a search the cells that between them have the same cliques.
   *
   * @param floor only a heavier clique is of use for now
   */
  void step(Scope scope, long floor, BestFirst out);

  /** A cell that can be searched to the end on any thread. */
  interface Solvable extends Cell {
    /** Returns whether to {@link #solve} it now, which is worth a thread, in place of a step. */
    default boolean runsAlone(boolean isHeapFull) {
      return true;
    }

    /** Searches it, and keeps nothing that it reads. */
    Solved solve(Scope scope, long floor);

    @Override
    default void step(Scope scope, long floor, BestFirst out) {
      out.accept(solve(scope, floor));
    }
  }

  /**
   * The best clique of a cell, which is empty unless it beat the floor; and the cell after that.
   */
  record Solved(SiteClique best, Cell cell) {}
}
