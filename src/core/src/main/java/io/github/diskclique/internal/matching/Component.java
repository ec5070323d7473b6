package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;

/**
 * Vertices that are joined by misses, and have none with the rest. The best cliques of such
 * components add up.
 *
 * @param oneSide those an even number of misses from the first; a clique, if it is bipartite
 */
public record Component(long[] vertices, long[] oneSide, boolean isBipartite) {
  /** Takes the component of the least vertex out of a set that is not empty. */
  public static Component removeFrom(long[] set, Graph graph) {
    long[] vertices = new long[set.length];
    long[] oneSide = new long[set.length];
    long[] layer = new long[set.length];
    long[] metByAll = new long[set.length];
    Bits.add(layer, Bits.firstOutside(set, vertices));
    boolean bipartite = true;
    for (boolean even = true, grew = true; grew; even = !even) {
      graph.intersectRows(layer, metByAll);
      grew = false;
      for (int word = 0; word < set.length; word++) {
        bipartite &= (layer[word] & ~metByAll[word]) == 0;
        vertices[word] |= layer[word];
        oneSide[word] |= even ? layer[word] : 0;
        set[word] &= ~layer[word];
        layer[word] = set[word] & ~metByAll[word];
        grew |= layer[word] != 0;
      }
    }
    return new Component(vertices, oneSide, bipartite);
  }
}
