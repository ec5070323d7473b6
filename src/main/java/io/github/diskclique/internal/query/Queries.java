package io.github.diskclique.internal.query;

import io.github.diskclique.Layout;
import io.github.diskclique.internal.cache.CellCache;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CircleArea;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Overlap;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.Witness;
import java.time.Duration;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Sends each question about one index file down its fastest route. Thread-safe. */
public final class Queries {
  private final IndexFile file;
  private final Metric metric;
  private final boolean hasTable;
  private final boolean hasLiveSites;
  private final StoredCliques stored;
  private final DenseSpots denseSpots;
  private @Nullable IdDirectory ids;

  public Queries(IndexFile file, @Nullable CellCache cache) {
    this.file = file;
    this.metric = file.contents().metric();
    this.hasTable = file.contents().layout() == Layout.TABLE;
    this.hasLiveSites = file.header().coverage().liveSites() > 0;
    this.stored = new StoredCliques(file, metric);
    this.denseSpots = new DenseSpots(file, metric, cache);
  }

  public IndexFile file() {
    return file;
  }

  /** Returns a rectangle's clique number. It allocates nothing unless it must search live. */
  public long weight(
      double minX, double minY, double maxX, double maxY, @Nullable Duration timeout) {
    if (hasTable) {
      return file.table().weight(minX, minY, maxX, maxY);
    }
    long floor = stored.weight(minX, minY, maxX, maxY, null);
    if (hasLiveSites && denseSpots.mayBeat(floor, minX, minY, maxX, maxY)) {
      Box window = new Box(minX, minY, maxX, maxY);
      return Math.max(floor, denseSpots.improveOn(floor, window, Deadline.after(timeout)).weight());
    }
    return floor;
  }

  /** Returns a rectangle's best clique. */
  public SiteClique best(double minX, double minY, double maxX, double maxY, Deadline deadline) {
    if (hasTable) {
      return bestFromTable(new Box(minX, minY, maxX, maxY), deadline);
    }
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

  /** Returns an area's best clique. */
  public SiteClique best(Area area, Deadline deadline) {
    if (simplified(area) instanceof Window window && !window.crosses()) {
      Box box = window.bounds();
      return best(box.minX(), box.minY(), box.maxX(), box.maxY(), deadline);
    }
    return disjoint(area, deadline).best();
  }

  public DisjointCliques disjoint(Area area, Deadline deadline) {
    return new DisjointCliques(file, metric, simplified(area), deadline);
  }

  /**
   * Returns the best clique that holds a point, which is empty if the point is outside the area.
   */
  public SiteClique bestContaining(String id, Area area, Deadline deadline) {
    int site = ids(deadline).siteOf(id);
    SiteBlock block = file.blockOfSite(site);
    if (!area.contains(block.x(site), block.y(site))) {
      return SiteClique.EMPTY;
    }
    // The point meets all of its neighbours, so their best clique holds it.
    Area near = new Overlap(new CircleArea(metric, block.x(site), block.y(site)), area);
    SiteSearch search = new SiteSearch(metric, file.sitesIn(near.bounds(), near), deadline);
    return Objects.requireNonNull(search.best(first -> true, 0, Long.MAX_VALUE));
  }

  /** Reports each point of the area in input order, with its best clique's weight. */
  public <T> void forEachPoint(
      Area area, Deadline deadline, PointReader.Factory<T> factory, ObjLongConsumer<T> action) {
    new EachPoint(file, metric, simplified(area), deadline).report(factory, action);
  }

  private SiteClique bestFromTable(Box window, Deadline deadline) {
    long weight = file.table().weight(window.minX(), window.minY(), window.maxX(), window.maxY());
    if (weight == 0) {
      return SiteClique.EMPTY;
    }
    Sites sites = file.sitesIn(file.table().cliqueBox(window), Window.EVERYTHING);
    return SiteSearch.recover(metric, sites, weight, deadline);
  }

  private Area simplified(Area area) {
    return area instanceof Window window ? window.within(file.contents().bounds()) : area;
  }

  private synchronized IdDirectory ids(Deadline deadline) {
    if (ids == null) {
      ids = new IdDirectory(file, deadline);
    }
    return ids;
  }
}
