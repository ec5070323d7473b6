package io.github.diskclique.internal.build;

import io.github.diskclique.internal.store.Contents;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which spots a build solves. A spot is a tile, a sheet or a leaf of hubs, and its work is
 * estimated from its count of sites alone, so the file never depends on timing. The unit of work is
 * about a nanosecond of one core.
 *
 * <p>Ordinary spots are always solved, in work that is linear in the sites. The costly ones share
 * an allowance. If they overrun it, the distance is too wide for stored answers to settle much, so
 * only the cheapest are solved, within a small share of it.
 */
final class WorkPlan {
  private static final double ORDINARY_WORK = 35e6;
  private static final double LEAST_ALLOWANCE = 32e9;
  private static final double ALLOWANCE_PER_POINT = 150e3;
  private static final double SHARE_IF_OVERRUN = 1.0 / 8;

  /** A wide sheet's sites are spread evenly and its squares are loose, so it takes far longer. */
  private static final int WIDE_SHEET_FACTOR = 8;

  private static final int LONG_SECONDS = 15;

  private final BuildOptions options;
  private final double allowance;
  private final int[] searches;
  private final int scale;
  private final int mostSearched;

  /**
   * Takes the number of sites that each tile or leaf of hubs would search.
   *
   * @param scale a spot is the work of one search of so many times its sites
   */
  WorkPlan(int[] searches, int scale, int pointCount, BuildOptions options) {
    this.options = options;
    this.allowance = LEAST_ALLOWANCE + ALLOWANCE_PER_POINT * pointCount;
    this.searches = searches;
    this.scale = scale;
    this.mostSearched = mostSites(searches, this::searchWork, false);
  }

  /** Returns whether a search of so many sites is made. */
  boolean solves(int sites) {
    return sites <= mostSearched;
  }

  boolean solvesSpot(int spot) {
    return solves(searches[spot]);
  }

  boolean solvesAll() {
    return Arrays.stream(searches).allMatch(this::solves);
  }

  /** Counts the sites of the spots that are not solved, where those are an index's tiles. */
  int unsolvedSites(Contents contents) {
    return IntStream.range(0, searches.length)
        .filter(tile -> !solvesSpot(tile))
        .map(contents::sitesIn)
        .sum();
  }

  double spentOn(int spot) {
    return solvesSpot(spot) ? searchWork(searches[spot]) : 1;
  }

  /** Returns the most sites in any of these sheets that is built. They have an allowance too. */
  int mostInASheet(int[] sheets) {
    return solvesAll()
        ? mostSites(sheets, WorkPlan::sheetWork, false)
        : mostSites(sheets, sites -> WIDE_SHEET_FACTOR * sheetWork(sites), true);
  }

  static double sheetWork(int sites) {
    return 12 * (sites + 64.0) * sites;
  }

  /** Warns of a build that will leave spots unsolved, or be long. */
  void announce() {
    if (!solvesAll()) {
      warn(
          "up to %,d positions are within reach of one spot, so the densest spots are left to be"
              + " searched by each query; check the unit of the distance or the radii",
          Arrays.stream(searches).max().orElseThrow());
    }
    int cores = Math.min(options.threads(), Runtime.getRuntime().availableProcessors());
    double seconds =
        IntStream.range(0, searches.length).mapToDouble(this::spentOn).sum() / cores / 1e9;
    if (seconds >= LONG_SECONDS) {
      warn("this build will be long: roughly %,d s", 10 * Math.round(seconds / 10));
    }
  }

  private void warn(String format, long number) {
    options.warnings().accept(String.format(Locale.ROOT, format, number));
  }

  private double searchWork(int sites) {
    double scaled = (double) scale * sites;
    return (150 * Math.sqrt(scaled) + scaled) * scaled;
  }

  private int mostSites(int[] spots, IntToDoubleFunction work, boolean overrun) {
    if (options.mostSolvedSites().isPresent()) {
      return options.mostSolvedSites().getAsInt();
    }
    int[] costly =
        Arrays.stream(spots).filter(n -> work.applyAsDouble(n) > ORDINARY_WORK).sorted().toArray();
    DoubleSummaryStatistics wanted = Arrays.stream(costly).mapToDouble(work).summaryStatistics();
    double left = SHARE_IF_OVERRUN * allowance;
    // One spot cannot be spread over threads, so none may take more than that share.
    boolean fits = !overrun && wanted.getSum() <= allowance && wanted.getMax() <= left;
    for (int i = 0; i < costly.length && !fits; i++) {
      left -= work.applyAsDouble(costly[i]);
      if (left < 0) {
        return costly[i] - 1;
      }
    }
    return Integer.MAX_VALUE;
  }
}
