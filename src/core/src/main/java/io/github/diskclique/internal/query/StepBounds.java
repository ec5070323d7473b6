package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Squares;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.CrownSearch;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.StoredSheets;
import io.github.diskclique.internal.store.TileBlock;
import io.github.diskclique.internal.store.Witness;
import io.github.diskclique.internal.work.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of an index of equal disks. Steps answer for sparse sites, and squares for the dense
 * ones in any window that they fit in. Elsewhere a dense site has only its bundle's weight.
 */
public final class StepBounds implements Bounds {
  /** Widens a thin window by more than it lacks, whatever the rounding. */
  private static final double WIDENING = 1.001;

  private final IndexFile file;
  private final Coverage coverage;
  private final CliqueTree.LeafReader steps;
  private final CliqueTree.LeafReader bundles;

  // Made on first use, since that checks its blocks. Racing threads make equal, immutable ones.
  private @Nullable Dense dense;

  /** The squares, and the bundles that they do not answer for. */
  private record Dense(
      Squares squares,
      StoredSheets sheets,
      CliqueTree.LeafReader cells,
      CliqueTree.LeafReader uncovered) {}

  public StepBounds(IndexFile file) {
    this.file = file;
    this.coverage = file.header().coverage();
    this.steps = file::lookUp;
    this.bundles = file::bundleBound;
  }

  @Override
  public long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    file.checkUnchanged();
    CliqueTree tree = file.tree();
    long floor = tree.heaviest(steps, minX, minY, maxX, maxY, 0, null);
    if (coverage.liveSites() == 0
        || tree.heaviest(bundles, minX, minY, maxX, maxY, floor, null) == floor) {
      return floor;
    }
    long weight = bySquares(minX, minY, maxX, maxY, floor, null);
    return withUncovered(minX, minY, maxX, maxY, weight) == weight ? weight : UNSETTLED;
  }

  @Override
  public boolean tightensAsItIsHalved() {
    return coverage.liveSites() == 0 || coverage.squaredSites() > 0;
  }

  @Override
  public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
    file.checkUnchanged();
    Witness witness = new Witness();
    long square = bySquares(window, floor, witness);
    long toBeat = square == UNSETTLED ? floor : square;
    long weight = file.tree().heaviest(steps, window, toBeat, witness);
    Known clique =
        weight > toBeat
            ? inTiles(witness, weight)
            : weight > floor ? inSheets(witness, weight, window) : null;
    if (square != UNSETTLED) {
      return new Bound(withUncovered(window, weight), clique);
    }
    long bound =
        coverage.liveSites() == 0 ? weight : file.tree().heaviest(bundles, window, weight, null);
    if (bound > weight && coverage.squaredSites() > 0) {
      Box widened = dense().squares.widened(window, WIDENING);
      bound = Math.min(bound, withUncovered(window, bySquares(widened, weight, null)));
    }
    if (bound > weight && coverage.unsolvedSites() > 0) {
      // An unsolved bundle weighs all that is in its reach, of which a window may hold little.
      bound = Math.min(bound, Math.max(weight, file.weightIn(SiteFilter.of(window))));
    }
    return new Bound(bound, clique);
  }

  private long bySquares(Box window, long floor, @Nullable Witness witness) {
    return bySquares(window.minX(), window.minY(), window.maxX(), window.maxY(), floor, witness);
  }

  /** Returns the greater of the floor and the window's best square, if squares fit in it. */
  private long bySquares(
      double minX, double minY, double maxX, double maxY, long floor, @Nullable Witness witness) {
    return coverage.squaredSites() > 0 && dense().squares.fitIn(minX, minY, maxX, maxY)
        ? dense().sheets.tree().heaviest(dense().cells, minX, minY, maxX, maxY, floor, witness)
        : UNSETTLED;
  }

  private long withUncovered(Box window, long floor) {
    return withUncovered(window.minX(), window.minY(), window.maxX(), window.maxY(), floor);
  }

  /** Raises a floor to the bundles of the window that squares do not answer for. */
  private long withUncovered(double minX, double minY, double maxX, double maxY, long floor) {
    return floor == UNSETTLED || coverage.squaredSites() == coverage.liveSites()
        ? floor
        : file.tree().heaviest(dense().uncovered, minX, minY, maxX, maxY, floor, null);
  }

  private Known inTiles(Witness witness, long weight) {
    CliqueTree tree = file.tree();
    if (witness.kind() == Witness.Kind.NODE) {
      TileBlock tile = file.tile(tree.leaf(witness.node()));
      return new Known(weight, tree.bestBox(witness.node()), true, tile::bestMembers);
    }
    TileBlock tile = file.tile(witness.leaf());
    return witness.kind() == Witness.Kind.BUNDLE
        ? new Known(weight, tile.bundleBox(witness), true, () -> null)
        : new Known(weight, tile.stepBox(witness), true, () -> membersOf(tile, witness, weight));
  }

  private int[] membersOf(TileBlock tile, Witness step, long weight) {
    int[] members = tile.wholeStep(step, weight);
    return members != null
        ? members
        : CrownSearch.recover(file.disks(), tile.sitesIn(step), weight, Deadline.NONE).sites();
  }

  private Known inSheets(Witness witness, long weight, Box window) {
    StoredSheets sheets = dense().sheets;
    if (witness.kind() == Witness.Kind.SQUARE) {
      return new Known(weight, sheets.square(witness).intersection(window), true, () -> null);
    }
    int sheet = sheets.tree().leaf(witness.node());
    return new Known(
        weight, sheets.tree().bestBox(witness.node()), true, () -> sheets.bestMembers(sheet));
  }

  private Dense dense() {
    Dense known = dense;
    if (known == null) {
      StoredSheets sheets = file.sheets();
      CliqueTree.LeafReader uncovered =
          (node, minX, minY, maxX, maxY, floor, witness) ->
              sheets.cover(file.tree().leaf(node))
                  ? floor
                  : file.bundleBound(node, minX, minY, maxX, maxY, floor, witness);
      known =
          new Dense(new Squares(file.disks(), file.bounds()), sheets, sheets::lookUp, uncovered);
      dense = known;
    }
    return known;
  }
}
