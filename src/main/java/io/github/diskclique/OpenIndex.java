package io.github.diskclique;

import io.github.diskclique.internal.cache.CellCache;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.query.PointReader;
import io.github.diskclique.internal.query.Queries;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.IndexFile;
import org.jspecify.annotations.Nullable;

/**
 * What all views of one index share. Closing only drops the file: a query that is under way keeps
 * its own reference, and so finishes with the right answer.
 */
final class OpenIndex {
  final Contents contents;
  final Space space;
  final double distance;
  final PointReader.Factory<Member> members;

  private final @Nullable CellCache cache;
  private volatile @Nullable Queries queries;

  OpenIndex(IndexFile file, @Nullable CellCache cache) {
    double radius = AsTyped.toDouble(file.contents().distance()) / 2;
    this.contents = file.contents();
    this.space = contents.space();
    this.distance = 2 * radius;
    this.members = (id, x, y, weight) -> new Member(id, x, y, Double.NaN, radius, weight);
    this.cache = cache;
    this.queries = new Queries(file, cache);
  }

  Queries queries() {
    Queries open = queries;
    if (open == null) {
      throw new IllegalStateException("the index is closed");
    }
    return open;
  }

  Clique clique(IndexFile file, SiteClique clique) {
    int[] sites = clique.sites();
    return new Clique(
        space,
        clique.weight(),
        contents.isWeighted(),
        () -> PointReader.read(file, sites, members));
  }

  void close() {
    queries = null;
    if (cache != null) {
      cache.close();
    }
  }
}
