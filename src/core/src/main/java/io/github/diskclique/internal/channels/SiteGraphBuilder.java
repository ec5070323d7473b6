package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.PairCount;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Builds one {@link SiteGraph}, from a patch for each tile. */
final class SiteGraphBuilder {
  private static final int CURVE_LEVEL = 8;

  /** The rows of a tile's vertices, and their total length in vertices. */
  private record TileRows(int[][] runs, long neighbours) {}

  private final SiteSource source;
  private final Area area;
  private final int hops;
  private final long maxPairs;
  private final Deadline deadline;
  private final Sites sites = new Sites();
  private final IntList tileStarts = IntArrayList.of(0);
  private final Int2IntMap vertexOfSite = new Int2IntOpenHashMap();
  private long neighbours;

  /** Prepares the graph of an area, and of at least the sites within so many hops of it. */
  SiteGraphBuilder(SiteSource source, Area area, int hops, long maxPairs, Deadline deadline) {
    this.source = source;
    this.area = area;
    this.hops = hops;
    this.maxPairs = maxPairs;
    this.deadline = deadline;
  }

  SiteGraph build(SearchSettings settings) {
    source.forEachTile(SiteFilter.of(area), this::addAlongCurve);
    int inside = sites.size();
    for (int hop = 0, tile = 0; hop < hops; hop++) {
      // Each tile's surroundings are read, which a crowded area would make slow.
      refuseIfCrowded();
      for (int end = tileCount(); tile < end; tile++) {
        source.forEachTile(
            around(tile(tile)),
            near -> addAlongCurve(near.where(i -> !vertexOfSite.containsKey(near.number(i)))));
      }
    }
    if (hops == 0 || sites.size() > inside) {
      refuseIfCrowded();
    }
    int[][] runs = new int[sites.size()][];
    Workers.run(
        settings.threads(),
        tileCount(),
        this::rows,
        (tile, rows) -> {
          System.arraycopy(rows.runs, 0, runs, tileStarts.getInt(tile), rows.runs.length);
          neighbours += rows.neighbours;
          checkPairs(neighbours / 2);
          settings.progress().accept((tile + 1.0) / tileCount());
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
  }

  private static int onGrid(double offset, double span) {
    return span == 0 ? 0 : (int) (offset / span * HilbertCode.maxOrdinate(CURVE_LEVEL));
  }

  /** A distance in the wrong unit should not take a billion pairs to refuse. */
  private void refuseIfCrowded() {
    double ends = 0;
    for (int tile = 0; tile < tileCount() && sites.size() > Math.sqrt((double) maxPairs); tile++) {
      Sites own = tile(tile);
      ends += (double) own.size() * (double) Math.min(sites.size(), source.weightIn(around(own)));
    }
    if (ends / 2 > (double) maxPairs) {
      checkPairs(PairCount.upTo(maxPairs, source.disks(), sites, deadline));
    }
  }

  private void checkPairs(long pairs) {
    SiteGraph.checkPairs(pairs, maxPairs, "intersecting pairs of positions");
  }

  private SiteFilter around(Sites own) {
    return SiteFilter.around(source.disks(), own, hops == 0 ? area : Window.EVERYTHING);
  }

  private int tileCount() {
    return tileStarts.size() - 1;
  }

  private Sites tile(int tile) {
    int[] vertices =
        IntStream.range(tileStarts.getInt(tile), tileStarts.getInt(tile + 1)).toArray();
    return sites.select(vertices, vertices.length);
  }

  private TileRows rows(int tile) {
    deadline.check();
    Sites own = tile(tile);
    Sites near = source.sitesIn(around(own));
    Sites known = hops == 0 ? near : near.where(i -> vertexOfSite.containsKey(near.number(i)));
    Patch patch = Patch.around(own.get(0), source.disks(), known, deadline);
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
    int[][] runs = new int[own.size()][];
    int[] listed = new int[order.length];
    long[] placed = Bits.none(order.length);
    long others = 0;
    for (int i = 0, first = Arrays.binarySearch(vertices, tileStarts.getInt(tile));
        i < runs.length;
        i++) {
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
