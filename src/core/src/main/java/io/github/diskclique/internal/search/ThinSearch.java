package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best clique of a window that is about one distance across, or less. There, the sites on
 * either side of a line across the window nearly all meet, so one flow between the two sides
 * settles all the cliques that begin in a run of buckets. Used once.
 *
 * <p>A clique that begins in a bucket weighs no more than the buckets in its reach. Discs that
 * slide along the centre line give the first floor, and say which run to try first.
 */
final class ThinSearch {
  /** A longer run has too many misses within each side. */
  private static final int MAX_RUN = Ribbon.BUCKETS_PER_DISTANCE / 2;

  /** A run that is no shorter is halved, and not branched on, if it has many such misses. */
  private static final int MIN_RUN_TO_HALVE = 4;

  private final Ribbon ribbon;
  private final ThinBest best;

  /** For each bucket: a bound on the cliques that begin there, or 0 once they are settled. */
  private final long[] bounds;

  /** For each bucket: the weight of the disc whose near edge is at its start. */
  private final long[] discs;

  private ThinSearch(Ribbon ribbon, ThinBest best) {
    // Cliques that begin in a later bucket are within the reach of the last of these.
    int count = Math.max(1, ribbon.bucketCount() - Ribbon.BUCKETS_PER_DISTANCE);
    this.ribbon = ribbon;
    this.best = best;
    this.bounds = new long[count];
    this.discs = new long[count + 1];
    for (int bucket = 0; bucket < count; bucket++) {
      bounds[bucket] = ribbon.weightBetween(bucket, Ribbon.endOfReach(bucket));
    }
  }

  /**
   * Returns the best clique of some equal disks, or the empty one if none beats the floor. It
   * returns null if they are no thin window, or would need much branching.
   *
   * @param ceiling it may stop at a clique of this weight
   */
  static @Nullable SiteClique best(
      Disks disks, Sites sites, long floor, long ceiling, Deadline deadline) {
    Ribbon ribbon = Ribbon.of(disks, sites);
    if (ribbon == null) {
      return null;
    }
    ThinBest best = new ThinBest(floor, ceiling, deadline);
    new ThinSearch(ribbon, best).search();
    return best.result();
  }

  private void search() {
    if (bounds.length > 1 && mostPromising() >= 0) {
      slideDiscs();
    }
    for (int bucket = mostPromising(); bucket >= 0; bucket = mostPromising()) {
      int from = bucket;
      int to = bucket;
      while (to - from < MAX_RUN && (isOpen(from - 1) || isOpen(to + 1))) {
        from -= isOpen(from - 1) ? 1 : 0;
        to += isOpen(to + 1) ? 1 : 0;
      }
      settle(from, to);
      Arrays.fill(bounds, from, to + 1, 0);
    }
  }

  private void settle(int fromBucket, int toBucket) {
    int from = fromBucket;
    int to = toBucket;
    while (from <= to && !isOpen(from)) {
      from++;
    }
    while (from <= to && !isOpen(to)) {
      to--;
    }
    if (from > to || new ThinRun(ribbon, from, to, best).solve(to - from >= MIN_RUN_TO_HALVE)) {
      return;
    }
    int middle = (from + to) / 2;
    if (discs[(from + middle) / 2] >= discs[(middle + 1 + to) / 2]) {
      settle(from, middle);
      settle(middle + 1, to);
    } else {
      settle(middle + 1, to);
      settle(from, middle);
    }
  }

  private boolean isOpen(int bucket) {
    return bucket >= 0 && bucket < bounds.length && best.mayLoseTo(bounds[bucket]);
  }

  private int mostPromising() {
    int chosen = -1;
    for (int bucket = 0; bucket < bounds.length; bucket++) {
      if (isOpen(bucket)
          && (chosen < 0 || discs[bucket] + bounds[bucket] > discs[chosen] + bounds[chosen])) {
        chosen = bucket;
      }
    }
    return chosen;
  }

  /** The sites in a disc whose diameter is surely within the distance are a clique. */
  private void slideDiscs() {
    int[] firstDiscs = new int[ribbon.us.length];
    int[] endDiscs = new int[ribbon.us.length];
    int radius = (int) Math.sqrt(ribbon.nearSquared) / 2;
    for (int place = 0; place < firstDiscs.length; place++) {
      int offCentre = ribbon.vs[place] - ribbon.breadth / 2;
      int room = radius * radius - offCentre * offCentre;
      int halfChord = room < 0 ? -1 : (int) Math.sqrt(room);
      int edge = ribbon.us[place] - radius;
      firstDiscs[place] = Math.max(0, ((edge - halfChord - 1) >> Ribbon.BUCKET_BITS) + 1);
      endDiscs[place] = Math.min(bounds.length, ((edge + halfChord) >> Ribbon.BUCKET_BITS) + 1);
      if (firstDiscs[place] < endDiscs[place]) {
        discs[firstDiscs[place]] += ribbon.weights[place];
        discs[endDiscs[place]] -= ribbon.weights[place];
      }
    }
    int heaviest = 0;
    for (int disc = 1; disc < bounds.length; disc++) {
      discs[disc] += discs[disc - 1];
      heaviest = discs[disc] > discs[heaviest] ? disc : heaviest;
    }
    if (best.mayLoseTo(discs[heaviest])) {
      IntList members = new IntArrayList();
      for (int place = ribbon.start(heaviest);
          place < ribbon.start(Ribbon.endOfReach(heaviest));
          place++) {
        if (firstDiscs[place] <= heaviest && heaviest < endDiscs[place]) {
          members.add(place);
        }
      }
      best.improve(ribbon.clique(discs[heaviest], members));
    }
  }
}
