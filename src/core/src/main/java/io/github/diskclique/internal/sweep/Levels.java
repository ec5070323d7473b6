package io.github.diskclique.internal.sweep;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;

/**
 * One half of a slab, cut by the places where its sweep line stops. Level 0 holds the sites that
 * are no farther out than a and b, and so are in every rectangle; each later level holds the sites
 * that share the next y outward.
 */
final class Levels {
  private final Patch patch;
  private final int[] vertices;
  private final int[] starts;
  private final int[] lines;
  private final long[] weights;
  private final int[] levelOf;
  private int count;
  private int size;

  Levels(Patch patch) {
    this.patch = patch;
    this.vertices = new int[patch.size()];
    this.starts = new int[patch.size() + 1];
    this.lines = new int[patch.size()];
    this.weights = new long[patch.size()];
    this.levelOf = new int[patch.size()];
  }

  /** Cuts an upper half, upward from the higher of a and b. */
  void rise(long[] half, int from) {
    reset(from);
    for (int word = 0; word < half.length; word++) {
      for (long bits = half[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        append(vertex, patch.y(vertex) > patch.y(lines[count - 1]));
      }
    }
    starts[count] = size;
  }

  /** Cuts a lower half, downward from the lower of a and b. */
  void fall(long[] half, int from) {
    reset(from);
    for (int word = half.length - 1; word >= 0; word--) {
      for (long bits = half[word]; bits != 0; bits ^= Long.highestOneBit(bits)) {
        int vertex = Bits.highest(word, bits);
        append(vertex, patch.y(vertex) < patch.y(lines[count - 1]));
      }
    }
    starts[count] = size;
  }

  /** Returns the number of vertices on all levels. */
  int size() {
    return size;
  }

  int count() {
    return count;
  }

  /** Returns a vertex on the level's line. */
  int line(int level) {
    return lines[level];
  }

  long weight(int level) {
    return weights[level];
  }

  /** Returns where the level's vertices begin; they end where the next level's begin. */
  int start(int level) {
    return starts[level];
  }

  int vertex(int index) {
    return vertices[index];
  }

  int levelOf(int vertex) {
    return levelOf[vertex];
  }

  private void reset(int line) {
    count = 1;
    size = 0;
    lines[0] = line;
    weights[0] = 0;
  }

  private void append(int vertex, boolean beginsLevel) {
    if (beginsLevel) {
      starts[count] = size;
      lines[count] = vertex;
      weights[count++] = 0;
    }
    weights[count - 1] += patch.weight(vertex);
    levelOf[vertex] = count - 1;
    vertices[size++] = vertex;
  }
}
