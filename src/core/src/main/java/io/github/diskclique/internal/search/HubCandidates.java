package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** The disks that a hub search has read, each with its {@linkplain HubReach reach}. Immutable. */
final class HubCandidates {
  // A pass over a box's candidates jumps about, so each one's numbers lie together.
  static final int X = 0;
  static final int Y = 1;
  static final int X_SCALE = 2;
  static final int OUTER_SQUARED = 3;
  static final int INNER_SQUARED = 4;
  static final int STRIDE = 5;

  final Disks disks;
  final HubReach reach;
  final Sites sites;
  final double[] table;

  HubCandidates(Disks disks, Sites sites) {
    this.disks = disks;
    this.reach = HubReach.of(disks.space());
    this.sites = sites;
    this.table = new double[STRIDE * sites.size()];
    for (int i = 0, at = 0; i < sites.size(); i++, at += STRIDE) {
      double x = sites.x(i);
      double y = sites.y(i);
      double radius = disks.radius(sites.radius(i));
      double xScale = reach.xScale(y);
      double outer = reach.outer(x, y, xScale, radius);
      double inner = reach.inner(x, y, xScale, radius);
      table[at + X] = x;
      table[at + Y] = y;
      table[at + X_SCALE] = xScale;
      table[at + OUTER_SQUARED] = outer * outer;
      table[at + INNER_SQUARED] = inner * Math.abs(inner);
    }
  }

  /** Reads at least the sites of an area that are in a clique whose hub is in the box. */
  static HubCandidates near(SiteSource source, Area area, Box hubs) {
    Disks disks = source.disks();
    HubReach reach = HubReach.of(disks.space());
    Catchment inArea = Catchment.of(area);
    IntList tiles = new IntArrayList();
    source.walk(
        (extent, points) ->
            inArea.mayHold(extent)
                && reach.mayReach(extent.box(), disks.radius(extent.radius()), hubs),
        tiles::add);
    Sites sites = new Sites(32 * tiles.size());
    tiles.forEach((int tile) -> source.collect(tile, inArea, sites));
    return new HubCandidates(disks, sites);
  }
}
