package io.github.diskclique.internal.build;

import io.github.diskclique.Layout;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.internal.geometry.Metric;
import io.github.diskclique.internal.search.Workers;
import io.github.diskclique.internal.store.AtomicFile;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.Table;
import io.github.diskclique.internal.store.TileSummary;
import io.github.diskclique.internal.store.TileTreeWriter;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One build: chooses the layout, plans the steps, and writes the file within its budget. */
public final class IndexWriter {
  private static final double MAX_AUTO_CELLS = 1 << 22;

  // Twice the square root of that: a grid with more positions has more cells.
  private static final int MAX_AUTO_TABLE_SITES = 1 << 12;

  // One slice of the table is an array.
  private static final int MAX_TABLE_LINES = 65_535;

  private final Points points;
  private final BuildOptions options;
  private final Tiling tiling;
  private final Metric metric;
  private final long budget;

  /** The file's size with no steps and no table. */
  private final long bareBytes;

  private final List<TileSummary> summaries = new ArrayList<>();

  /** What the budget still allows, beyond the bare size of all that is yet to be written. */
  private long room;

  private boolean ranOutOfRoom;
  private int liveSites;

  private IndexWriter(Points points, BuildOptions options) throws IOException {
    this.points = points;
    this.options = options;
    this.tiling = new Tiling(points, options);
    Contents contents = tiling.contents();
    this.metric = contents.metric();
    this.budget = options.budgetFor(points.count());
    this.bareBytes =
        BlockWriter.overhead(contents)
            + points.idBlocksLength()
            + SiteBlock.length(contents, contents.siteCount(), contents.pointCount())
            + IntStream.range(0, contents.tileCount())
                .mapToLong(tile -> TileBuilder.bareLength(contents, tile))
                .sum()
            + TileTreeWriter.length(contents.tileCount());
    this.room = budget - bareBytes;
  }

  public static void write(Points points, BuildOptions options, Path path) throws IOException {
    try {
      AtomicFile.write(
          path,
          channel -> {
            new IndexWriter(points, options).writeTo(channel);
            options.progress().accept(1);
          });
    } catch (ClosedByInterruptException e) {
      throw new SearchStoppedException("the build was interrupted");
    }
  }

  private void writeTo(FileChannel channel) throws IOException {
    if (options.layout() == Layout.TABLE) {
      writeTable(channel, new TableBuilder(tiling));
      return;
    }
    if (room < 0) {
      throw overBudget("even without any steps the index", (double) bareBytes);
    }
    StepPlan plan = new StepPlanner(tiling, options.threads()).plan(room);
    if (options.layout() == Layout.AUTO
        && plan.indexableSites() == tiling.contents().siteCount()
        && tiling.contents().siteCount() <= MAX_AUTO_TABLE_SITES) {
      TableBuilder table = new TableBuilder(tiling);
      if (Table.cellCount(table.contents()) <= MAX_AUTO_CELLS
          && Table.length(table.contents()) <= (double) room
          && table.slabsAreStraight()) {
        writeTable(channel, table);
        return;
      }
    }
    BlockWriter blocks = new BlockWriter(channel, tiling.contents());
    writeTiles(blocks, plan::maxDegreeIn, options.progress());
    blocks.finish(coverage(plan, blocks.length()));
  }

  private Coverage coverage(StepPlan plan, long fileBytes) {
    int indexed = tiling.contents().siteCount() - liveSites;
    boolean budgetWasShort = plan.maxDegree() < StepPlan.MAX_DEGREE || ranOutOfRoom;
    return budgetWasShort
        ? new Coverage(
            liveSites,
            Math.max(indexed, plan.indexableSites()),
            Math.max(bareBytes + plan.fullBytes(), budget + budget / 8))
        : new Coverage(liveSites, indexed, fileBytes);
  }

  private void writeTable(FileChannel channel, TableBuilder table) throws IOException {
    Contents contents = table.contents();
    double tableBytes = Table.length(contents);
    if (tableBytes > (double) room) {
      throw overBudget("the table layout", (double) bareBytes + tableBytes);
    }
    if (Math.max(contents.columns(), contents.rows()) > MAX_TABLE_LINES) {
      throw new LimitExceededException(
          "the table layout is limited to " + MAX_TABLE_LINES + " distinct x or y values");
    }
    room -= (long) tableBytes;
    BlockWriter blocks = new BlockWriter(channel, contents);
    writeTiles(blocks, tile -> StepPlan.NO_STEPS, fraction -> {});
    table.writeTo(blocks, options);
    blocks.finish(new Coverage(0, contents.siteCount(), blocks.length()));
  }

  private void writeTiles(BlockWriter blocks, IntUnaryOperator maxDegree, DoubleConsumer progress)
      throws IOException {
    int tileCount = tiling.contents().tileCount();
    points.forEachIdBlock(blocks::write);
    Workers.run(
        options.threads(),
        tileCount,
        tile -> TileBuilder.build(tiling, metric, tile, maxDegree.applyAsInt(tile)),
        (tile, built) -> {
          writeTile(blocks, tile, built);
          progress.accept((double) tile / tileCount);
        });
    blocks.write(TileTreeWriter.encode(summaries));
  }

  /** The plan is an estimate and the budget a cap, so a tile that does not fit loses its steps. */
  private void writeTile(BlockWriter blocks, int tile, BuiltTile planned) throws IOException {
    int bareLength = TileBuilder.bareLength(tiling.contents(), tile);
    boolean fits = planned.tileBlock().remaining() - bareLength <= room;
    BuiltTile built = fits ? planned : TileBuilder.buildBare(tiling, metric, tile);
    ranOutOfRoom |= !fits;
    room -= built.tileBlock().remaining() - bareLength;
    liveSites += built.liveSites();
    summaries.add(built.summary());
    blocks.write(built.siteBlock());
    blocks.write(built.tileBlock());
  }

  private LimitExceededException overBudget(String what, double bytes) {
    return new LimitExceededException(
        String.format(
            Locale.ROOT,
            "%s needs %.0f bytes (%.0fK), and the size budget is %d bytes",
            what,
            bytes,
            Math.ceil(bytes / 1024),
            budget));
  }
}
