package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntList;

/** Narrows the search for a point by its id to a few sites. Thread-safe. */
public interface IdLookup {
  /** Returns, once each, all the sites that hold a point of this id, and perhaps some others. */
  IntList sitesThatMayHave(String id, Deadline deadline);
}
