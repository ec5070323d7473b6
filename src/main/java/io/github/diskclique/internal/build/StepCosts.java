package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.Patch;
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
import java.util.List;

/**
 * Estimates what steps would cost, from a fixed sample. Steps grow about as the degree to the power
 * of 2.5, by a factor that differs fourfold between data sets. So it counts the degrees in some
 * tiles, and sweeps a few of their sites to learn the factor.
 */
final class StepCosts {
  private static final int MAX_SAMPLED_TILES = 512;
  private static final int SWEPT_SITES = 48;

  private record Sampled(int site, int degree) {}

  private final Tiling tiling;
  private final Contents contents;
  private final List<Sampled> sample = new ArrayList<>();

  StepCosts(Tiling tiling, Contents contents, int threads) {
    this.tiling = tiling;
    this.contents = contents;
    // An odd stride does not fall in step with the tiling's powers of two.
    int stride = (contents.tileCount() / MAX_SAMPLED_TILES + 1) | 1;
    Workers.run(
        threads,
        (contents.tileCount() + stride - 1) / stride,
        i -> degreesIn(i * stride),
        (i, sites) -> sample.addAll(sites));
  }

  /** Returns about how many sites have at most this degree. */
  int sitesUpTo(int degree) {
    return (int) Math.round(sitesPerSample() * upTo(degree).size());
  }

  /** Returns about how many bytes the steps of those sites take. */
  long bytesUpTo(int degree) {
    List<Sampled> sites = upTo(degree);
    double stepsPerGrowth = stepsPerGrowth(sites);
    return (long)
        (sitesPerSample()
            * sites.stream().mapToDouble(site -> bytes(site.degree, stepsPerGrowth)).sum());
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

  /** Sweeps sites at even spaces of growth, so that those which cost the most count the most. */
  private double stepsPerGrowth(List<Sampled> sites) {
    double space = sites.stream().mapToDouble(site -> growth(site.degree)).sum() / SWEPT_SITES;
    double ratios = 0;
    double passed = space / 2;
    for (Sampled site : sites) {
      passed += growth(site.degree);
      if (passed >= space) {
        ratios += Math.floor(passed / space) * countSteps(site.site) / growth(site.degree);
        passed %= space;
      }
    }
    return ratios / SWEPT_SITES;
  }

  private int countSteps(int site) {
    Catchment later =
        Catchment.from(tiling.disks(), Sites.of(tiling.site(site)), Window.EVERYTHING);
    Patch patch = Patch.asGiven(tiling.disks(), tiling.sitesIn(later));
    int[] count = {0};
    new PivotSweep(patch)
        .sweep(
            Bits.toArray(patch.verticesWhere(number -> number == site))[0],
            (first, last, bottom, top, weight) -> count[0]++);
    return count[0];
  }

  private static double growth(int degree) {
    return (degree + 1.0) * (degree + 1.0) * Math.sqrt(degree + 1.0);
  }

  /** Returns a site's steps, and its share of its tile's grid and best clique. */
  private double bytes(int degree, double stepsPerGrowth) {
    // A tile's grid takes in about four times the degree from its halo.
    int gridSize = contents.tileSize() + 4 * degree;
    long cliqueWeight = (degree + 1L) * (contents.totalWeight() / contents.siteCount());
    double gridBytes = (double) gridSize * TileBlockWriter.bytesPerGridSite(contents);
    double memberBytes = (degree + 1.0) * Integer.BYTES;
    return stepsPerGrowth * growth(degree) * Steps.bytesEach(gridSize, cliqueWeight)
        + (gridBytes + memberBytes) / contents.tileSize();
  }
}
