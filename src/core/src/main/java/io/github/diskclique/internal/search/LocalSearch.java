package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.matching.Incumbent;
import io.github.diskclique.internal.work.Deadline;

/** A way to find the best clique of a patch. Its result depends on its arguments alone. */
public interface LocalSearch {
  /** The searches there are. Each is exact in any patch. */
  enum Kind {
    /** The paper's slabs: polynomial for a fixed number of classes. */
    SLAB,
    /** A branch and bound for any radii and positions. */
    GENERAL;

    /** Only equal disks have slabs that are surely polynomial. */
    static Kind of(Disks disks) {
      return disks.arePlain() ? SLAB : GENERAL;
    }

    LocalSearch on(Patch patch, Deadline deadline) {
      return this == SLAB ? new SlabSearch(patch, deadline) : new GeneralSearch(patch, deadline);
    }
  }

  /**
   * Improves the incumbent to a clique of the available vertices that is at least as heavy as any
   * whose vertex of least rank is one of {@code firsts}.
   */
  void improve(long[] firsts, long[] available, Incumbent best);
}
