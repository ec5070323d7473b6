package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CircleArea;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.Pairing;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Tangent;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The sites that one question may use: those of an area that no earlier clique has taken. Several
 * threads may read it at once, while none takes a clique.
 */
public final class Scope {
  /** For a search that is one step of another question. */
  private static final SearchSettings ALONE = SearchSettings.DEFAULT.withThreads(1);

  private final SiteSource source;
  private final Bounds bounds;
  private final Area area;
  private final SearchSettings settings;
  private final Deadline deadline;

  /** A box that holds every site. */
  private final Box box;

  /** The greatest of the sites' own radii. */
  private final double ownRadius;

  /** A site that all the others must meet, and so is in every best clique. */
  private @Nullable Site centre;

  private boolean wantsMembers = true;

  private @Nullable TakenSites taken;
  private int round;

  private @Nullable Pairing pairing;

  public Scope(
      SiteSource source, Bounds bounds, Area area, SearchSettings settings, Deadline deadline) {
    this.source = source;
    this.bounds = bounds;
    this.area = area;
    this.settings = settings;
    this.deadline = deadline;
    this.ownRadius = source.disks().haveOwnRadii() ? source.greatestRadius() : 0;
    this.box = area.bounds().intersection(source.bounds());
  }

  /** Returns a scope of all the sites of a source that has no bounds, for a build's own thread. */
  public static Scope alone(SiteSource source) {
    return new Scope(source, Bounds.BY_WEIGHT, Window.EVERYTHING, ALONE, Deadline.NONE);
  }

  /** Returns a scope of all the sites of another source, with the same clock and threads. */
  public Scope over(SiteSource other, Bounds itsBounds) {
    return new Scope(
        other, itsBounds, Window.EVERYTHING, settings.withProgress(share -> {}), deadline);
  }

  /** Returns the best clique. */
  public SiteClique best() {
    return search().best();
  }

  /** Returns the best clique's weight, which may be known without its members. */
  public long cliqueNumber() {
    wantsMembers = false;
    return best().weight();
  }

  /** Returns a search of all the scope's cliques. */
  public BestFirst search() {
    return disks().axes().haveThird()
        ? BestFirst.byFirsts(this)
        : BestFirst.byHubs(this, reach().hubsOf(box), 0);
  }

  /** Returns the best clique that holds a site of the area, which is that of its neighbours. */
  public SiteClique bestHolding(Site site) {
    return bestHolding(site, 0, SiteClique.EMPTY);
  }

  /**
   * The same, starting from what the site meets of another clique. If none beats the floor, it
   * returns any that does not.
   */
  public SiteClique bestHolding(Site site, long floor, SiteClique start) {
    if (disks().axes().haveThird()) {
      return Neighbourhood.bestHolding(this, site, floor);
    }
    Area near =
        disks().arePlain() ? area.and(new CircleArea(disks().metric(), site.x(), site.y())) : area;
    Scope neighbours = new Scope(source, bounds.nearby(), near, ALONE, deadline);
    neighbours.centre = site;
    Box hubs = reach().hubsOf(neighbours.box).nearest(reach().around(site));
    BestFirst search = BestFirst.byHubs(neighbours, hubs, floor);
    search.offer(start.weight() == 0 ? start : neighbours.whatIsLeftOf(start.sites()));
    return search.best();
  }

  public SiteSource source() {
    return source;
  }

  public Area area() {
    return area;
  }

  public SearchSettings settings() {
    return settings;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Returns whether these are all the equal disks of a rectangle. */
  boolean isPlainRectangle() {
    return area instanceof Window && round == 0 && disks().arePlain();
  }

  /** Returns whether the disks that reach a rectangle are clear of poles and the antimeridian. */
  boolean isInOnePiece(Box hubs) {
    return !reach().isTooWide(reaching(hubs).bounds());
  }

  Bounds bounds() {
    return bounds;
  }

  Disks disks() {
    return source.disks();
  }

  HubReach reach() {
    return source.disks().reach();
  }

  Pairing pairing() {
    if (pairing == null) {
      pairing = new Pairing();
    }
    return pairing;
  }

  /** Returns how many cliques have been taken. */
  int round() {
    return round;
  }

  /** Returns the same sites for a search of its own, which has no other thread or listener. */
  public Scope onOneThread() {
    Scope same = new Scope(source, bounds, area, ALONE, deadline);
    same.centre = centre;
    same.taken = taken;
    same.round = round;
    return same;
  }

  /** Returns a window that holds every disk that reaches a rectangle, in the area or not. */
  Window reaching(Box hubs) {
    return reach().window(hubs, ownRadius);
  }

  /** Returns a box that holds every site that reaches a rectangle. */
  Box windowOf(Box hubs) {
    return reaching(hubs).bounds().intersection(box);
  }

  Box tighten(Box hubs) {
    return reach().tighten(hubs, box);
  }

  long weightIn(Box window) {
    return source.weightIn(SiteFilter.of(window));
  }

  /** Bounds the cliques that have a hub in a rectangle. */
  public Bounds.Bound lookUp(Box hubs, long floor) {
    Box window = hubs.contains(box) ? box : windowOf(hubs);
    return window.isEmpty() ? new Bounds.Bound(0, null) : bounds.lookUp(hubs, window, floor, this);
  }

  /** Reads the sites that reach a rectangle. */
  public Candidates read(Box hubs) {
    return Candidates.of(disks(), sitesNear(hubs), hubs);
  }

  /** Reads at least those sites. Only those of a tile that the area cuts are tested against it. */
  Sites sitesNear(Box hubs) {
    deadline.check();
    source.countLiveSearch();
    Window window = reaching(hubs);
    SiteFilter uncut = SiteFilter.of(window);
    SiteFilter cut = SiteFilter.of(area.and(window));
    SiteFilter near = centre == null ? uncut : SiteFilter.around(disks(), Sites.of(centre), area);
    Sites sites = new Sites(0);
    Box[] tile = {box};
    source.walk(
        (extent, points) -> {
          tile[0] = extent.box();
          return mayReach(extent, window, hubs) && near.mayHold(extent);
        },
        number -> {
          Box part = tile[0].intersection(window.bounds());
          if (area.covers(part)) {
            source.collect(number, uncut, sites);
          } else if (area.mayIntersect(part)) {
            source.collect(number, cut, sites);
          }
        });
    return meetingCentre(untaken(sites));
  }

  /** Reads the sites that a filter of the area catches. */
  Sites sitesIn(SiteFilter filter) {
    source.countLiveSearch();
    return untaken(source.sitesIn(filter));
  }

  /** Returns what is here of a known clique, or the empty one if that would take a search. */
  SiteClique whatIsLeftOf(Bounds.Known known) {
    boolean isWhole =
        known.isWhole() && area.covers(known.box()) && (centre == null || disks().arePlain());
    if (isWhole && !wantsMembers) {
      return new SiteClique(known.weight(), SiteClique.EMPTY.sites());
    }
    if (!isWhole && !area.mayIntersect(known.box())) {
      return SiteClique.EMPTY;
    }
    int[] members = known.members().get();
    if (members != null) {
      boolean asItIs =
          isWhole
              && !isAnyTaken(members)
              && (centre == null || IntArrayList.wrap(members).contains(centre.number()));
      return asItIs ? new SiteClique(known.weight(), members) : whatIsLeftOf(members);
    }
    if (!isWhole || round > 0 || reach().isTooWide(known.box())) {
      return SiteClique.EMPTY;
    }
    Sites sites = source.sitesIn(SiteFilter.of(known.box()));
    return CrownSearch.recover(disks(), sites, known.weight(), deadline);
  }

  /** Returns the members that are here, with any centre. */
  SiteClique whatIsLeftOf(int[] members) {
    Sites left = new Sites(members.length + 1);
    IntPredicate isTaken = isTaken();
    for (int number : members) {
      if (!isTaken.test(number) && (centre == null || number != centre.number())) {
        Site site = source.site(number);
        if (site.weight() > 0 && area.contains(site.x(), site.y())) {
          left.add(site);
        }
      }
    }
    if (centre != null) {
      left.add(centre);
    }
    return new SiteClique(meetingCentre(left).totalWeight(), left.numbers());
  }

  void take(SiteClique clique) {
    taken = taken == null ? new TakenSites() : taken;
    taken.addAll(clique.sites());
    round++;
  }

  /** Returns whether the question may use a site, which is given as its source has it. */
  public boolean has(Site site) {
    return site.weight() > 0 && area.contains(site.x(), site.y()) && !isTaken().test(site.number());
  }

  /** Returns a test of whether a site is taken, for one thread. */
  IntPredicate isTaken() {
    return taken == null ? site -> false : taken.test();
  }

  boolean isAnyTaken(int[] sites) {
    IntPredicate isTaken = isTaken();
    for (int i = 0; i < sites.length && round > 0; i++) {
      if (isTaken.test(sites[i])) {
        return true;
      }
    }
    return false;
  }

  /** Drops the taken sites from a list, and returns it. */
  Sites untaken(Sites sites) {
    if (round > 0) {
      IntPredicate isTaken = isTaken();
      sites.reweigh(0, i -> isTaken.test(sites.number(i)) ? 0 : sites.weight(i));
    }
    return sites;
  }

  /** Where radii differ, the area cannot say which sites meet the centre. */
  private Sites meetingCentre(Sites sites) {
    if (centre != null && !disks().arePlain()) {
      int last = sites.size();
      sites.add(centre);
      Tangent tangent = new Tangent(disks(), sites, Box.at(centre.x(), centre.y()));
      sites.reweigh(0, i -> i < last && tangent.meet(i, last) ? sites.weight(i) : 0);
    }
    return sites;
  }

  boolean mayReach(Extent extent, Window window, Box hubs) {
    return window.mayIntersect(extent.box())
        && box.intersects(extent.box())
        && reach().mayReach(extent, hubs);
  }
}
