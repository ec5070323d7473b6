package io.github.diskclique.internal.query;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.TileTree;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.search.SiteClique;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of sites in memory: no clique outweighs what is in reach of its first site's tile. It
 * also chooses a solver's method, and leaves disks under the general one to their hubs.
 */
public final class ReachBounds implements Bounds {
  private static final int MAX_SLAB_CLASSES = 12;

  // The crossovers for balls. Each plane costs the slab method more than each radius does.
  private static final int SLAB_WINS_ON_ONE_PLANE = 6;
  private static final int SLAB_WINS_ON_SEVERAL = 2;

  private record Start(Branch branch, double minX) {}

  private final SiteSource source;
  private final TileTree tree;
  private final LocalSearch.@Nullable Kind forced;

  /** Bounds a tiling, for one search or, given null, for whichever is faster in each area. */
  public ReachBounds(Tiling tiling, LocalSearch.@Nullable Kind forced) {
    this(tiling, tiling.tree(), forced);
  }

  private ReachBounds(SiteSource source, TileTree tree, LocalSearch.@Nullable Kind forced) {
    this.source = source;
    this.tree = tree;
    this.forced = forced;
  }

  /** Returns the bounds of other sites, for the same choice of search. */
  public ReachBounds over(SiteSource other, TileTree itsTree) {
    return new ReachBounds(other, itsTree, forced);
  }

  @Override
  public List<Branch> branches(Scope scope) {
    if (scope.kind() == LocalSearch.Kind.GENERAL && !source.disks().areBalls()) {
      return HubBounds.unstored(scope);
    }
    Catchment inArea = Catchment.of(scope.area());
    List<Start> starts = new ArrayList<>();
    for (int tile : source.tilesIn(inArea).toIntArray()) {
      scope.deadline().check();
      Sites firsts = source.sitesIn(tile, inArea);
      if (firsts.size() > 0) {
        long weight = tree.weightIn(Catchment.from(source.disks(), firsts, scope.area()));
        starts.add(new Start(new TileBranch(tile, weight, SiteClique.EMPTY), firsts.x(0)));
      }
    }
    // Where everything meets, the leftmost tile settles the question alone.
    return starts.stream()
        .sorted(Comparator.comparingDouble(Start::minX))
        .map(Start::branch)
        .toList();
  }

  /**
   * {@inheritDoc}
   *
   * @throws LimitExceededException if the slab method is forced on too many classes
   */
  @Override
  public LocalSearch.Kind searchFor(Area area) {
    if (forced == LocalSearch.Kind.GENERAL || source.disks().arePlain()) {
      return forced == null ? LocalSearch.Kind.SLAB : forced;
    }
    if (forced == null && !source.disks().areBalls()) {
      return LocalSearch.Kind.GENERAL;
    }
    Set<Disks.DiskClass> classes = classesIn(area);
    if (forced != null && classes.size() > MAX_SLAB_CLASSES) {
      throw new LimitExceededException(
          "the slab method takes at most "
              + MAX_SLAB_CLASSES
              + " classes (a class is one radius on one plane), and these points have "
              + classes.size()
              + "; use the general method");
    }
    boolean onePlane = classes.stream().map(Disks.DiskClass::plane).distinct().count() <= 1;
    int crossover = onePlane ? SLAB_WINS_ON_ONE_PLANE : SLAB_WINS_ON_SEVERAL;
    return forced != null || classes.size() <= crossover
        ? LocalSearch.Kind.SLAB
        : LocalSearch.Kind.GENERAL;
  }

  private Set<Disks.DiskClass> classesIn(Area area) {
    Set<Disks.DiskClass> classes = new HashSet<>();
    source.forEachTile(
        Catchment.of(area),
        sites -> {
          for (int i = 0; i < sites.size(); i++) {
            classes.add(source.disks().classOf(sites, i));
          }
        });
    return classes;
  }
}
