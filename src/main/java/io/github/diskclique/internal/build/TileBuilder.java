package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.search.SiteSearch;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.LiveGroup;
import io.github.diskclique.internal.store.Steps;
import io.github.diskclique.internal.store.TileBlockWriter;
import io.github.diskclique.internal.store.TileSummary;
import io.github.diskclique.internal.sweep.PivotSweep;
import io.github.diskclique.internal.sweep.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Builds one tile, from the tiling alone: steps for its sparse sites, and bounds for the rest. */
final class TileBuilder {
  private static final int GROUP_SIZE = 32;

  // Keeps one tile's working memory near 100 MB.
  private static final int MAX_STEPS = 2_000_000;

  // Neighbouring tiles would each repeat a larger clique, and crowd steps out of the budget.
  private static final int MAX_MEMBERS = 1024;

  private final Tiling tiling;
  private final Contents contents;
  private final Metric metric;
  private final int tile;

  /** A bit for each of the tile's sites that has no steps. */
  private long live;

  private SiteClique best = SiteClique.EMPTY;

  private TileBuilder(Tiling tiling, Metric metric, int tile) {
    this.tiling = tiling;
    this.contents = tiling.contents();
    this.metric = metric;
    this.tile = tile;
  }

  /** Builds a tile with steps for its sites of at most this degree. */
  static BuiltTile build(Tiling tiling, Metric metric, int tile, int maxDegree) {
    return new TileBuilder(tiling, metric, tile).build(maxDegree, true);
  }

  /** Builds a tile whose block has just the {@link #bareLength}. */
  static BuiltTile buildBare(Tiling tiling, Metric metric, int tile) {
    return new TileBuilder(tiling, metric, tile).build(StepPlan.NO_STEPS, false);
  }

  static int bareLength(Contents contents, int tile) {
    return TileBlockWriter.bareLength(groupCount(contents.sitesIn(tile)));
  }

  private static int groupCount(int liveSites) {
    return (liveSites + GROUP_SIZE - 1) / GROUP_SIZE;
  }

  private BuiltTile build(int maxDegree, boolean storesMembers) {
    Steps steps = sweep(gridFor(maxDegree));
    List<LiveGroup> groups = boundLiveSites();
    TileSummary summary =
        new TileSummary(
            tiling.box(tile),
            tiling.pointCount(tile),
            best.weight(),
            tiling.boxOf(best.sites()),
            groups.isEmpty() ? 0 : groups.get(0).weight());
    int[] members = storesMembers && best.sites().length <= MAX_MEMBERS ? best.sites() : new int[0];
    return new BuiltTile(
        tiling.encodeSites(tile),
        TileBlockWriter.encode(contents, steps, groups, members),
        summary,
        Long.bitCount(live));
  }

  /** Marks the dense sites as live, and returns the others with their later neighbours. */
  private Patch gridFor(int maxDegree) {
    Halo halo = Halo.of(tiling, metric, tile);
    long[] grid = Bits.none(halo.patch().size());
    for (int place = 0; place < halo.own().length; place++) {
      long[] later = halo.patch().laterNeighbours(halo.own()[place]);
      if (Bits.count(later) <= maxDegree) {
        Bits.add(grid, halo.own()[place]);
        Bits.addAll(grid, later);
      } else {
        live |= 1L << place;
      }
    }
    return halo.patch().subset(grid);
  }

  private Steps sweep(Patch grid) {
    Steps steps = new Steps(grid);
    Sweep sweep = new PivotSweep(grid);
    for (int vertex = 0; vertex < grid.size(); vertex++) {
      long bit = bitOf(grid.site(vertex));
      int before = steps.size();
      if ((bit & ~live) != 0 && (before > MAX_STEPS || !sweep.sweep(vertex, steps))) {
        steps.truncate(before);
        live |= bit;
      }
    }
    if (steps.size() > 0) {
      int step = steps.best();
      best = SiteSearch.recover(metric, steps.sitesIn(step), steps.weight(step), Deadline.NONE);
    }
    return steps;
  }

  /** Cuts the live sites into even runs, and returns their groups heaviest first. */
  private List<LiveGroup> boundLiveSites() {
    if (live == 0) {
      return List.of();
    }
    int[] sites = Bits.toArray(new long[] {live});
    Arrays.setAll(sites, i -> contents.firstSite(tile) + sites[i]);
    SiteSearch search =
        new SiteSearch(
            metric,
            tiling.sitesFrom(tiling.boxOf(sites), metric, Window.EVERYTHING),
            Deadline.NONE);
    List<LiveGroup> groups = new ArrayList<>();
    int count = groupCount(sites.length);
    for (int group = 0; group < count; group++) {
      long firsts =
          Arrays.stream(sites, sites.length * group / count, sites.length * (group + 1) / count)
              .mapToLong(this::bitOf)
              .sum();
      SiteClique clique =
          Objects.requireNonNull(
              search.best(site -> (bitOf(site) & firsts) != 0, 0, Long.MAX_VALUE));
      groups.add(new LiveGroup(firsts, clique.weight(), tiling.boxOf(clique.sites())));
      best = clique.weight() > best.weight() ? clique : best;
    }
    groups.sort(Comparator.comparingLong(group -> -group.weight()));
    return groups;
  }

  /** Returns the bit of a site of this tile, and 0 for any other. */
  private long bitOf(int site) {
    int place = site - contents.firstSite(tile);
    return place >= 0 && place < contents.tileSize() ? 1L << place : 0;
  }
}
