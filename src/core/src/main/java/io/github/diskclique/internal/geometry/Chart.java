package io.github.diskclique.internal.geometry;

/**
 * Where the vertices of a {@link Patch} are drawn, and the cheap filter that settles most pairs
 * from that. The pairs that it leaves go to {@link Disks#meet}. Vertices are numbered upward.
 */
abstract sealed class Chart permits FlatChart, SpatialChart {
  final Disks disks;
  final Sites sites;

  /** Each vertex's index in the list of sites. */
  final int[] listed;

  final double[] xs;
  final double[] ys;

  /** Takes the coordinates in the order of the list. */
  Chart(Disks disks, Sites sites, double[] listedXs, double[] listedYs) {
    this.disks = disks;
    this.sites = sites;
    this.listed = CoordinateSort.order(listedYs, listedXs, sites.size());
    this.xs = byVertex(listedXs);
    this.ys = byVertex(listedYs);
  }

  /** Returns the length of a unit of x, in units of y. */
  abstract double xScale();

  /** Returns what vertices are ranked by: x, or the right edge where radii differ. */
  abstract double[] rankKeys();

  /** Returns true only if the vertex meets all others, which it can tell at once. */
  abstract boolean meetsAll(int vertex);

  /** Adds the vertices that meet this one to an empty set. */
  abstract void fillRow(int vertex, long[] row);

  /** Removes the vertices that are plainly too far to meet any of some others. */
  abstract void keepNear(int[] others, long[] vertices);

  /** Returns those of one word's unsure vertices that really meet this one. */
  final long settle(int vertex, int word, long unsure) {
    long met = 0;
    for (long bits = unsure; bits != 0; bits &= bits - 1) {
      int other = Bits.lowest(word, bits);
      if (other == vertex || meet(vertex, other)) {
        met |= 1L << other;
      }
    }
    return met;
  }

  final boolean meet(int vertex, int other) {
    return disks.meet(sites.get(listed[vertex]), sites.get(listed[other]));
  }

  final double[] byVertex(double[] values) {
    double[] picked = new double[listed.length];
    for (int vertex = 0; vertex < picked.length; vertex++) {
      picked[vertex] = values[listed[vertex]];
    }
    return picked;
  }
}
