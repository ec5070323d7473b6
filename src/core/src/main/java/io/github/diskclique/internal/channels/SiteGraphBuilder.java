package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.points.TileTree;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Builds one {@link SiteGraph}, from a patch for each tile. */
final class SiteGraphBuilder {
  private static final int CURVE_LEVEL = 8;
  private static final int SAMPLES = 256;

  /** So many sites along the curve are counted against the tiles together. */
  private static final int RUN = 8;

  /** No degree of latitude is longer, nor any of longitude over its cosine. */
  private static final double LONGEST_DEGREE = 111_700;

  private static final double ROUNDING = 1e-9;

  /** The rows of a tile's vertices, and their total length in vertices. */
  private record TileRows(int[][] runs, long neighbours) {}

  private final SiteSource source;
  private final Area area;
  private final Deadline deadline;
  private final Sites sites = new Sites();
  private final IntList tileStarts = IntArrayList.of(0);
  private final Int2IntMap vertexOfSite = new Int2IntOpenHashMap();
  private final List<TileTree.Node> leaves = new ArrayList<>();
  private Area searched = Window.EVERYTHING;
  private long maxPairs;
  private long neighbours;

  SiteGraphBuilder(SiteSource source, Area area, Deadline deadline) {
    this.source = source;
    this.area = area;
    this.deadline = deadline;
  }

  /** Builds the graph of the area, and of at least the sites within so many hops of it. */
  SiteGraph build(int hops, long maxPairs, SearchSettings settings) {
    this.maxPairs = maxPairs;
    this.searched = hops == 0 ? area : Window.EVERYTHING;
    source.forEachTile(SiteFilter.of(area), this::addAlongCurve);
    int inside = sites.size();
    for (int hop = 0, tile = 0; hop < hops; hop++) {
      for (int end = leaves.size(); tile < end; tile++) {
        Sites own = between(tileStarts.getInt(tile), tileStarts.getInt(tile + 1));
        source.forEachTile(
            SiteFilter.around(source.disks(), own, searched),
            near -> addAlongCurve(near.where(i -> !vertexOfSite.containsKey(near.number(i)))));
      }
    }
    refuseIfPlainlyCrowded();
    int[][] runs = new int[sites.size()][];
    int tiles = tileStarts.size() - 1;
    Workers.run(
        settings.threads(),
        tiles,
        tile -> rows(tileStarts.getInt(tile), tileStarts.getInt(tile + 1)),
        (tile, rows) -> {
          System.arraycopy(rows.runs, 0, runs, tileStarts.getInt(tile), rows.runs.length);
          neighbours += rows.neighbours;
          checkPairs(neighbours / 2);
          settings.progress().accept((tile + 1.0) / tiles);
        });
    return new SiteGraph(sites, inside, firstSlots(), runs);
  }

  private void addAlongCurve(Sites tile) {
    deadline.check();
    if (tile.size() == 0) {
      return;
    }
    Box box = tile.bounds();
    long[] order = new long[tile.size()];
    for (int i = 0; i < order.length; i++) {
      int column = onGrid(tile.x(i) - box.minX(), box.width());
      int row = onGrid(tile.y(i) - box.minY(), box.height());
      order[i] = (long) HilbertCode.encode(CURVE_LEVEL, column, row) << 32 | i;
    }
    Arrays.sort(order);
    for (long entry : order) {
      vertexOfSite.put(tile.number((int) entry), sites.size());
      sites.add(tile.get((int) entry));
    }
    tileStarts.add(sites.size());
    leaves.add(TileTree.Node.leaf(leaves.size(), Extent.of(tile), tile.size(), 0));
  }

  private static int onGrid(double offset, double span) {
    return span == 0 ? 0 : (int) (offset / span * HilbertCode.maxOrdinate(CURVE_LEVEL));
  }

  /**
   * A distance in the wrong unit should not take a billion pairs to refuse. It counts only pairs
   * that surely meet, and a sample says no more than whether that is worth trying.
   */
  private void refuseIfPlainlyCrowded() {
    long count = sites.size();
    if (count * count / 2 <= maxPairs) {
      return;
    }
    TileTree tree = new TileTree(leaves);
    double leastRadius = leastRadius(sites);
    IntToLongFunction met = from -> surelyMet(from, leastRadius, tree);
    long sampled =
        IntStream.range(0, SAMPLES)
            .map(i -> (int) (count * i / SAMPLES / RUN * RUN))
            .mapToLong(met)
            .sum();
    if (sampled / SAMPLES * count / RUN > maxPairs) {
      // Each pair is counted at most twice, and each site may count itself.
      long ends = -count;
      for (int from = 0; from < count; from += RUN) {
        deadline.check();
        ends += met.applyAsLong(from);
        checkPairs(ends / 2);
      }
    }
  }

  /** Counts the pairs of a site of one run with a site of a tile that all of the run reaches. */
  private long surelyMet(int from, double leastRadius, TileTree tree) {
    Sites run = between(from, Math.min(sites.size(), from + RUN));
    Extent own = Extent.of(run);
    double reach = leastRadius(run) + leastRadius;
    SiteFilter near = SiteFilter.around(source.disks(), run, Window.EVERYTHING);
    long[] met = {0};
    tree.walk(
        (extent, count) -> {
          Extent both = own.union(extent);
          boolean isWhole =
              diameter(both) <= reach
                  && source.disks().axes().areNear(both.times().first(), both.times().last());
          met[0] += isWhole ? count : 0;
          return !isWhole && near.mayHold(extent);
        },
        tile -> {});
    return met[0] * run.size();
  }

  private double leastRadius(Sites some) {
    return source
        .disks()
        .radius(IntStream.range(0, some.size()).mapToDouble(some::radius).min().orElse(0));
  }

  /** Returns at least the distance between any two sites of an extent, as they were typed. */
  private double diameter(Extent extent) {
    Box box = extent.box();
    double height = Math.max(-extent.minZ(), extent.maxZ());
    double dx = box.width() + 4 * Math.ulp(box.greatestAbsX());
    double dy = box.height() + 4 * Math.ulp(box.greatestAbsY());
    double dz = extent.maxZ() - extent.minZ() + 4 * Math.ulp(height);
    if (source.disks().space().isGeographic()) {
      // No geodesic or chord is longer than the path that is straight in degrees and height.
      double degree = LONGEST_DEGREE + Math.toRadians(height);
      dx *= degree * Math.cos(Math.toRadians(box.leastAbsY()));
      dy *= degree;
    }
    return Math.sqrt(dx * dx + dy * dy + dz * dz) * (1 + ROUNDING);
  }

  private void checkPairs(long pairs) {
    SiteGraph.checkPairs(pairs, maxPairs, "intersecting pairs of positions");
  }

  private Sites around(Sites own) {
    Sites near = source.sitesIn(SiteFilter.around(source.disks(), own, searched));
    return near.where(i -> vertexOfSite.containsKey(near.number(i)));
  }

  private Sites between(int from, int to) {
    Sites some = new Sites(to - from);
    for (int vertex = from; vertex < to; vertex++) {
      some.add(sites.get(vertex));
    }
    return some;
  }

  private TileRows rows(int from, int to) {
    deadline.check();
    Sites own = between(from, to);
    Patch patch = Patch.around(own.get(0), source.disks(), around(own), deadline);
    // The patch numbers its sites by y. A site's place is its rank among them in the graph's order.
    long[] order = new long[patch.size()];
    Arrays.setAll(order, local -> (long) vertexOfSite.get(patch.site(local)) << 32 | local);
    Arrays.sort(order);
    int[] places = new int[order.length];
    int[] vertices = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[(int) order[place]] = place;
      vertices[place] = (int) (order[place] >>> 32);
    }
    int[][] runs = new int[to - from][];
    int[] listed = new int[order.length];
    long[] placed = Bits.none(order.length);
    long others = 0;
    for (int i = 0, first = Arrays.binarySearch(vertices, from); i < runs.length; i++) {
      int count = Bits.list(patch.row((int) order[first + i]), listed);
      Arrays.fill(placed, 0);
      for (int at = 0; at < count; at++) {
        Bits.add(placed, places[listed[at]]);
      }
      runs[i] = runsOf(listed, Bits.list(placed, listed), vertices);
      others += count - 1;
    }
    return new TileRows(runs, others);
  }

  private static int[] runsOf(int[] places, int count, int[] vertices) {
    IntList runs = new IntArrayList();
    for (int at = 0; at < count; ) {
      int end = vertices[places[at]];
      runs.add(end);
      for (; at < count && vertices[places[at]] == end; at++) {
        end++;
      }
      runs.add(end);
    }
    return runs.toIntArray();
  }

  private int[] firstSlots() {
    int[] firstSlots = new int[sites.size() + 1];
    for (int vertex = 0; vertex < sites.size(); vertex++) {
      int next = vertex + 1;
      firstSlots[next] = firstSlots[vertex];
      if (source.isWeighted()) {
        source.forEachPoint(sites.number(vertex), (point, weight) -> firstSlots[next]++);
      } else {
        firstSlots[next] += (int) sites.weight(vertex);
      }
    }
    return firstSlots;
  }
}
