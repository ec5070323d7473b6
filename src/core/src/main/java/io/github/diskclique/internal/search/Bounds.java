package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.SiteSource;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a source's cliques before any search: much for an index, and little without.
 * Dropping points only lowers a clique, so a bound holds for every subset too. Thread-safe.
 */
public interface Bounds {
  /** What {@link #cliqueNumber} returns if only a search can tell. */
  long UNSETTLED = Long.MAX_VALUE;

  /** Knows only what the source's tree can add up. */
  Bounds BY_WEIGHT = (hubs, window, floor, scope) -> new Bound(scope.weightIn(window), null);

  /**
   * Bounds the cliques that have a hub in one box and all their centres in another.
   *
   * @param floor the bound need be no lower than this
   * @param scope the question's, for its clock and its threads
   */
  Bound lookUp(Box hubs, Box window, long floor, Scope scope);

  /**
   * Returns a rectangle's clique number, or {@link #UNSETTLED}. It allocates nothing. No bound is
   * -0, and no minimum is above its maximum.
   */
  default long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    return UNSETTLED;
  }

  /** Where sites have a third axis, gives a search cells that between them have every clique. */
  default void addFirsts(Scope scope, BestFirst out) {
    FirstsCell.addAll(scope, out);
  }

  /** Returns whether to go on asking about the parts of a rectangle whose sites have been read. */
  default boolean tightensAsItIsHalved() {
    return false;
  }

  /** Returns the bounds that best suit a search round one site. */
  default Bounds nearby() {
    return this;
  }

  /** A weight that some cliques do not exceed, and perhaps a known clique to try first. */
  record Bound(long weight, @Nullable Known clique) {
    public static final Bound NONE = new Bound(UNSETTLED, null);

    /** Returns the bound that a best clique gives. */
    public static Bound of(SiteClique best, SiteSource source) {
      Box box = source.boundsOf(best.sites());
      return new Bound(best.weight(), new Known(best.weight(), box, true, best::sites));
    }

    public Bound max(Bound other) {
      return other.weight > weight ? other : this;
    }
  }

  /**
   * A clique that was found before the question was asked.
   *
   * @param box holds all its members
   * @param isWhole false if the source may have lost some of its points since
   * @param members gives its sites, or null if only a search of the box can find them
   */
  record Known(long weight, Box box, boolean isWhole, Supplier<int @Nullable []> members) {}
}
