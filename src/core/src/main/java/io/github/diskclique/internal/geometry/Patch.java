package io.github.diskclique.internal.geometry;

import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The intersection graph of a small set of sites, which every sweep and search works on. Not
 * thread-safe.
 *
 * <p>Vertices are numbered upward by y, so a level line cuts a bitset in two. A vertex's
 * <em>rank</em> is its place in the order by right edge, then y, in which a search gives a clique a
 * first and a last site.
 */
public final class Patch extends Graph {
  // Past this, the exact tests that a flat gauge leaves cost more than rows in space do.
  private static final double MIN_FLATNESS = 0.97;

  private final Chart chart;
  private final double[] xs;
  private final double[] ys;
  private final int[] ranks;
  private final int[] byRank;

  /** Returns a patch of equal disks in their own coordinates, which a window can be snapped to. */
  public static Patch asGiven(Disks disks, Sites sites) {
    Box bounds = sites.bounds();
    return new Patch(
        new FlatChart(disks, sites, bounds, disks.metric().gauge(bounds)), Deadline.NONE);
  }

  /** Returns a patch for searching, drawn so that slabs are straight near the anchor. */
  public static Patch around(Site anchor, Disks disks, Sites sites, Deadline deadline) {
    if (disks.arePlain()) {
      Box bounds = sites.bounds();
      Gauge gauge = disks.metric().gauge(bounds);
      if (!disks.space().isGeographic() || gauge.flatness() >= MIN_FLATNESS) {
        return new Patch(new FlatChart(disks, sites, bounds, gauge), deadline);
      }
    }
    return new Patch(SpatialChart.of(disks, sites, anchor), deadline);
  }

  private Patch(Chart chart, Deadline deadline) {
    super(weightsOf(chart), deadline);
    this.chart = chart;
    this.xs = chart.xs;
    this.ys = chart.ys;
    this.byRank = CoordinateSort.order(chart.rankKeys(), ys, ys.length);
    this.ranks = new int[ys.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[byRank[rank]] = rank;
    }
  }

  /** Returns the number of the vertex's site. */
  public int site(int vertex) {
    return chart.sites.numbers[chart.listed[vertex]];
  }

  /** Returns the numbers of the vertices' sites. */
  public int[] siteNumbers(long[] vertices) {
    int[] numbers = Bits.toArray(vertices);
    Arrays.setAll(numbers, i -> site(numbers[i]));
    return numbers;
  }

  /** Returns the sites of some vertices, in the vertices' order. */
  public Sites sites(long[] vertices) {
    Sites sites = new Sites(Bits.count(vertices));
    for (int vertex : Bits.toArray(vertices)) {
      sites.add(chart.sites.get(chart.listed[vertex]));
    }
    return sites;
  }

  /** Returns the vertex of a site that is in the patch. */
  public int vertexOf(int site) {
    int vertex = 0;
    while (site(vertex) != site) {
      vertex++;
    }
    return vertex;
  }

  /** Returns the vertices whose site numbers pass the test. */
  public long[] verticesWhere(IntPredicate site) {
    long[] vertices = Bits.none(size());
    for (int vertex = 0; vertex < size(); vertex++) {
      if (site.test(site(vertex))) {
        Bits.add(vertices, vertex);
      }
    }
    return vertices;
  }

  /** Returns the vertices of each {@linkplain Disks#classOf class}. */
  public List<long[]> classes() {
    if (chart.disks.arePlain()) {
      return List.of(everyVertex());
    }
    Map<Disks.DiskClass, long[]> classes = new LinkedHashMap<>();
    for (int vertex = 0; vertex < size(); vertex++) {
      Disks.DiskClass key = chart.disks.classOf(chart.sites, chart.listed[vertex]);
      Bits.add(classes.computeIfAbsent(key, unused -> Bits.none(size())), vertex);
    }
    return List.copyOf(classes.values());
  }

  public double x(int vertex) {
    return xs[vertex];
  }

  public double y(int vertex) {
    return ys[vertex];
  }

  /** Returns the length of a unit of x, in units of y. */
  public double xScale() {
    return chart.xScale();
  }

  public int rank(int vertex) {
    return ranks[vertex];
  }

  public int atRank(int rank) {
    return byRank[rank];
  }

  /** Returns the neighbours of a vertex that follow it in rank. */
  public long[] laterNeighbours(int vertex) {
    long[] later = row(vertex).clone();
    for (int word = 0; word < later.length; word++) {
      for (long bits = later[word]; bits != 0; bits &= bits - 1) {
        int other = Bits.lowest(word, bits);
        later[word] ^= (long) ((ranks[other] - ranks[vertex] - 1) >>> 31) << other;
      }
    }
    return later;
  }

  /**
   * Returns the vertices that can have the least rank in a clique whose first site, in the order of
   * {@link Disks}, is one of these. A patch that is not drawn as given has an order of its own.
   */
  public long[] firstsByRank(long[] firsts) {
    if (chart instanceof FlatChart) {
      return firsts;
    }
    double[] edges = new double[size()];
    for (int vertex = 0; vertex < size(); vertex++) {
      Site site = chart.sites.get(chart.listed[vertex]);
      edges[vertex] = chart.disks.rightEdge(site.x(), site.y(), site.radius());
    }
    long[] found = firsts.clone();
    for (int first : Bits.toArray(firsts)) {
      for (int rank = 0; rank < ranks[first]; rank++) {
        int vertex = byRank[rank];
        if (edges[vertex] >= edges[first] && Bits.has(row(first), vertex)) {
          Bits.add(found, vertex);
        }
      }
    }
    return found;
  }

  /** Removes the vertices that are plainly too far to meet any of some others. */
  public void keepNear(int[] others, long[] vertices) {
    chart.keepNear(others, vertices);
  }

  /** Divides a slab's vertices into those above or on the segment ab, and those below it. */
  public void splitAlong(int a, int b, long[] slab, long[] upper, long[] lower) {
    // Vertices numbered outside a and b are above or below both; ties in y fall right by x.
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    for (int word = 0; word < slab.length; word++) {
      long beneath = slab[word] & Bits.below(low, word);
      long beside = slab[word] & Bits.below(high, word) & ~Bits.below(low + 1, word);
      for (long bits = beside; bits != 0; bits &= bits - 1) {
        int q = Bits.lowest(word, bits);
        if (Orientation.of(xs[a], ys[a], xs[b], ys[b], xs[q], ys[q]) < 0) {
          beneath |= 1L << q;
        }
      }
      upper[word] = slab[word] & ~beneath;
      lower[word] = beneath;
    }
  }

  @Override
  protected long[] computeRow(int vertex) {
    // A distance that spans all the data, as a wrong unit gives, must not cost n² tests.
    Axes axes = chart.disks.axes();
    if (!axes.haveSpan() && chart.meetsAll(vertex)) {
      return everyVertex();
    }
    long[] row = Bits.none(size());
    chart.fillRow(vertex, row);
    if (axes.haveSpan()) {
      double time = chart.sites.time(chart.listed[vertex]);
      for (int other : Bits.toArray(row)) {
        if (!axes.areNear(time, chart.sites.time(chart.listed[other]))) {
          Bits.remove(row, other);
        }
      }
    }
    return row;
  }

  private static long[] weightsOf(Chart chart) {
    long[] weights = new long[chart.listed.length];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      weights[vertex] = chart.sites.weights[chart.listed[vertex]];
    }
    return weights;
  }
}
