package io.github.diskclique.internal.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * All the sites of a point set, cut into tiles under a tree: in memory or in a file. Every question
 * reads its sites and points through this. Thread-safe.
 */
public interface SiteSource {
  /** Decides whether a walk goes into a node of the tree. */
  interface Gate {
    boolean opens(Extent extent, int pointCount);
  }

  /** Takes a point of a stack: its place in the input, and its weight. */
  interface StackVisitor {
    void accept(int point, long weight);
  }

  /** Takes a point of any stack. */
  interface PointVisitor {
    void accept(int site, int point, long weight);
  }

  Disks disks();

  /** Returns the bounds of all centres. */
  Box bounds();

  int pointCount();

  long totalWeight();

  /** Returns whether any point weighs more than 1. */
  default boolean isWeighted() {
    return totalWeight() != pointCount();
  }

  /**
   * Visits, in a fixed order, each tile that the gate opens together with all nodes above it. A
   * tile is visited right after the gate has seen it.
   */
  void walk(Gate gate, IntConsumer tile);

  /** Adds the sites of a tile that are caught, in ascending order of their numbers. */
  void collect(int tile, SiteFilter filter, Sites into);

  Site site(int number);

  /** Visits the points that are stacked on a site, in input order. */
  void forEachPoint(int site, StackVisitor visitor);

  /** Returns the time of a point on a site, where points have times. */
  default double time(int site, int point) {
    return site(site).time();
  }

  /** Returns a period that holds every point's time. */
  default Period times() {
    return Period.ALWAYS;
  }

  /** Visits the points of a tile whose times are in a period. */
  default void forEachDuring(int tile, Period period, PointVisitor visitor) {
    for (int site : sitesIn(tile, SiteFilter.EVERYTHING).numbers()) {
      forEachPoint(
          site,
          (point, weight) -> {
            if (period.contains(time(site, point))) {
              visitor.accept(site, point, weight);
            }
          });
    }
  }

  /** Returns at least the weight of those points. */
  default long weightDuring(int tile, Period period) {
    long[] total = {0};
    forEachDuring(tile, period, (site, point, weight) -> total[0] += weight);
    return total[0];
  }

  /** Returns a reader of points' ids, for one thread. It is fastest in ascending order. */
  IntFunction<String> ids();

  /** Returns the names that points' attributes may have, in the order in which they first came. */
  List<String> attributeNames();

  /** Returns a point's attributes, as an unmodifiable map that reads nothing until it is asked. */
  Map<String, String> attributes(int point);

  /** Returns the texts that a stored index has about itself. */
  default Map<String, String> properties() {
    return Map.of();
  }

  /** Returns whether input order is the order of ids, and not that of the points' numbers. */
  default boolean isOrderedById() {
    return false;
  }

  /** Returns the stored way to find a point by its id, if there is one. */
  default @Nullable IdLookup idLookup() {
    return null;
  }

  /** Keeps some sites' points readable, even without their files, while the result is reachable. */
  default Object hold(int[] sites) {
    return this;
  }

  /** Notes a search among these sites, where an index keeps count. */
  default void countLiveSearch() {}

  /** Returns how many searches have been noted. */
  default long liveSearches() {
    return 0;
  }

  /** Refuses a file that has been changed in place. */
  default void checkUnchanged() {}

  /** Checks every stored byte, and names the first part that is damaged. */
  default void verify() {}

  /** Returns the radius of the largest disk. */
  default double greatestRadius() {
    double[] own = {0};
    walk(
        (root, points) -> {
          own[0] = Math.max(own[0], root.radius());
          return false;
        },
        tile -> {});
    return disks().radius(own[0]);
  }

  /** Returns the tiles that may have a site in the filter. */
  default IntList tilesIn(SiteFilter filter) {
    IntList tiles = new IntArrayList();
    walk((extent, points) -> filter.mayHold(extent), tiles::add);
    return tiles;
  }

  /** Returns the sites of one tile that are caught. */
  default Sites sitesIn(int tile, SiteFilter filter) {
    Sites sites = new Sites();
    collect(tile, filter, sites);
    return sites;
  }

  /** Gives the sites that are caught a tile at a time, so that they are never all in memory. */
  default void forEachTile(SiteFilter filter, Consumer<Sites> action) {
    for (int tile : tilesIn(filter).toIntArray()) {
      action.accept(sitesIn(tile, filter));
    }
  }

  /** Returns the bounds of the sites that have these numbers. */
  default Box boundsOf(int[] sites) {
    Box bounds = Box.EMPTY;
    for (int number : sites) {
      Site site = site(number);
      bounds = bounds.union(Box.at(site.x(), site.y()));
    }
    return bounds;
  }

  /** Returns all the sites that are caught, in a fixed order. */
  default Sites sitesIn(SiteFilter filter) {
    IntList tiles = tilesIn(filter);
    Sites sites = new Sites(32 * tiles.size());
    for (int i = 0; i < tiles.size(); i++) {
      collect(tiles.getInt(i), filter, sites);
    }
    return sites;
  }

  /** Returns at least the weight that is caught, without reading any site. */
  default long weightIn(SiteFilter filter) {
    return totalWeight();
  }
}
