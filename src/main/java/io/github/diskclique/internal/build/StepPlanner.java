package io.github.diskclique.internal.build;

import static io.github.diskclique.internal.build.StepPlan.MAX_DEGREE;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.Workers;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Steps;
import io.github.diskclique.internal.store.TileBlockWriter;
import io.github.diskclique.internal.sweep.PivotSweep;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Spends the size budget on the sparsest sites first. Sites of one degree differ fourfold in their
 * steps, so it counts them on a fixed sample, and settles one threshold before any tile is built.
 */
final class StepPlanner {
  private static final int MAX_SAMPLED_TILES = 2048;
  private static final int SAMPLED_SITES_PER_BAND = 12;
  private static final double BAND_RATIO = 1.2;
  private static final double MARGIN = 0.9;

  private final Tiling tiling;
  private final Contents contents;
  private final Metric metric;

  /** The sampled sites of each degree; the last list has all that are too dense for steps. */
  private final IntList[] sitesByDegree = new IntList[MAX_DEGREE + 2];

  private int sampledSites;

  StepPlanner(Tiling tiling, int threads) {
    this.tiling = tiling;
    this.contents = tiling.contents();
    this.metric = contents.metric();
    Arrays.setAll(sitesByDegree, degree -> new IntArrayList());
    // An odd stride does not fall in step with the tiling's powers of two.
    int stride = (contents.tileCount() / MAX_SAMPLED_TILES + 1) | 1;
    Workers.run(
        threads,
        (contents.tileCount() + stride - 1) / stride,
        sample -> degrees(sample * stride),
        (sample, degrees) -> record(sample * stride, degrees));
  }

  /** Plans steps that take at most so many bytes. */
  StepPlan plan(long room) {
    double scale = (double) contents.siteCount() / Math.max(1, sampledSites);
    double bytes = 0;
    double stepsPerGrowth = 0;
    double shareOfNext = 0;
    int affordable = StepPlan.NO_STEPS;
    for (int low = 0, high; low <= MAX_DEGREE; low = high + 1) {
      high = Math.min(MAX_DEGREE, (int) (low * BAND_RATIO));
      // Past the budget, the last band's ratio is good enough to say what more would buy.
      if (bytes <= room || stepsPerGrowth == 0) {
        stepsPerGrowth = sampleBand(low, high);
      }
      for (int degree = low; degree <= high; degree++) {
        double more = scale * sitesByDegree[degree].size() * bytesPerSite(degree, stepsPerGrowth);
        double left = MARGIN * (double) room - bytes;
        if (left >= 0) {
          affordable = more <= left ? degree : affordable;
          shareOfNext = more <= left ? 0 : left / more;
        }
        bytes += more;
      }
    }
    boolean allFit = bytes <= (double) room;
    return new StepPlan(
        allFit ? MAX_DEGREE : affordable,
        allFit ? 0 : (int) (shareOfNext * contents.tileCount()),
        (int) Math.round(scale * (sampledSites - sitesByDegree[MAX_DEGREE + 1].size())),
        (long) (bytes / MARGIN));
  }

  private int[] degrees(int tile) {
    Halo halo = Halo.of(tiling, metric, tile);
    return Arrays.stream(halo.own())
        .map(v -> Bits.count(halo.patch().laterNeighbours(v)))
        .toArray();
  }

  private void record(int tile, int[] degrees) {
    for (int place = 0; place < degrees.length; place++) {
      sitesByDegree[Math.min(degrees[place], MAX_DEGREE + 1)].add(contents.firstSite(tile) + place);
    }
    sampledSites += degrees.length;
  }

  /** Returns the ratio of steps to {@link #growth} for evenly spaced sites of these degrees. */
  private double sampleBand(int low, int high) {
    int count = Arrays.stream(sitesByDegree, low, high + 1).mapToInt(IntList::size).sum();
    int stride = count / SAMPLED_SITES_PER_BAND + 1;
    double steps = 0;
    double growth = 0;
    int next = stride / 2;
    for (int degree = low; degree <= high; next -= sitesByDegree[degree++].size()) {
      for (; next < sitesByDegree[degree].size(); next += stride) {
        steps += (double) countSteps(sitesByDegree[degree].getInt(next));
        growth += growth(degree);
      }
    }
    return growth == 0 ? 0 : steps / growth;
  }

  private long countSteps(int site) {
    Patch patch =
        Patch.of(
            metric, tiling.sitesFrom(tiling.boxOf(new int[] {site}), metric, Window.EVERYTHING));
    long[] count = {0};
    new PivotSweep(patch)
        .sweep(
            Bits.toArray(patch.verticesWhere(number -> number == site))[0],
            (first, last, bottom, top, weight) -> count[0]++);
    return count[0];
  }

  /** Steps grow about as the degree to the power of 2.5. */
  private static double growth(int degree) {
    return (degree + 1.0) * (degree + 1.0) * Math.sqrt(degree + 1.0);
  }

  private double bytesPerSite(int degree, double stepsPerGrowth) {
    // A tile's grid takes in about four times the degree from its halo.
    int gridSize = contents.tileSize() + 4 * degree;
    long cliqueWeight =
        (degree + 1L) * (contents.totalWeight() / Math.max(1, contents.siteCount()));
    double gridBytes = (double) gridSize * TileBlockWriter.bytesPerGridSite(contents);
    double memberBytes = (degree + 1.0) * Integer.BYTES;
    return stepsPerGrowth * growth(degree) * Steps.bytesEach(gridSize, cliqueWeight)
        + (gridBytes + memberBytes) / contents.tileSize();
  }
}
