package io.github.diskclique.internal.query;

import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;

/** Answers a rectangle directly. No bound is -0, and no minimum is above its maximum. */
public interface WindowLookup {
  /** Returns the clique number. It allocates nothing unless it must search. */
  long weight(double minX, double minY, double maxX, double maxY, SearchSettings settings);

  SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline);
}
