package io.github.diskclique.internal.geometry;

/** All the sites of a point set, in memory or in a file. */
public interface SiteSource {
  /** Returns the sites that lie in both the box and the area, in a fixed order. */
  Sites sitesIn(Box box, Area area);

  /** Returns the sites of the area that could join a clique with a site in the box. */
  default Sites sitesAround(Box box, Metric metric, Area area) {
    return sitesNear(box, Double.NEGATIVE_INFINITY, metric, area);
  }

  /** Returns the sites of the area that could join a clique whose first site is in the box. */
  default Sites sitesFrom(Box firsts, Metric metric, Area area) {
    return sitesNear(firsts, firsts.minX(), metric, area);
  }

  private Sites sitesNear(Box box, double minX, Metric metric, Area area) {
    Window reach = metric.reach(box);
    Box near = reach.bounds().intersection(area.bounds());
    return sitesIn(
        new Box(Math.max(minX, near.minX()), near.minY(), near.maxX(), near.maxY()),
        reach.crosses() ? new Overlap(reach, area) : area);
  }
}
