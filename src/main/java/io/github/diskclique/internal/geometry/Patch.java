package io.github.diskclique.internal.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The disk graph of a small set of sites, which a sweep or a search works on. Not thread-safe.
 *
 * <p>Vertices are numbered upward by y, so a level line cuts a bitset in two. A vertex's
 * <em>rank</em> is its place in the order by x, then y, in which a clique has a first and a last
 * site.
 */
public final class Patch extends Graph {
  private final Sites sites;
  private final Chart chart;
  private final int[] listed;
  private final double[] xs;
  private final double[] ys;
  private final int[] ranks;
  private final int[] byRank;
  private final Strips strips;

  // The vertices whose y is close enough to meet vertex v are bandStarts[v] to bandEnds[v].
  private final int[] bandStarts;
  private final int[] bandEnds;

  /** Returns a patch in the sites' own coordinates, whose ranks a window can be snapped to. */
  public static Patch of(Metric metric, Sites sites) {
    return of(sites, Chart.asGiven(metric, sites));
  }

  /**
   * Returns a patch for searching, {@linkplain #isRedrawn redrawn} if that keeps slabs straight.
   */
  public static Patch flattened(Metric metric, Sites sites) {
    return of(sites, Chart.flattest(metric, sites));
  }

  private static Patch of(Sites sites, Chart chart) {
    int[] listed = CoordinateSort.order(chart.ys(), chart.xs(), sites.size());
    double[] xs = pick(chart.xs(), listed);
    double[] ys = pick(chart.ys(), listed);
    return new Patch(sites, chart, listed, xs, ys, CoordinateSort.order(xs, ys, listed.length));
  }

  private Patch(Sites sites, Chart chart, int[] listed, double[] xs, double[] ys, int[] byRank) {
    super(pick(sites.weights, listed));
    this.sites = sites;
    this.chart = chart;
    this.listed = listed;
    this.xs = xs;
    this.ys = ys;
    this.byRank = byRank;
    this.strips = new Strips(xs, ys, chart.gauge());
    this.ranks = new int[listed.length];
    this.bandStarts = new int[listed.length];
    this.bandEnds = new int[listed.length];
    double far = chart.gauge().farSquared();
    for (int vertex = 0, start = 0, end = 0; vertex < listed.length; vertex++) {
      ranks[byRank[vertex]] = vertex;
      while (square(ys[vertex] - ys[start]) > far) {
        start++;
      }
      while (end < ys.length && square(ys[end] - ys[vertex]) <= far) {
        end++;
      }
      bandStarts[vertex] = start;
      bandEnds[vertex] = end;
    }
  }

  /** Returns the patch of some of the vertices, numbered afresh. */
  public Patch subset(long[] vertices) {
    int[] kept = Bits.toArray(vertices);
    int[] renumbered = new int[size()];
    int[] keptListed = new int[kept.length];
    for (int i = 0; i < kept.length; i++) {
      renumbered[kept[i]] = i;
      keptListed[i] = listed[kept[i]];
    }
    int[] keptByRank = new int[kept.length];
    int rank = 0;
    for (int vertex : byRank) {
      if (Bits.has(vertices, vertex)) {
        keptByRank[rank++] = renumbered[vertex];
      }
    }
    return new Patch(sites, chart, keptListed, pick(xs, kept), pick(ys, kept), keptByRank);
  }

  /** Returns whether {@link #x} and {@link #y}, and so the ranks, are not the sites' own. */
  public boolean isRedrawn() {
    return chart.isRedrawn();
  }

  public Gauge gauge() {
    return chart.gauge();
  }

  /** Returns the number of the vertex's site. */
  public int site(int vertex) {
    return sites.numbers[listed[vertex]];
  }

  /** Returns the numbers of the vertices' sites. */
  public int[] sites(long[] vertices) {
    int[] numbers = Bits.toArray(vertices);
    Arrays.setAll(numbers, i -> site(numbers[i]));
    return numbers;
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

  public double x(int vertex) {
    return xs[vertex];
  }

  public double y(int vertex) {
    return ys[vertex];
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
    if (meetsAll(vertex)) {
      return everyVertex();
    }
    long[] row = Bits.none(size());
    int from = bandStarts[vertex];
    int to = bandEnds[vertex];
    for (int word = from >>> 6; word < Bits.wordsFor(to); word++) {
      long near = strips.near(word, xs[vertex], ys[vertex]);
      long band = Bits.below(to, word) & ~Bits.below(from, word);
      long unsure = strips.notFar(word, xs[vertex], ys[vertex]) & band & ~near;
      row[word] = near | neighboursAmong(vertex, word, unsure);
    }
    return row;
  }

  /** A distance that spans all the data, as a wrong unit gives, must not cost n² tests. */
  private boolean meetsAll(int vertex) {
    int last = size() - 1;
    double dx = Math.max(xs[vertex] - xs[byRank[0]], xs[byRank[last]] - xs[vertex]);
    double dy = Math.max(ys[vertex] - ys[0], ys[last] - ys[vertex]);
    return chart.gauge().squared(dx, dy) < chart.gauge().nearSquared();
  }

  /** Tests some vertices of one word, by sign bits since branches would be mispredicted. */
  private long neighboursAmong(int vertex, int word, long tested) {
    Gauge gauge = chart.gauge();
    double x = xs[vertex];
    double y = ys[vertex];
    long near = 0;
    long far = 0;
    for (long bits = tested; bits != 0; bits &= bits - 1) {
      int other = Bits.lowest(word, bits);
      double squared = gauge.squared(xs[other] - x, ys[other] - y);
      near |= Double.doubleToRawLongBits(squared - gauge.nearSquared()) >>> 63 << other;
      far |= Double.doubleToRawLongBits(gauge.farSquared() - squared) >>> 63 << other;
    }
    for (long unsure = tested & ~near & ~far; unsure != 0; unsure &= unsure - 1) {
      int other = Bits.lowest(word, unsure);
      if (other == vertex || chart.exact().meets(listed[vertex], listed[other])) {
        near |= 1L << other;
      }
    }
    return near;
  }

  private static double square(double value) {
    return value * value;
  }

  private static double[] pick(double[] values, int[] indexes) {
    double[] picked = new double[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }

  private static long[] pick(long[] values, int[] indexes) {
    long[] picked = new long[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }
}
