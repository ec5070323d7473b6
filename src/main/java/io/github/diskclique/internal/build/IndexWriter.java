package io.github.diskclique.internal.build;

import io.github.diskclique.Layout;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.AtomicFile;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.WindowTable;
import io.github.diskclique.internal.work.Workers;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** One build: chooses the layout, plans the steps, and writes the file within its budget. */
public final class IndexWriter {
  private static final double MAX_AUTO_CELLS = 1 << 22;

  // Twice the square root of that: a grid with more positions has more cells.
  private static final int MAX_AUTO_TABLE_SITES = 1 << 12;

  // One slice of the table is an array.
  private static final int MAX_TABLE_LINES = 65_535;

  private static final List<Section> SECTIONS =
      List.of(Section.IDS, Section.SITES, Section.STEPS, Section.TILE_TREE, Section.TABLE);

  private final BuildOptions options;
  private final Tiling tiling;
  private final Contents contents;
  private final long budget;

  /** The file's size with no steps and no table. */
  private final long bareBytes;

  /** What the budget still allows, beyond the bare size of all that is yet to be written. */
  private long room;

  private int liveSites;

  /** What the tiles that did not fit would have added. */
  private long refusedBytes;

  private IndexWriter(Tiling tiling, BuildOptions options) {
    this.options = options;
    this.tiling = tiling;
    this.contents = Contents.of(tiling, tiling.siteCount(), tiling.tileSize());
    this.budget = options.budgetFor(contents.pointCount());
    this.bareBytes =
        BlockWriter.overhead(contents, sections())
            + PointSections.length(tiling)
            + SiteBlock.length(contents, contents.siteCount(), contents.pointCount())
            + IntStream.range(0, contents.tileCount()).mapToLong(this::bareLength).sum()
            + CliqueTreeWriter.length(contents.tileCount());
    this.room = budget - bareBytes;
  }

  public static void write(PointList points, BuildOptions options, Path path) throws IOException {
    try {
      AtomicFile.write(path, content(points, options));
    } catch (ClosedByInterruptException e) {
      throw interrupted();
    }
  }

  /** Builds an index in a temporary file that has no name. */
  public static IndexFile writeUnnamed(PointList points, BuildOptions options) throws IOException {
    try {
      return IndexFile.unnamed("the built index", content(points, options));
    } catch (ClosedByInterruptException e) {
      throw interrupted();
    }
  }

  private static AtomicFile.Content content(PointList points, BuildOptions options) {
    return channel -> {
      Tiling tiling = new Tiling(points, options.distance(), options.tileSize(), options.threads());
      if (tiling.disks().haveOwnRadii()) {
        new HubIndexWriter(tiling, options).writeTo(channel);
      } else {
        new IndexWriter(tiling, options).writeTo(channel);
      }
      options.progress().accept(1);
    };
  }

  private static SearchStoppedException interrupted() {
    return new SearchStoppedException("the build was interrupted");
  }

  private void writeTo(FileChannel channel) throws IOException {
    if (options.layout() == Layout.TABLE) {
      writeTable(channel, new TableBuilder(tiling, contents));
      return;
    }
    if (room < 0) {
      throw overBudget("even without any steps the index", (double) bareBytes);
    }
    StepPlan plan = StepPlan.of(new StepCosts(tiling, contents, options.threads()), room);
    if (options.layout() == Layout.AUTO
        && plan.wantedSites() == contents.siteCount()
        && contents.siteCount() <= MAX_AUTO_TABLE_SITES) {
      TableBuilder table = new TableBuilder(tiling, contents);
      if (WindowTable.cellCount(table.contents()) <= MAX_AUTO_CELLS
          && WindowTable.length(table.contents()) <= (double) room
          && table.slabsAreStraight()) {
        writeTable(channel, table);
        return;
      }
    }
    BlockWriter blocks = new BlockWriter(channel, contents, sections());
    writeTiles(blocks, plan.maxDegree(), options.progress());
    blocks.finish(coverage(plan, blocks.length()));
  }

  private Coverage coverage(StepPlan plan, long fileBytes) {
    int indexed = contents.siteCount() - liveSites;
    if (plan.maxDegree() == StepPlan.MAX_DEGREE && refusedBytes == 0) {
      return new Coverage(liveSites, indexed, fileBytes);
    }
    long fullBytes = Math.max(bareBytes + plan.wantedBytes(), fileBytes + refusedBytes);
    return new Coverage(liveSites, Math.max(indexed, plan.wantedSites()), fullBytes);
  }

  private void writeTable(FileChannel channel, TableBuilder table) throws IOException {
    Contents withTable = table.contents();
    double tableBytes = WindowTable.length(withTable);
    if (tableBytes > (double) room) {
      throw overBudget("the table layout", (double) bareBytes + tableBytes);
    }
    if (Math.max(withTable.columns(), withTable.rows()) > MAX_TABLE_LINES) {
      throw new LimitExceededException(
          "the table layout is limited to " + MAX_TABLE_LINES + " distinct x or y values");
    }
    room -= (long) tableBytes;
    BlockWriter blocks = new BlockWriter(channel, withTable, sections());
    writeTiles(blocks, StepPlan.NO_STEPS, fraction -> {});
    table.writeTo(blocks, options);
    blocks.finish(new Coverage(0, contents.siteCount(), blocks.length()));
  }

  private void writeTiles(BlockWriter blocks, int maxDegree, DoubleConsumer progress)
      throws IOException {
    PointSections.write(tiling, blocks);
    Workers.run(
        options.threads(),
        contents.tileCount(),
        tile -> SiteBlock.encode(contents, tiling, tile),
        (tile, sites) -> blocks.write(Section.SITES, sites));
    List<LeafSummary> leaves = new ArrayList<>();
    Workers.run(
        options.threads(),
        contents.tileCount(),
        tile -> TileBuilder.build(contents, Halo.of(tiling, tile), maxDegree),
        (tile, planned) -> {
          BuiltTile built = fit(tile, planned);
          blocks.write(Section.STEPS, built.block());
          liveSites += Long.bitCount(built.liveSites());
          leaves.add(
              new LeafSummary(
                  tile,
                  tiling.box(tile),
                  tiling.pointCount(tile),
                  built.weight(),
                  built.bestBox(),
                  built.liveWeight()));
          progress.accept((double) tile / contents.tileCount());
        });
    blocks.write(Section.TILE_TREE, CliqueTreeWriter.encode(leaves));
  }

  /** The plan is an estimate and the budget a cap, so a tile that does not fit loses its steps. */
  private BuiltTile fit(int tile, BuiltTile planned) {
    int extra = planned.block().remaining() - bareLength(tile);
    if (extra > room) {
      refusedBytes += extra;
      return TileBuilder.buildBare(contents, Halo.of(tiling, tile));
    }
    room -= extra;
    return planned;
  }

  private List<Section> sections() {
    return PointSections.addedTo(SECTIONS, tiling);
  }

  private int bareLength(int tile) {
    return TileBuilder.bareLength(contents.sitesIn(tile));
  }

  private LimitExceededException overBudget(String what, double bytes) {
    return options.overBudget(what, bytes, contents);
  }
}
