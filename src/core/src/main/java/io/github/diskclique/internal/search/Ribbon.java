package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Gauge;
import io.github.diskclique.internal.geometry.Sites;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Equal disks in a box that is at most about one distance across, on a grid of small whole numbers
 * and sorted into buckets along it. A <em>place</em> is an index in that order. Immutable.
 *
 * <p>Rounding to the grid moves each coordinate by under one unit, and so a length by under two.
 * {@link #FAR_SQUARED} and {@link #nearSquared} allow for that, on top of the gauge's own band.
 */
final class Ribbon {
  /** A distance spans this many buckets, so a clique ends within as many after its first. */
  static final int BUCKETS_PER_DISTANCE = 32;

  static final int BUCKET_BITS = 9;

  private static final int DISTANCE = (BUCKETS_PER_DISTANCE << BUCKET_BITS) - 2;

  /** Two sites that are further apart than the root of this surely miss. */
  static final int FAR_SQUARED = (DISTANCE + 2) * (DISTANCE + 2);

  // Beyond these, halves hold too many misses, squares overflow, or rows take too much heap.
  private static final double MAX_ACROSS = 1.2;
  private static final double MAX_ALONG = 1024;
  private static final double MIN_FLATNESS = 0.9;
  private static final int MAX_SITES = 1 << 15;

  final int[] us;
  final int[] vs;
  final long[] weights;
  final int length;
  final int breadth;

  /** Two sites that are at most the root of this apart surely meet. */
  final int nearSquared;

  private final Disks disks;
  private final Sites sites;
  private final int[] listed;
  private final int[] starts;
  private final long[] weightsBefore;

  /** Returns the ribbon of some sites, or null if they do not make one. */
  static @Nullable Ribbon of(Disks disks, Sites sites) {
    if (sites.size() == 0 || sites.size() > MAX_SITES) {
      return null;
    }
    Box box = sites.bounds();
    Gauge gauge = disks.metric().gauge(box);
    double far = Math.sqrt(gauge.farSquared());
    double width = box.width() * gauge.xScale();
    boolean suits =
        gauge.flatness() >= MIN_FLATNESS
            && Math.min(width, box.height()) <= MAX_ACROSS * far
            && Math.max(width, box.height()) <= MAX_ALONG * far;
    return suits ? new Ribbon(disks, sites, box, gauge, width < box.height()) : null;
  }

  private Ribbon(Disks disks, Sites sites, Box box, Gauge gauge, boolean upright) {
    double yUnits = DISTANCE / Math.sqrt(gauge.farSquared());
    double xUnits = yUnits * gauge.xScale();
    int width = (int) (box.width() * xUnits);
    int height = (int) (box.height() * yUnits);
    int near = (int) (DISTANCE * Math.sqrt(gauge.flatness())) - 2;
    this.disks = disks;
    this.sites = sites;
    this.length = upright ? height : width;
    this.breadth = upright ? width : height;
    this.nearSquared = near * near;
    this.starts = new int[(length >> BUCKET_BITS) + 3];
    this.weightsBefore = new long[starts.length - 1];

    int[] xs = new int[sites.size()];
    int[] ys = new int[xs.length];
    int[] along = upright ? ys : xs;
    for (int i = 0; i < xs.length; i++) {
      xs[i] = (int) ((sites.x(i) - box.minX()) * xUnits);
      ys[i] = (int) ((sites.y(i) - box.minY()) * yUnits);
      starts[(along[i] >> BUCKET_BITS) + 2]++;
      weightsBefore[(along[i] >> BUCKET_BITS) + 1] += sites.weight(i);
    }
    for (int bucket = 1; bucket < weightsBefore.length; bucket++) {
      starts[bucket + 1] += starts[bucket];
      weightsBefore[bucket] += weightsBefore[bucket - 1];
    }
    this.us = new int[xs.length];
    this.vs = new int[xs.length];
    this.weights = new long[xs.length];
    this.listed = new int[xs.length];
    int[] across = upright ? xs : ys;
    for (int i = 0; i < xs.length; i++) {
      int place = starts[(along[i] >> BUCKET_BITS) + 1]++;
      us[place] = along[i];
      vs[place] = across[i];
      weights[place] = sites.weight(i);
      listed[place] = i;
    }
  }

  int bucketCount() {
    return weightsBefore.length - 1;
  }

  /** Returns the first place of a bucket, which may be past the last. */
  int start(int bucket) {
    return starts[Math.min(bucket, bucketCount())];
  }

  /** Returns the bucket after the last that a clique can reach from this one. */
  static int endOfReach(int bucket) {
    return bucket + BUCKETS_PER_DISTANCE + 1;
  }

  long weightBetween(int fromBucket, int toBucket) {
    return weightsBefore[Math.min(toBucket, bucketCount())] - weightsBefore[fromBucket];
  }

  /** Returns whether two sites miss. It is exact. */
  boolean miss(int a, int b) {
    long du = (long) us[a] - us[b];
    long dv = (long) vs[a] - vs[b];
    long squared = du * du + dv * dv;
    return squared > nearSquared
        && (squared > FAR_SQUARED || !disks.meet(sites.get(listed[a]), sites.get(listed[b])));
  }

  SiteClique clique(long weight, IntList places) {
    int[] numbers = new int[places.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = sites.number(listed[places.getInt(i)]);
    }
    return new SiteClique(weight, numbers);
  }
}
