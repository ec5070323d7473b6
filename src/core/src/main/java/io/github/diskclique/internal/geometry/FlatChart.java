package io.github.diskclique.internal.geometry;

/** Equal disks in their own coordinates, whose rows {@link Strips} fills a word at a time. */
final class FlatChart extends Chart {
  private final Box bounds;
  private final Gauge gauge;
  private final Strips strips;

  // The vertices whose y is close enough to meet vertex v are bandStarts[v] to bandEnds[v].
  private final int[] bandStarts;
  private final int[] bandEnds;

  FlatChart(Disks disks, Sites sites, Box bounds, Gauge gauge) {
    super(disks, sites, sites.xs, sites.ys);
    this.bounds = bounds;
    this.gauge = gauge;
    this.strips = new Strips(xs, ys, gauge);
    this.bandStarts = new int[ys.length];
    this.bandEnds = new int[ys.length];
    for (int vertex = 0, start = 0, end = 0; vertex < ys.length; vertex++) {
      while (gauge.squared(0, ys[vertex] - ys[start]) > gauge.farSquared()) {
        start++;
      }
      while (end < ys.length && gauge.squared(0, ys[end] - ys[vertex]) <= gauge.farSquared()) {
        end++;
      }
      bandStarts[vertex] = start;
      bandEnds[vertex] = end;
    }
  }

  @Override
  double xScale() {
    return gauge.xScale();
  }

  @Override
  double[] rankKeys() {
    return xs;
  }

  @Override
  boolean meetsAll(int vertex) {
    double dx = Math.max(xs[vertex] - bounds.minX(), bounds.maxX() - xs[vertex]);
    double dy = Math.max(ys[vertex] - bounds.minY(), bounds.maxY() - ys[vertex]);
    return gauge.squared(dx, dy) < gauge.nearSquared();
  }

  @Override
  void fillRow(int vertex, long[] row) {
    int from = bandStarts[vertex];
    int to = bandEnds[vertex];
    for (int word = from >>> 6; word < Bits.wordsFor(to); word++) {
      long near = strips.near(word, xs[vertex], ys[vertex]);
      long band = Bits.below(to, word) & ~Bits.below(from, word);
      long unsure = strips.notFar(word, xs[vertex], ys[vertex]) & band & ~near;
      row[word] = near | neighboursAmong(vertex, word, unsure);
    }
  }

  @Override
  void keepNear(int[] others, long[] vertices) {
    Span across = Span.of(xs, others);
    Span up = Span.of(ys, others);
    for (int word = 0; word < vertices.length; word++) {
      long far = 0;
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        double squared = gauge.squared(across.gapTo(xs[vertex]), up.gapTo(ys[vertex]));
        far |= Bits.isNegative(gauge.farSquared() - squared) << vertex;
      }
      vertices[word] &= ~far;
    }
  }

  private long neighboursAmong(int vertex, int word, long tested) {
    double x = xs[vertex];
    double y = ys[vertex];
    long near = 0;
    long far = 0;
    for (long bits = tested; bits != 0; bits &= bits - 1) {
      int other = Bits.lowest(word, bits);
      double squared = gauge.squared(xs[other] - x, ys[other] - y);
      near |= Bits.isNegative(squared - gauge.nearSquared()) << other;
      far |= Bits.isNegative(gauge.farSquared() - squared) << other;
    }
    return near | settle(vertex, word, tested & ~near & ~far);
  }
}
