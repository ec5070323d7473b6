package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.Pairing;
import io.github.diskclique.internal.geometry.Rim;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Tangent;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The sites that reach a rectangle of {@linkplain HubReach hubs}, which has been shrunk to them.
 * Every clique with a hub there is among them. Not thread-safe.
 */
public final class Candidates {
  /** The sites that were read for one rectangle, which all its parts share. */
  private static final class Pool {
    final Disks disks;
    final Sites sites;
    final Box hubs;
    final HubReach.Sieve sieve;

    // A count often makes it needless.
    @Nullable Tangent tangent;

    Pool(Disks disks, Sites sites, Box hubs) {
      this.disks = disks;
      this.sites = sites;
      this.hubs = hubs;
      this.sieve = disks.reach().sieve(sites, hubs);
    }
  }

  private final Pool pool;
  private final int[] indexes;
  private final int count;
  private final long weight;
  private final Box centres;
  private final Box hubs;

  /** Returns those of some sites that reach a rectangle, which must not be too wide. */
  public static Candidates of(Disks disks, Sites sites, Box hubs) {
    int[] every = new int[sites.size()];
    Arrays.setAll(every, index -> index);
    Pool pool = new Pool(disks, sites, hubs);
    return new Candidates(pool, hubs, every, pool.sieve.sift(hubs, every, every.length, every));
  }

  private Candidates(Pool pool, Box hubs, int[] indexes, int count) {
    this.pool = pool;
    this.indexes = indexes;
    this.count = count;
    this.weight = pool.sites.weight(indexes, count);
    this.centres = pool.sites.bounds(indexes, count);
    this.hubs = count == 0 ? hubs : pool.disks.reach().tighten(hubs, centres);
  }

  public Box hubs() {
    return hubs;
  }

  public int count() {
    return count;
  }

  public long weight() {
    return weight;
  }

  /** Returns false only if no clique has a hub here that is in the hull of its centres. */
  public boolean mayHaveHub() {
    HubReach reach = pool.disks.reach();
    return count > 0 && (pool.disks.arePlain() || reach.hubsOf(centres).intersects(hubs));
  }

  /** Returns the {@linkplain HubReach.Sieve#looseness looseness}. */
  public double looseness() {
    return pool.sieve.looseness(hubs, indexes, count);
  }

  /** Returns the candidates of a part of the rectangle. */
  public Candidates in(Box part) {
    int[] kept = new int[count];
    return new Candidates(pool, part, kept, pool.sieve.sift(part, indexes, count, kept));
  }

  public List<Candidates> halves() {
    List<Box> halves = pool.disks.reach().halves(hubs);
    return List.of(in(halves.get(0)), in(halves.get(1)));
  }

  /** Leaves out the sites whose numbers pass a test. */
  Candidates without(IntPredicate site) {
    int[] kept = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      kept[size] = indexes[i];
      size += site.test(pool.sites.number(indexes[i])) ? 0 : 1;
    }
    return size == count ? this : new Candidates(pool, hubs, kept, size);
  }

  /** Keeps only the sites of some indexes. */
  Candidates only(int[] some) {
    return new Candidates(pool, hubs, some, some.length);
  }

  Disks disks() {
    return pool.disks;
  }

  /** Returns a list of the candidates alone, in order. */
  public Sites sites() {
    return pool.sites.select(indexes, count);
  }

  /** Returns the sites that the indexes are into. */
  Sites pool() {
    return pool.sites;
  }

  int index(int place) {
    return indexes[place];
  }

  /** Returns a weight that every clique of the candidates lacks, up to one that is enough. */
  long loss(Pairing pairing, long enough) {
    return pairing.loss(tangent(), indexes, count, hubs, enough);
  }

  /** Looks at the candidates from the middle of the rectangle. */
  Rim rim() {
    return new Rim(tangent(), indexes, count, hubs.middleX(), hubs.middleY());
  }

  private Tangent tangent() {
    if (pool.tangent == null) {
      pool.tangent = new Tangent(pool.disks, pool.sites, pool.hubs);
    }
    return pool.tangent;
  }
}
