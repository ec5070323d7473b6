package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SheetBlock;
import io.github.diskclique.internal.store.Witness;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import org.jspecify.annotations.Nullable;

/**
 * Answers a rectangle from the tiles' stored cliques. Where it cuts a heavier bundle, the squares
 * answer if they fit in it, and otherwise a search does.
 */
final class StepLookup implements WindowLookup {
  private final IndexFile file;
  private final StoredCliques stored;
  private final DenseSpots denseSpots;
  private final boolean hasLiveSites;
  private final boolean hasSquares;
  private final boolean squaresCoverAll;

  // Made on first use, since that checks its blocks. Racing threads make equal, immutable ones.
  private @Nullable StoredSquares squares;

  StepLookup(IndexFile file, StoredCliques stored, DenseSpots denseSpots) {
    Coverage coverage = file.header().coverage();
    this.file = file;
    this.stored = stored;
    this.denseSpots = denseSpots;
    this.hasLiveSites = coverage.liveSites() > 0;
    this.hasSquares = coverage.squaredSites() > 0;
    this.squaresCoverAll = coverage.squaredSites() == coverage.liveSites();
  }

  @Override
  public long weight(double minX, double minY, double maxX, double maxY, SearchSettings settings) {
    file.checkUnchanged();
    long floor = stored.weight(minX, minY, maxX, maxY, null);
    if (!hasLiveSites || !denseSpots.mayBeat(floor, minX, minY, maxX, maxY, null)) {
      return floor;
    }
    long weight = bySquares(minX, minY, maxX, maxY, floor, null);
    if (weight != SheetBlock.UNSETTLED) {
      return weight;
    }
    Box window = new Box(minX, minY, maxX, maxY);
    return Math.max(floor, denseSpots.improveOn(floor, window, settings.start()).weight());
  }

  @Override
  public SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline) {
    file.checkUnchanged();
    Witness witness = new Witness();
    long floor = stored.weight(minX, minY, maxX, maxY, witness);
    if (hasLiveSites && denseSpots.mayBeat(floor, minX, minY, maxX, maxY, null)) {
      SiteClique heavier = improveOn(floor, new Box(minX, minY, maxX, maxY), deadline);
      if (heavier.weight() > floor) {
        return heavier;
      }
    }
    return stored.recover(witness, floor, deadline);
  }

  private SiteClique improveOn(long floor, Box window, Deadline deadline) {
    Witness square = new Witness();
    long weight =
        bySquares(window.minX(), window.minY(), window.maxX(), window.maxY(), floor, square);
    if (weight == SheetBlock.UNSETTLED) {
      return denseSpots.improveOn(floor, window, deadline);
    }
    return weight > floor ? squares().recover(square, weight, window, deadline) : SiteClique.EMPTY;
  }

  /**
   * Returns the window's clique number if the squares settle it, and else says that they do not.
   */
  private long bySquares(
      double minX, double minY, double maxX, double maxY, long floor, @Nullable Witness witness) {
    if (!hasSquares) {
      return SheetBlock.UNSETTLED;
    }
    long weight = squares().weight(minX, minY, maxX, maxY, floor, witness);
    return squaresCoverAll || !denseSpots.mayBeat(weight, minX, minY, maxX, maxY, squares())
        ? weight
        : SheetBlock.UNSETTLED;
  }

  private StoredSquares squares() {
    StoredSquares known = squares;
    if (known == null) {
      known = new StoredSquares(file);
      squares = known;
    }
    return known;
  }
}
