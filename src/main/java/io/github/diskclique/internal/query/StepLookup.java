package io.github.diskclique.internal.query;

import io.github.diskclique.internal.cache.CellCache;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.Witness;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import org.jspecify.annotations.Nullable;

/** Answers a rectangle from the stored cliques, and then from the dense spots that it cuts. */
final class StepLookup implements WindowLookup {
  private final IndexFile file;
  private final StoredCliques stored;
  private final DenseSpots denseSpots;
  private final boolean hasLiveSites;

  StepLookup(IndexFile file, StoredCliques stored, @Nullable CellCache cache) {
    this.file = file;
    this.stored = stored;
    this.denseSpots = new DenseSpots(file, cache);
    this.hasLiveSites = file.header().coverage().liveSites() > 0;
  }

  @Override
  public long weight(double minX, double minY, double maxX, double maxY, SearchSettings settings) {
    file.checkUnchanged();
    long floor = stored.weight(minX, minY, maxX, maxY, null);
    if (hasLiveSites && denseSpots.mayBeat(floor, minX, minY, maxX, maxY)) {
      Box window = new Box(minX, minY, maxX, maxY);
      return Math.max(floor, denseSpots.improveOn(floor, window, settings.start()).weight());
    }
    return floor;
  }

  @Override
  public SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline) {
    file.checkUnchanged();
    Witness witness = new Witness();
    long floor = stored.weight(minX, minY, maxX, maxY, witness);
    if (hasLiveSites && denseSpots.mayBeat(floor, minX, minY, maxX, maxY)) {
      SiteClique heavier = denseSpots.improveOn(floor, new Box(minX, minY, maxX, maxY), deadline);
      if (heavier.weight() > floor) {
        return heavier;
      }
    }
    return stored.recover(witness, floor, deadline);
  }
}
