package io.github.diskclique.internal.geometry;

import org.jspecify.annotations.Nullable;

/** Which sites to fetch from a source: those of an area, perhaps only near some others. */
public final class SiteFilter {
  private static final double ANY_EDGE = Double.NEGATIVE_INFINITY;

  public static final SiteFilter EVERYTHING = of(Window.EVERYTHING);

  private final Box box;
  private final Area area;
  private final boolean isBox;
  private final @Nullable Near near;
  private final Period period;

  /** What a box cannot say, of sites that have their own radii or heights. */
  private record Near(Disks disks, Reach reach, double leastEdge) {
    boolean mayHold(Extent extent) {
      Box box = extent.box();
      return disks.rightEdge(box.maxX(), box.greatestAbsY(), extent.radius()) >= leastEdge
          && reach.mayMeet(extent);
    }
  }

  private SiteFilter(Box box, Area area, @Nullable Near near, Period period) {
    this.period = period;
    this.box = box;
    this.area = area;
    this.near = near;
    this.isBox = near == null && area instanceof Window window && !window.crosses();
  }

  public static SiteFilter of(Area area) {
    return new SiteFilter(area.bounds(), area, null, Period.ALWAYS);
  }

  public static SiteFilter of(Box box) {
    return of(Window.of(box));
  }

  /** Catches at least the sites of the area that meet one of these. */
  public static SiteFilter around(Disks disks, Sites sites, Area area) {
    return near(disks, Extent.of(sites), ANY_EDGE, area);
  }

  /** Catches at least the sites of the area that are in a clique whose first is one of these. */
  public static SiteFilter from(Disks disks, Sites firsts, Area area) {
    double leastEdge = Double.POSITIVE_INFINITY;
    for (int i = 0; i < firsts.size(); i++) {
      leastEdge = Math.min(leastEdge, disks.rightEdge(firsts.x(i), firsts.y(i), firsts.radius(i)));
    }
    return near(disks, Extent.of(firsts), leastEdge, area);
  }

  /** The same for equal disks, of which only the bounds of the first sites are known. */
  public static SiteFilter from(Disks disks, Box firsts, Area area) {
    return near(disks, Extent.of(firsts), firsts.minX(), area);
  }

  private static SiteFilter near(Disks disks, Extent extent, double leastEdge, Area area) {
    Period times = extent.times();
    double within = disks.axes().within();
    Period period =
        disks.axes().haveSpan()
            ? new Period(times.first() - within, times.last() + within)
            : Period.ALWAYS;
    if (!disks.arePlain()) {
      return new SiteFilter(
          area.bounds(), area, new Near(disks, new Reach(disks, extent), leastEdge), period);
    }
    Window reach = disks.metric().reach(extent.box());
    Box box = reach.bounds().intersection(area.bounds());
    return new SiteFilter(
        new Box(Math.max(leastEdge, box.minX()), box.minY(), box.maxX(), box.maxY()),
        reach.crosses() ? new Overlap(reach, area) : area,
        null,
        period);
  }

  /** Returns a filter that also asks for a site's {@linkplain Site#time time} to be in a period. */
  public SiteFilter during(Period narrower) {
    return new SiteFilter(box, area, near, period.intersection(narrower));
  }

  public Period period() {
    return period;
  }

  /** Returns a box that holds every centre. */
  public Box box() {
    return box;
  }

  /** Returns whether every site in the {@link #box} and the {@link #period} is caught. */
  public boolean isBox() {
    return isBox;
  }

  /** Returns false only if no site of the extent is caught. */
  public boolean mayHold(Extent extent) {
    return box.intersects(extent.box())
        && period.intersects(extent.times())
        && area.mayIntersect(extent.box())
        && (near == null || near.mayHold(extent));
  }

  /** Returns whether the extent is so deep inside that a bound may as well count all of it. */
  public boolean covers(Extent extent) {
    // Across the antimeridian the box is a whole band, of which a reach is only the two ends.
    return box.contains(extent.box())
        && period.contains(extent.times())
        && (near == null ? area.covers(extent.box()) : near.reach.covers(extent));
  }

  /** Returns whether one of a set of equal disks with no time is caught. */
  public boolean holds(double x, double y) {
    return box.contains(x, y) && (isBox || area.contains(x, y));
  }

  /** Returns whether any disk or ball is caught. */
  public boolean holds(Site site) {
    return period.contains(site.time())
        && holds(site.x(), site.y())
        && (near == null || near.mayHold(Extent.of(site)));
  }
}
