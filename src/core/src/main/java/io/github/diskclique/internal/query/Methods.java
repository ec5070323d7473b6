package io.github.diskclique.internal.query;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.search.LocalSearch;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses between the paper's slab method and the general one, for a solver's sites. */
final class Methods {
  private static final int MAX_SLAB_CLASSES = 12;

  // The crossovers for balls. Each plane costs the slab method more than each radius does.
  private static final int SLAB_WINS_ON_ONE_PLANE = 6;
  private static final int SLAB_WINS_ON_SEVERAL = 2;

  private Methods() {}

  /**
   * Returns the method for an area: the one that is forced, or given null, the faster.
   *
   * @throws LimitExceededException if the slab method is forced on too many classes
   */
  static LocalSearch.Kind choose(SiteSource source, Area area, LocalSearch.@Nullable Kind forced) {
    if (forced == LocalSearch.Kind.GENERAL
        || (forced == null && !source.disks().areBalls())
        || source.disks().axes().haveSpan()) {
      return LocalSearch.Kind.GENERAL;
    }
    if (source.disks().arePlain()) {
      return LocalSearch.Kind.SLAB;
    }
    Set<Disks.DiskClass> classes = classesIn(source, area);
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

  private static Set<Disks.DiskClass> classesIn(SiteSource source, Area area) {
    Set<Disks.DiskClass> classes = new HashSet<>();
    source.forEachTile(
        SiteFilter.of(area),
        sites -> {
          for (int i = 0; i < sites.size(); i++) {
            classes.add(source.disks().classOf(sites, i));
          }
        });
    return classes;
  }
}
