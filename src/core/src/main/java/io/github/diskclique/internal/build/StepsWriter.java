package io.github.diskclique.internal.build;

import io.github.diskclique.internal.build.TileBuilder.BuiltTile;
import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.work.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Writes what answers for equal disks: each tile's steps, the tile tree, and squares. Used once.
 */
final class StepsWriter {
  private final Tiling tiling;
  private final Contents contents;
  private final WorkPlan work;
  private final BlockWriter blocks;
  private final int threads;

  /** A bit for each live site of each tile. */
  private final long[] liveSites;

  /** Each tile's greatest degree. */
  private final int[] degrees;

  /** What the budget still allows, beyond the bare size of all that is yet to be written. */
  private long room;

  /** What the tiles that did not fit would have added. */
  private long refusedBytes;

  StepsWriter(
      Tiling tiling, Contents contents, WorkPlan work, BlockWriter blocks, int threads, long room) {
    this.work = work;
    this.tiling = tiling;
    this.contents = contents;
    this.blocks = blocks;
    this.threads = threads;
    this.liveSites = new long[contents.tileCount()];
    this.degrees = new int[contents.tileCount()];
    this.room = room;
  }

  /** Returns the bytes of the blocks that it writes, if they hold no steps. */
  static long bareLength(Contents contents) {
    return CliqueTreeWriter.length(contents.tileCount())
        + IntStream.range(0, contents.tileCount())
            .mapToLong(tile -> TileBuilder.bareLength(contents.sitesIn(tile)))
            .sum();
  }

  /** Writes steps as planned, and then squares for the sites that are left live. */
  Coverage write(StepPlan plan, StepCosts costs, DoubleConsumer progress) throws IOException {
    long bareBytes =
        blocks.length() + bareLength(contents) + BlockWriter.cost(0) * (liveSites.length + 1);
    // Where most sites are live, their squares take about twice as long as their tiles.
    double tilesShare = 1 - 0.7 * Math.sqrt(1 - costs.shareUpTo(plan.maxDegree()));
    writeTiles(plan.maxDegree(), share -> progress.accept(tilesShare * share));
    BitSet starved = new BitSet();
    IntStream.range(0, degrees.length)
        .filter(tile -> plan.starves(degrees[tile]))
        .forEach(starved::set);
    SquaresWriter.Outcome squares =
        new SquaresWriter(tiling, contents, liveSites, starved, work)
            .write(
                blocks,
                room,
                threads,
                share -> progress.accept(tilesShare + (1 - tilesShare) * share));

    int live = Bits.count(liveSites);
    int indexable =
        contents.siteCount()
            - live
            + squares.squaredSites()
            + squares.unaffordedSites()
            + starved.stream().map(tile -> Long.bitCount(liveSites[tile])).sum();
    long fullBytes = blocks.length() + refusedBytes + squares.unaffordedBytes();
    if (plan.maxDegree() < plan.wantedDegree()) {
      long wantedSteps = costs.bytesUpTo(plan.wantedDegree(), Long.MAX_VALUE);
      indexable = Math.max(indexable, costs.sitesUpTo(plan.wantedDegree()));
      fullBytes =
          plan.wantedDegree() == StepPlan.MAX_DEGREE
              ? bareBytes + wantedSteps
              : fullBytes + wantedSteps - costs.bytesUpTo(plan.maxDegree(), Long.MAX_VALUE);
    }
    return new Coverage(
        live,
        squares.squaredSites(),
        work.unsolvedSites(contents),
        indexable,
        Math.max(blocks.length(), fullBytes));
  }

  /** Writes the tiles, with steps for the sites up to a degree, and the tree over them. */
  void writeTiles(int maxDegree, DoubleConsumer progress) throws IOException {
    double[] workBefore = workBeforeEachTile();
    List<LeafSummary> leaves = new ArrayList<>();
    Workers.run(
        threads,
        contents.tileCount(),
        tile ->
            work.solvesSpot(tile)
                ? TileBuilder.build(contents, Halo.of(tiling, tile), maxDegree)
                : TileBuilder.buildUnsolved(contents, tiling, tile),
        (tile, planned) -> {
          BuiltTile built = fit(tile, planned);
          blocks.write(Section.STEPS, built.block());
          liveSites[tile] = built.liveSites();
          degrees[tile] = built.degree();
          leaves.add(
              new LeafSummary(
                  tile,
                  tiling.extent(tile).box(),
                  tiling.pointCount(tile),
                  built.weight(),
                  built.bestBox(),
                  built.liveWeight()));
          progress.accept(workBefore[tile + 1] / workBefore[liveSites.length]);
        });
    blocks.write(Section.TILE_TREE, CliqueTreeWriter.encode(leaves));
  }

  /** The plan is an estimate and the budget a cap, so a tile that does not fit loses its steps. */
  private BuiltTile fit(int tile, BuiltTile planned) {
    int extra = planned.block().remaining() - TileBuilder.bareLength(contents.sitesIn(tile));
    if (extra > room) {
      refusedBytes += extra;
      return TileBuilder.buildBare(contents, Halo.of(tiling, tile));
    }
    room -= extra;
    return planned;
  }

  private double[] workBeforeEachTile() {
    double[] before = new double[liveSites.length + 1];
    for (int tile = 0; tile < liveSites.length; tile++) {
      before[tile + 1] = before[tile] + work.spentOn(tile);
    }
    return before;
  }
}
