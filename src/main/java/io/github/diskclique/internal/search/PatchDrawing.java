package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Gauge;
import io.github.diskclique.internal.geometry.Graph;
import io.github.diskclique.internal.geometry.Patch;

/** Equal disks: the drawing with one class. */
record PatchDrawing(Patch patch) implements Drawing {
  @Override
  public Graph graph() {
    return patch;
  }

  @Override
  public double x(int vertex) {
    return patch.x(vertex);
  }

  @Override
  public double y(int vertex) {
    return patch.y(vertex);
  }

  @Override
  public double xScale() {
    return patch.gauge().xScale();
  }

  @Override
  public int rank(int vertex) {
    return patch.rank(vertex);
  }

  @Override
  public int classOf(int vertex) {
    return 0;
  }

  @Override
  public void keepNear(int[] group, long[] vertices) {
    Gauge gauge = patch.gauge();
    Span xs = Span.of(patch::x, group);
    Span ys = Span.of(patch::y, group);
    for (int word = 0; word < vertices.length; word++) {
      long far = 0;
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        double squared = gauge.squared(xs.gapTo(patch.x(vertex)), ys.gapTo(patch.y(vertex)));
        far |= (squared > gauge.farSquared() ? 1L : 0) << vertex;
      }
      vertices[word] &= ~far;
    }
  }
}
