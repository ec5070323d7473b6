package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Steps;
import io.github.diskclique.internal.store.TileBlockWriter;
import io.github.diskclique.internal.sweep.PivotSweep;
import io.github.diskclique.internal.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Estimates what steps would cost, from a fixed sample. Steps grow about as the degree to the power
 * of 2.5, by a factor that differs fourfold between data sets. So it counts the degrees in some
 * tiles, and sweeps a few of their sites to learn the factor.
 */
final class StepCosts {
  /** Stands for the degree of a site whose halo is never read. */
  static final int UNSOLVED = Integer.MAX_VALUE;

  private static final int MAX_SAMPLED_TILES = 256;
  private static final int SWEPT_SITES = 48;

  private record Sampled(int site, int degree) {}

  private final Tiling tiling;
  private final Contents contents;
  private final List<Sampled> sample = new ArrayList<>();

  StepCosts(Tiling tiling, Contents contents, WorkPlan work, int threads) {
    this.tiling = tiling;
    this.contents = contents;
    // An odd stride does not fall in step with the tiling's powers of two.
    int stride = (contents.tileCount() / MAX_SAMPLED_TILES + 1) | 1;
    Workers.run(
        threads,
        (contents.tileCount() + stride - 1) / stride,
        i -> work.solvesSpot(i * stride) ? degreesIn(i * stride) : tooDense(i * stride),
        (i, sites) -> sample.addAll(sites));
    sample.sort(Comparator.comparingInt(Sampled::degree));
  }

  /** Returns about how many sites have at most this degree. */
  int sitesUpTo(int degree) {
    return (int) Math.round(sitesPerSample() * upTo(degree).size());
  }

  boolean areMostUnsolved() {
    return 2 * upTo(UNSOLVED - 1).size() < sample.size();
  }

  double shareUpTo(int degree) {
    return (double) upTo(degree).size() / Math.max(1, sample.size());
  }

  /**
   * Returns about how many bytes the steps of those sites take. Dense sites are slow to sweep, so
   * it stops at any sum that is past a limit.
   */
  long bytesUpTo(int degree, long limit) {
    List<Sampled> sites = upTo(degree);
    // Each swept site stands for an even share of the growth, so the costly ones count the most.
    double share = sites.stream().mapToDouble(site -> growth(site.degree)).sum() / SWEPT_SITES;
    double passed = share / 2;
    double bytes = 0;
    for (int i = 0; i < sites.size() && bytes * sitesPerSample() <= (double) limit; i++) {
      Sampled site = sites.get(i);
      bytes += gridBytes(site.degree);
      passed += growth(site.degree);
      if (passed >= share) {
        double steps = (passed - passed % share) * countSteps(site.site) / growth(site.degree);
        bytes += steps * Steps.bytesEach(gridSize(site.degree), cliqueWeight(site.degree));
        passed %= share;
      }
    }
    return (long) (bytes * sitesPerSample());
  }

  private List<Sampled> upTo(int degree) {
    return sample.stream().filter(site -> site.degree <= degree).toList();
  }

  private double sitesPerSample() {
    return (double) contents.siteCount() / Math.max(1, sample.size());
  }

  private List<Sampled> degreesIn(int tile) {
    Halo halo = Halo.of(tiling, tile);
    Patch patch = Patch.asGiven(halo.disks(), halo.all());
    return Arrays.stream(Bits.toArray(patch.verticesWhere(halo.own()::spansNumber)))
        .mapToObj(v -> new Sampled(patch.site(v), Bits.count(patch.laterNeighbours(v))))
        .toList();
  }

  private List<Sampled> tooDense(int tile) {
    Sampled any = new Sampled(contents.firstSite(tile), UNSOLVED);
    return Collections.nCopies(contents.sitesIn(tile), any);
  }

  private int countSteps(int site) {
    SiteFilter later =
        SiteFilter.from(tiling.disks(), Sites.of(tiling.site(site)), Window.EVERYTHING);
    Patch patch = Patch.asGiven(tiling.disks(), tiling.sitesIn(later));
    int[] count = {0};
    new PivotSweep(patch)
        .sweep(patch.vertexOf(site), (first, last, bottom, top, weight) -> count[0]++);
    return count[0];
  }

  private static double growth(int degree) {
    return (degree + 1.0) * (degree + 1.0) * Math.sqrt(degree + 1.0);
  }

  /** Returns a site's share of its tile's grid and best clique. */
  private double gridBytes(int degree) {
    double grid = (double) gridSize(degree) * TileBlockWriter.bytesPerGridSite(contents);
    return (grid + (degree + 1.0) * Integer.BYTES) / contents.tileSize();
  }

  /** A tile's grid takes in about four times the degree from its halo. */
  private int gridSize(int degree) {
    return contents.tileSize() + 4 * degree;
  }

  private long cliqueWeight(int degree) {
    return (degree + 1L) * (contents.totalWeight() / contents.siteCount());
  }
}
